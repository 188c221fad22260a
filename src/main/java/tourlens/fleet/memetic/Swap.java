package tourlens.fleet.memetic;

import tourlens.fleet.evaluation.SearchPlan;
import tourlens.fleet.evaluation.SearchRoute;

/** Lets two customers take each other's places. */
final class Swap extends Move {
    Swap(SearchPlan plan) {
        super(plan);
    }

    @Override
    double travelChange(int customer, int other) {
        return inPlaceOf(customer, other) + inPlaceOf(other, customer);
    }

    private double inPlaceOf(int leaving, int coming) {
        int position = plan.positionOf(leaving);
        return plan.routeOf(leaving).detour(position - 1, coming, position + 1);
    }

    @Override
    int propose(int customer, int other) {
        SearchRoute one = plan.routeOf(customer);
        SearchRoute two = plan.routeOf(other);
        int here = plan.positionOf(customer);
        int there = plan.positionOf(other);
        if (!one.equals(two)) {
            first.head(one, here - 1).add(other).tail(one, here + 1);
            second.head(two, there - 1).add(customer).tail(two, there + 1);
            return 2;
        }
        int early = Math.min(here, there);
        int late = Math.max(here, there);
        if (late == early + 1) {
            // That is a relocation.
            return 0;
        }
        first.head(one, early - 1)
                .add(one.stop(late))
                .add(one, early + 1, late - 1)
                .add(one.stop(early))
                .tail(one, late + 1);
        return 1;
    }
}
