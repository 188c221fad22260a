package tourlens.fleet.memetic;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import tourlens.fleet.evaluation.CostEvaluator;
import tourlens.fleet.evaluation.Proposal;
import tourlens.fleet.evaluation.SearchPlan;
import tourlens.fleet.evaluation.SearchRoute;

/** Mends broken rules by one move after another, each of which lowers the penalty. */
final class Repair {
    private static final int NEIGHBOURS = 30;
    private static final double LEAST_GAIN = 1e-9;

    private final SearchPlan plan;
    private final CostEvaluator evaluator;
    private final boolean countsTravel;
    private final SplittableRandom random;
    private final Move[] moves;
    private final Proposal without;
    private double bestCost;
    private int bestMove;
    private int bestCustomer;
    private int bestOther;

    /** Of the moves that help, takes the one that lowers the penalty most, or else the penalty and the travel together. */
    Repair(SearchPlan plan, boolean countsTravel, SplittableRandom random) {
        this.plan = plan;
        this.countsTravel = countsTravel;
        this.random = random;
        evaluator = plan.evaluator();
        moves = Move.all(plan);
        without = new Proposal(plan.data());
    }

    /** Returns a route that no move helps, or null once every rule is kept. */
    @Nullable
    SearchRoute run() {
        SearchRoute broken = anyBroken();
        while (broken != null && mend(broken)) {
            broken = anyBroken();
        }
        return broken;
    }

    private @Nullable SearchRoute anyBroken() {
        SearchRoute chosen = null;
        int seen = 0;
        for (SearchRoute route : plan.changedRoutes()) {
            if (!route.isFeasible() && random.nextInt(++seen) == 0) {
                chosen = route;
            }
        }
        return chosen;
    }

    private boolean mend(SearchRoute broken) {
        bestCost = Double.POSITIVE_INFINITY;
        double own = evaluator.penalty(broken);
        for (int position = 1; position <= broken.size(); position++) {
            // On a long route, a wait cuts most customers off from the lateness: leaving them out would change nothing.
            if (evaluator.penalty(without.head(broken, position - 1).tail(broken, position + 1)) < own - LEAST_GAIN) {
                weighMovesOf(broken.stop(position), broken, own);
            }
        }
        boolean found = bestCost < Double.POSITIVE_INFINITY;
        if (found) {
            moves[bestMove].apply(bestCustomer, bestOther);
        }
        return found;
    }

    private void weighMovesOf(int customer, SearchRoute broken, double own) {
        int[] neighbours = plan.data().neighbours(customer);
        int count = Math.min(NEIGHBOURS, neighbours.length);
        for (int rank = 0; rank < count; rank++) {
            int other = neighbours[rank];
            if (plan.isServed(other)) {
                SearchRoute partner = plan.routeOf(other);
                weigh(customer, other, partner.equals(broken) ? own : own + evaluator.penalty(partner));
            }
        }
        evaluator.count(15L * count);
    }

    private void weigh(int customer, int other, double before) {
        // Relative, since sums of large times are off by more than any fixed amount, and the moves could cycle.
        double leastGain = LEAST_GAIN * (1000 + before);
        for (int move = 0; move < moves.length; move++) {
            double added = countsTravel ? moves[move].travelChange(customer, other) : 0;
            double limit = before - Math.max(leastGain, added - bestCost);
            if (limit > 0) {
                double after = moves[move].penaltyAfter(customer, other, limit);
                if (after < limit) {
                    bestCost = added + after - before;
                    bestMove = move;
                    bestCustomer = customer;
                    bestOther = other;
                }
            }
        }
    }
}
