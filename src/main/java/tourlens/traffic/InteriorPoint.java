package tourlens.traffic;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.linear.DecompositionSolver;
import tourlens.method.Budget;

/**
 * Solves the fitting program by Mehrotra's predictor and corrector. Every round ends on valid speeds, so the search can
 * be watched, and stopped at any time.
 */
final class InteriorPoint {
    /** The duality gap at which to stop, as a share of the objective. */
    private static final double TOLERANCE = 1e-6;
    /** The share of the way to the nearest limit that a round goes. */
    private static final double CAUTION = 0.99;

    private static final int MOST_ROUNDS = 150;

    private final FitRows rows;
    // All by row.
    private final double[] slack;
    private final double[] dual;
    private final double[] weight;
    private final double[] pull;
    private final double[] slackChange;
    private final double[] dualChange;

    private double objective;
    private double gap;
    /** What is left of the amount by which the first duals missed their equations, as a share. */
    private double dualError = 1;

    private double slackStride;
    private double dualStride;
    private int rounds;

    InteriorPoint(SampledTrips trips) {
        rows = new FitRows(trips);
        slack = new double[rows.count()];
        dual = new double[slack.length];
        weight = new double[slack.length];
        pull = new double[slack.length];
        slackChange = new double[slack.length];
        dualChange = new double[slack.length];
        objective = rows.start(slack, dual);
        gap = gapAhead();
    }

    SpeedProfile speeds() {
        return rows.speeds(slack);
    }

    int rounds() {
        return rounds;
    }

    boolean isOptimal() {
        return gap <= TOLERANCE * objective && dualError <= TOLERANCE;
    }

    /** Takes one round; false if it is optimal already, the budget is over, or the arithmetic allows no more. */
    boolean advance(Budget budget) {
        if (isOptimal() || rounds == MOST_ROUNDS) {
            return false;
        }
        for (int row = 0; row < slack.length; row++) {
            weight[row] = dual[row] / slack[row];
        }
        Optional<DecompositionSolver> factors = rows.factor(weight, budget);
        if (factors.isEmpty()) {
            return false;
        }
        Arrays.fill(pull, 0);
        aim(factors.get());
        if (budget.isOver()) {
            return false;
        }
        double progress = gapAhead() / gap;
        double centre = progress * progress * progress * gap / slack.length;
        for (int row = 0; row < slack.length; row++) {
            pull[row] = (centre - slackChange[row] * dualChange[row]) / slack[row];
        }
        double objectiveChange = aim(factors.get());
        if (!Double.isFinite(objectiveChange)) {
            return false;
        }
        move(objectiveChange);
        return true;
    }

    /** Finds Newton's direction and how far it can be followed; returns the objective's change over its whole length. */
    private double aim(DecompositionSolver factors) {
        double objectiveChange = rows.solve(factors, weight, pull, slackChange);
        double slackRoom = 1 / CAUTION;
        double dualRoom = 1 / CAUTION;
        for (int row = 0; row < slack.length; row++) {
            dualChange[row] = pull[row] - dual[row] - weight[row] * slackChange[row];
            if (slack[row] + slackRoom * slackChange[row] < 0) {
                slackRoom = -slack[row] / slackChange[row];
            }
            if (dual[row] + dualRoom * dualChange[row] < 0) {
                dualRoom = -dual[row] / dualChange[row];
            }
        }
        slackStride = CAUTION * slackRoom;
        dualStride = CAUTION * dualRoom;
        return objectiveChange;
    }

    private double gapAhead() {
        double sum = 0;
        for (int row = 0; row < slack.length; row++) {
            sum += (slack[row] + slackStride * slackChange[row]) * (dual[row] + dualStride * dualChange[row]);
        }
        return sum;
    }

    private void move(double objectiveChange) {
        double sum = 0;
        for (int row = 0; row < slack.length; row++) {
            slack[row] += slackStride * slackChange[row];
            dual[row] += dualStride * dualChange[row];
            sum += slack[row] * dual[row];
        }
        gap = sum;
        objective += slackStride * objectiveChange;
        dualError *= Math.abs(1 - dualStride);
        rounds++;
    }
}
