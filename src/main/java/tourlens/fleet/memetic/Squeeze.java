package tourlens.fleet.memetic;

import java.util.SplittableRandom;
import tourlens.fleet.evaluation.CostEvaluator;
import tourlens.fleet.evaluation.InsertionBounds;
import tourlens.fleet.evaluation.Penalties;
import tourlens.fleet.evaluation.Proposal;
import tourlens.fleet.evaluation.SearchPlan;
import tourlens.fleet.evaluation.SearchRoute;

/** Forces a customer in where it breaks the rules least, then tries to mend them by moves that lower the penalty. */
final class Squeeze {
    private static final double PRICE_STEP = 0.99;
    private static final double PRICE_RANGE = 100;

    private final SearchPlan plan;
    private final CostEvaluator evaluator;
    private final InsertionBounds bounds;
    private final Repair repair;
    private final Proposal proposal;

    Squeeze(SearchPlan plan, SplittableRandom random) {
        this.plan = plan;
        evaluator = plan.evaluator();
        evaluator.setPenalties(new Penalties(1, 1));
        bounds = new InsertionBounds(plan.data(), evaluator);
        repair = new Repair(plan, false, random);
        proposal = new Proposal(plan.data());
    }

    /** Leaves the plan as it was if the rules cannot be mended. */
    boolean insert(int customer) {
        plan.keep();
        if (!force(customer)) {
            return false;
        }
        SearchRoute broken = repair.run();
        if (broken != null) {
            // Whichever rule was the harder to keep costs more next time.
            double factor = broken.excessLoad() < broken.timeWarp() ? 1 / PRICE_STEP : PRICE_STEP;
            double price = evaluator.penalties().perTimeWarp() * factor;
            evaluator.setPenalties(new Penalties(1, Math.min(PRICE_RANGE, Math.max(1 / PRICE_RANGE, price))));
            plan.undo();
        }
        return broken == null;
    }

    private boolean force(int customer) {
        double least = Double.POSITIVE_INFINITY;
        SearchRoute bestRoute = null;
        int bestGap = 0;
        for (SearchRoute route : plan.routes()) {
            for (int gap = 0; route.size() > 0 && gap <= route.size(); gap++) {
                double penalty = bounds.isTooLate(route, gap, customer, false, least)
                        ? least
                        : evaluator.penalty(
                                proposal.head(route, gap).add(customer).tail(route, gap + 1));
                if (penalty < least) {
                    least = penalty;
                    bestRoute = route;
                    bestGap = gap;
                }
            }
        }
        if (bestRoute != null) {
            plan.apply(proposal.head(bestRoute, bestGap).add(customer).tail(bestRoute, bestGap + 1));
        }
        return bestRoute != null;
    }
}
