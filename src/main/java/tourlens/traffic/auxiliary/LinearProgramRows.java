package tourlens.traffic.auxiliary;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import tourlens.method.Budget;

/**
 * The rows of the linear program (7) to (14) of Adamo et al., with x substituted out, each as "slack ≥ 0". The unknowns
 * are the distance covered by each edge of the speed steps, and two bounds for each arc.
 *
 * <p>First come the rows "upper bound − length" of every leg, then "length − lower bound", then for each step "distance
 * − duration", which keeps its speed at 1 or more. A lower bound is held negated, so both sides have the form "bound ∓
 * length" and the objective is the sum of all bounds. A bound occurs only in its own arc's rows, so Newton's equations
 * reduce to a small system in the distances: that is why this is far quicker than a general solver.
 */
final class LinearProgramRows {
    /**
     * For each arc, the cost of a unit of distance. It settles ties for the lower speed, and bounds the optimal face.
     */
    private static final double TIE_BREAK = 1e-6;
    /**
     * Keeps the diagonal above the rounding error of the last rounds, when the weights span many orders of magnitude.
     */
    private static final double REGULARISATION = 1e-12;

    private final SampledLegs legs;
    private final int edges;
    private final int firstSpeedRow;
    private final double distanceCost;

    LinearProgramRows(SampledLegs legs) {
        this.legs = legs;
        this.edges = legs.edges.length;
        this.firstSpeedRow = 2 * legs.count();
        this.distanceCost = TIE_BREAK * Math.max(1, legs.arcs());
    }

    int count() {
        return firstSpeedRow + legs.steps();
    }

    /** Fills in a point well inside every row, at a constant speed of 2, and returns its objective. */
    double start(double[] slack, double[] dual) {
        double[] covered = Arrays.stream(legs.edges)
                .map(edge -> 2 * (edge - legs.edges[0]))
                .toArray();
        double objective = distanceCost * covered[edges - 1];
        double products = 0;
        for (int bound = 0; bound < 2 * legs.arcs(); bound++) {
            int first = firstLeg(bound);
            int end = endLeg(bound);
            double most = Double.NEGATIVE_INFINITY;
            for (int leg = first; leg < end; leg++) {
                most = Math.max(most, sign(bound) * legs.length(leg, covered));
            }
            double value = most + 0.2 * Math.abs(most) + 1e-3 * width(0);
            objective += value;
            for (int leg = first, row = firstRow(bound); leg < end; leg++, row++) {
                slack[row] = value - sign(bound) * legs.length(leg, covered);
                dual[row] = 1.0 / (end - first);
                products += slack[row] * dual[row];
            }
        }
        for (int step = 0; step < legs.steps(); step++) {
            slack[firstSpeedRow + step] = width(step);
            dual[firstSpeedRow + step] = (products + width(0)) / count() / width(step);
        }
        return objective;
    }

    SpeedProfile speeds(double[] slack) {
        double[] speeds = new double[legs.steps()];
        Arrays.setAll(speeds, step -> 1 + slack[firstSpeedRow + step] / width(step));
        return new SpeedProfile(legs.edges, speeds);
    }

    /**
     * Factors Newton's equations for these row weights; empty if the budget ran out or the matrix is not positive
     * definite.
     */
    Optional<DecompositionSolver> factor(double[] weight, Budget budget) {
        double[][] lower = new double[edges][edges];
        double[] sum = new double[edges];
        for (int bound = 0; bound < 2 * legs.arcs(); bound++) {
            if (bound % 256 == 0 && budget.isOver()) {
                return Optional.empty();
            }
            eliminate(bound, weight, sum, lower);
        }
        for (int leg = 0; leg < legs.count(); leg++) {
            addSquare(leg, weight[leg] + weight[legs.count() + leg], lower);
        }
        for (int step = 0; step < legs.steps(); step++) {
            lower[step][step] += weight[firstSpeedRow + step];
            lower[step + 1][step + 1] += weight[firstSpeedRow + step];
            lower[step + 1][step] -= weight[firstSpeedRow + step];
        }
        // Only differences of distances count, so the first one is pinned.
        lower[0][0] *= 2;
        return cholesky(lower);
    }

    /**
     * Solves Newton's equations, with each row's centring and correction term in {@code centring}.
     *
     * @param change receives the change of every slack
     * @return the change of the objective
     */
    double solve(DecompositionSolver factors, double[] weight, double[] centring, double[] change) {
        double[] covered = factors.solve(new ArrayRealVector(rightSide(weight, centring), false))
                .toArray();
        double objective = distanceCost * (covered[edges - 1] - covered[0]);
        for (int bound = 0; bound < 2 * legs.arcs(); bound++) {
            double sign = sign(bound);
            double numerator = -1;
            double weightSum = 0;
            int row = firstRow(bound);
            for (int leg = firstLeg(bound), end = endLeg(bound); leg < end; leg++, row++) {
                change[row] = sign * legs.length(leg, covered);
                numerator += centring[row] + weight[row] * change[row];
                weightSum += weight[row];
            }
            double value = numerator / weightSum;
            objective += value;
            for (int own = firstRow(bound); own < row; own++) {
                change[own] = value - change[own];
            }
        }
        for (int step = 0; step < legs.steps(); step++) {
            change[firstSpeedRow + step] = covered[step + 1] - covered[step];
        }
        return objective;
    }

    private double[] rightSide(double[] weight, double[] centring) {
        double[] side = new double[edges];
        side[0] = distanceCost;
        side[edges - 1] = -distanceCost;
        for (int bound = 0; bound < 2 * legs.arcs(); bound++) {
            int first = firstLeg(bound);
            int end = endLeg(bound);
            double numerator = -1;
            double weightSum = 0;
            for (int leg = first, row = firstRow(bound); leg < end; leg++, row++) {
                numerator += centring[row];
                weightSum += weight[row];
            }
            double sign = sign(bound);
            double shift = numerator / weightSum;
            for (int leg = first, row = firstRow(bound); leg < end; leg++, row++) {
                legs.addCoefficients(leg, sign * (weight[row] * shift - centring[row]), side);
            }
        }
        for (int step = 0; step < legs.steps(); step++) {
            side[step] -= centring[firstSpeedRow + step];
            side[step + 1] += centring[firstSpeedRow + step];
        }
        return side;
    }

    /** Takes one bound out of the equations (a Schur complement). {@code sum} is all zero before and after. */
    private void eliminate(int bound, double[] weight, double[] sum, double[][] lower) {
        int low = legs.leaves[firstLeg(bound)];
        int high = low;
        double weightSum = 0;
        for (int leg = firstLeg(bound), end = endLeg(bound), row = firstRow(bound); leg < end; leg++, row++) {
            legs.addCoefficients(leg, weight[row], sum);
            weightSum += weight[row];
            high = Math.max(high, legs.arrives[leg] + 1);
        }
        for (int edge = high; edge >= low; edge--) {
            if (sum[edge] != 0) {
                double factor = sum[edge] / weightSum;
                double[] line = lower[edge];
                for (int other = low; other <= edge; other++) {
                    line[other] -= factor * sum[other];
                }
                sum[edge] = 0;
            }
        }
    }

    /** Adds the weighted outer product of a leg's coefficients. */
    private void addSquare(int leg, double weight, double[][] lower) {
        int leaves = legs.leaves[leg];
        int arrives = legs.arrives[leg];
        double after = legs.share[leg];
        double before = 1 - after;
        lower[leaves][leaves] += weight;
        lower[arrives][leaves] -= (leaves == arrives ? 2 : 1) * weight * before;
        lower[arrives][arrives] += weight * before * before;
        lower[arrives + 1][leaves] -= weight * after;
        lower[arrives + 1][arrives] += weight * before * after;
        lower[arrives + 1][arrives + 1] += weight * after * after;
    }

    private Optional<DecompositionSolver> cholesky(double[][] lower) {
        for (int edge = 0; edge < edges; edge++) {
            lower[edge][edge] *= 1 + REGULARISATION;
            for (int other = 0; other < edge; other++) {
                lower[other][edge] = lower[edge][other];
            }
        }
        try {
            return Optional.of(new CholeskyDecomposition(new Array2DRowRealMatrix(lower, false), 0, 0).getSolver());
        } catch (MathIllegalArgumentException notPositiveDefinite) {
            return Optional.empty();
        }
    }

    // Bound 2a is arc a's upper one, and 2a + 1 its lower one.

    private static double sign(int bound) {
        return bound % 2 == 0 ? 1 : -1;
    }

    private int firstLeg(int bound) {
        return legs.firstLeg[bound / 2];
    }

    private int endLeg(int bound) {
        return legs.firstLeg[bound / 2 + 1];
    }

    private int firstRow(int bound) {
        return firstLeg(bound) + bound % 2 * legs.count();
    }

    private double width(int step) {
        return legs.edges[step + 1] - legs.edges[step];
    }
}
