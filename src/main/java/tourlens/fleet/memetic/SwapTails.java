package tourlens.fleet.memetic;

import tourlens.fleet.evaluation.SearchPlan;
import tourlens.fleet.evaluation.SearchRoute;

/** Links the customers of two vehicles, which exchange the rest of their routes (2-opt*). */
final class SwapTails extends Move {
    /** Whether the link leads from the customer to the other, or back. */
    private final boolean onward;

    SwapTails(SearchPlan plan, boolean onward) {
        super(plan);
        this.onward = onward;
    }

    @Override
    double travelChange(int customer, int other) {
        int from = onward ? customer : other;
        int to = onward ? other : customer;
        SearchRoute one = plan.routeOf(from);
        SearchRoute two = plan.routeOf(to);
        int cut = plan.positionOf(from);
        int otherCut = plan.positionOf(to) - 1;
        return one.type().travel(from, to)
                + two.type().travel(two.stop(otherCut), one.stop(cut + 1))
                - one.leg(cut)
                - two.leg(otherCut);
    }

    @Override
    int propose(int customer, int other) {
        int from = onward ? customer : other;
        int to = onward ? other : customer;
        SearchRoute one = plan.routeOf(from);
        SearchRoute two = plan.routeOf(to);
        if (one.equals(two)) {
            return 0;
        }
        first.head(one, plan.positionOf(from)).tail(two, plan.positionOf(to));
        second.head(two, plan.positionOf(to) - 1).tail(one, plan.positionOf(from) + 1);
        return 2;
    }
}
