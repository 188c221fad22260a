package tourlens.fleet.ruin;

import java.util.Arrays;
import tourlens.fleet.evaluation.Penalties;
import tourlens.fleet.evaluation.ProblemData;
import tourlens.fleet.evaluation.SearchPlan;

/** Raises the price of a rule while the search breaks it too often, and lowers it otherwise. */
final class AdaptivePenalties {
    private static final int PERIOD = 200;
    private static final double FEASIBLE_SHARE = 0.35;
    private static final double STEP = 1.04;
    private static final double RANGE = 1e4;
    /** In short legs, for a mean customer's demand. */
    private static final double FIRST_LOAD_PRICE = 30;
    /** As a multiple of the cost of driving. */
    private static final double FIRST_TIME_PRICE = 10;

    private static final double STEEPNESS = 0.05;

    private final Penalties usual;
    private Penalties present;
    private int seen;
    private int withinCapacity;
    private int inTime;

    AdaptivePenalties(ProblemData data, double shortLeg) {
        double meanDemand = Arrays.stream(data.customers())
                .mapToDouble(data::demand)
                .average()
                .orElse(0);
        usual = new Penalties(
                FIRST_LOAD_PRICE * shortLeg * data.costOfDriving() / (meanDemand > 0 ? meanDemand : 1),
                FIRST_TIME_PRICE * data.costOfDriving(),
                meanDemand > 0 ? STEEPNESS / meanDemand : 0);
        present = usual;
    }

    Penalties present() {
        return present;
    }

    /** Takes note of the plan after a step. */
    void observe(SearchPlan plan) {
        withinCapacity += plan.isOverloaded() ? 0 : 1;
        inTime += plan.isLate() ? 0 : 1;
        if (++seen == PERIOD) {
            present = new Penalties(
                    adapted(present.perExcessLoad(), usual.perExcessLoad(), withinCapacity),
                    adapted(present.perTimeWarp(), usual.perTimeWarp(), inTime),
                    usual.steepness());
            seen = 0;
            withinCapacity = 0;
            inTime = 0;
        }
    }

    private static double adapted(double price, double usual, int kept) {
        double changed = price * StrictMath.pow(STEP, (FEASIBLE_SHARE - (double) kept / PERIOD) / FEASIBLE_SHARE);
        return Math.max(usual / RANGE, Math.min(usual * RANGE, changed));
    }
}
