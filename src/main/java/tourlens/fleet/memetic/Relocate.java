package tourlens.fleet.memetic;

import tourlens.fleet.evaluation.SearchPlan;
import tourlens.fleet.evaluation.SearchRoute;

/** Puts the customer next to the other. */
final class Relocate extends Move {
    private final boolean after;

    Relocate(SearchPlan plan, boolean after) {
        super(plan);
        this.after = after;
    }

    private int gapAt(int other) {
        return plan.positionOf(other) - (after ? 0 : 1);
    }

    @Override
    double travelChange(int customer, int other) {
        SearchRoute from = plan.routeOf(customer);
        int position = plan.positionOf(customer);
        double shortCut = from.size() == 1 ? 0 : from.type().travel(from.stop(position - 1), from.stop(position + 1));
        int gap = gapAt(other);
        return shortCut
                - from.leg(position - 1)
                - from.leg(position)
                + plan.routeOf(other).detour(gap, customer, gap + 1);
    }

    @Override
    int propose(int customer, int other) {
        SearchRoute from = plan.routeOf(customer);
        SearchRoute to = plan.routeOf(other);
        int position = plan.positionOf(customer);
        int gap = gapAt(other);
        if (!from.equals(to)) {
            first.head(to, gap).add(customer).tail(to, gap + 1);
            second.head(from, position - 1).tail(from, position + 1);
            return 2;
        }
        if (gap > position) {
            first.head(from, position - 1)
                    .add(from, position + 1, gap)
                    .add(customer)
                    .tail(from, gap + 1);
        } else if (gap < position - 1) {
            first.head(from, gap).add(customer).add(from, gap + 1, position - 1).tail(from, position + 1);
        } else {
            return 0;
        }
        return 1;
    }
}
