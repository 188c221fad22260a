package tourlens.fleet.memetic;

import tourlens.fleet.evaluation.Proposal;
import tourlens.fleet.evaluation.SearchPlan;

/** A small change that involves two different customers, both served. It says which routes would result, and knows no rule. */
abstract sealed class Move permits Relocate, Swap, SwapTails {
    final SearchPlan plan;
    final Proposal first;
    final Proposal second;

    Move(SearchPlan plan) {
        this.plan = plan;
        first = new Proposal(plan.data());
        second = new Proposal(plan.data());
    }

    static Move[] all(SearchPlan plan) {
        return new Move[] {
            new Relocate(plan, true),
            new Relocate(plan, false),
            new Swap(plan),
            new SwapTails(plan, true),
            new SwapTails(plan, false)
        };
    }

    /** What the move adds to the travel time. Much cheaper than {@link #penaltyAfter}, so ask this first. */
    abstract double travelChange(int customer, int other);

    /** Fills in the first proposal, and for two routes the second. Returns how many routes change, which may be none. */
    abstract int propose(int customer, int other);

    /** The penalties of their routes after the move, or any value from the limit up; infinite if there is no such move. */
    final double penaltyAfter(int customer, int other, double limit) {
        int routes = propose(customer, other);
        double penalty =
                routes == 0 ? Double.POSITIVE_INFINITY : plan.evaluator().penalty(first);
        return routes == 2 && penalty < limit ? penalty + plan.evaluator().penalty(second) : penalty;
    }

    final boolean keepsRules(int customer, int other) {
        return penaltyAfter(customer, other, Double.MIN_VALUE) == 0;
    }

    final void apply(int customer, int other) {
        if (propose(customer, other) == 2) {
            plan.apply(first, second);
        } else {
            plan.apply(first);
        }
    }
}
