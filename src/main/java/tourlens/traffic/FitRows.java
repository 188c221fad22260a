package tourlens.traffic;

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
 * <p>First come the rows "upper bound − length" of every trip, then "length − lower bound", then for each step "distance
 * − duration", which keeps its speed at 1 or more. A lower bound is held negated, so both sides have the form "bound ∓
 * length" and the objective is the sum of all bounds. A bound occurs only in its own arc's rows, so Newton's equations
 * reduce to a small system in the distances: that is why this is far quicker than a general solver.
 */
final class FitRows {
    /** For each arc, the cost of a unit of distance. It settles ties for the lower speed, and bounds the optimal face. */
    private static final double TIE_BREAK = 1e-6;
    /** Lifts the diagonal over the rounding of the last rounds, when the weights span many orders of magnitude. */
    private static final double REGULARISATION = 1e-12;

    private final SampledTrips trips;
    private final int edges;
    private final int firstSpeedRow;
    private final double distanceCost;

    FitRows(SampledTrips trips) {
        this.trips = trips;
        this.edges = trips.edges.length;
        this.firstSpeedRow = 2 * trips.count();
        this.distanceCost = TIE_BREAK * Math.max(1, trips.arcs());
    }

    int count() {
        return firstSpeedRow + trips.steps();
    }

    /** Fills in a point well inside every row, at a constant speed of 2, and returns its objective. */
    double start(double[] slack, double[] dual) {
        double[] reach = Arrays.stream(trips.edges)
                .map(edge -> 2 * (edge - trips.edges[0]))
                .toArray();
        double objective = distanceCost * reach[edges - 1];
        double products = 0;
        for (int bound = 0; bound < 2 * trips.arcs(); bound++) {
            int first = firstTrip(bound);
            int end = endTrip(bound);
            double most = Double.NEGATIVE_INFINITY;
            for (int trip = first; trip < end; trip++) {
                most = Math.max(most, sign(bound) * trips.length(trip, reach));
            }
            double value = most + 0.2 * Math.abs(most) + 1e-3 * width(0);
            objective += value;
            for (int trip = first, row = firstRow(bound); trip < end; trip++, row++) {
                slack[row] = value - sign(bound) * trips.length(trip, reach);
                dual[row] = 1.0 / (end - first);
                products += slack[row] * dual[row];
            }
        }
        for (int step = 0; step < trips.steps(); step++) {
            slack[firstSpeedRow + step] = width(step);
            dual[firstSpeedRow + step] = (products + width(0)) / count() / width(step);
        }
        return objective;
    }

    SpeedProfile speeds(double[] slack) {
        double[] speeds = new double[trips.steps()];
        Arrays.setAll(speeds, step -> 1 + slack[firstSpeedRow + step] / width(step));
        return new SpeedProfile(trips.edges, speeds);
    }

    /** Factors Newton's equations for these row weights; empty if the budget ran out or rounding has taken over. */
    Optional<DecompositionSolver> factor(double[] weight, Budget budget) {
        double[][] lower = new double[edges][edges];
        double[] sum = new double[edges];
        for (int bound = 0; bound < 2 * trips.arcs(); bound++) {
            if (bound % 256 == 0 && budget.isOver()) {
                return Optional.empty();
            }
            eliminate(bound, weight, sum, lower);
        }
        for (int trip = 0; trip < trips.count(); trip++) {
            addSquare(trip, weight[trip] + weight[trips.count() + trip], lower);
        }
        for (int step = 0; step < trips.steps(); step++) {
            lower[step][step] += weight[firstSpeedRow + step];
            lower[step + 1][step + 1] += weight[firstSpeedRow + step];
            lower[step + 1][step] -= weight[firstSpeedRow + step];
        }
        // Only differences of distances count, so the first one is pinned.
        lower[0][0] *= 2;
        return cholesky(lower);
    }

    /**
     * Solves Newton's equations, in which each row pulls with its entry of {@code pull}.
     *
     * @param change receives the change of every slack
     * @return the change of the objective
     */
    double solve(DecompositionSolver factors, double[] weight, double[] pull, double[] change) {
        double[] reach = factors.solve(new ArrayRealVector(rightSide(weight, pull), false))
                .toArray();
        double objective = distanceCost * (reach[edges - 1] - reach[0]);
        for (int bound = 0; bound < 2 * trips.arcs(); bound++) {
            double sign = sign(bound);
            double force = -1;
            double stiffness = 0;
            int row = firstRow(bound);
            for (int trip = firstTrip(bound), end = endTrip(bound); trip < end; trip++, row++) {
                change[row] = sign * trips.length(trip, reach);
                force += pull[row] + weight[row] * change[row];
                stiffness += weight[row];
            }
            double value = force / stiffness;
            objective += value;
            for (int own = firstRow(bound); own < row; own++) {
                change[own] = value - change[own];
            }
        }
        for (int step = 0; step < trips.steps(); step++) {
            change[firstSpeedRow + step] = reach[step + 1] - reach[step];
        }
        return objective;
    }

    private double[] rightSide(double[] weight, double[] pull) {
        double[] side = new double[edges];
        side[0] = distanceCost;
        side[edges - 1] = -distanceCost;
        for (int bound = 0; bound < 2 * trips.arcs(); bound++) {
            int first = firstTrip(bound);
            int end = endTrip(bound);
            double force = -1;
            double stiffness = 0;
            for (int trip = first, row = firstRow(bound); trip < end; trip++, row++) {
                force += pull[row];
                stiffness += weight[row];
            }
            double sign = sign(bound);
            double shift = force / stiffness;
            for (int trip = first, row = firstRow(bound); trip < end; trip++, row++) {
                trips.addCoefficients(trip, sign * (weight[row] * shift - pull[row]), side);
            }
        }
        for (int step = 0; step < trips.steps(); step++) {
            side[step] -= pull[firstSpeedRow + step];
            side[step + 1] += pull[firstSpeedRow + step];
        }
        return side;
    }

    /** Takes one bound out of the equations (a Schur complement). {@code sum} is all zero before and after. */
    private void eliminate(int bound, double[] weight, double[] sum, double[][] lower) {
        int low = trips.leaves[firstTrip(bound)];
        int high = low;
        double stiffness = 0;
        for (int trip = firstTrip(bound), end = endTrip(bound), row = firstRow(bound); trip < end; trip++, row++) {
            trips.addCoefficients(trip, weight[row], sum);
            stiffness += weight[row];
            high = Math.max(high, trips.arrives[trip] + 1);
        }
        for (int edge = high; edge >= low; edge--) {
            if (sum[edge] != 0) {
                double factor = sum[edge] / stiffness;
                double[] line = lower[edge];
                for (int other = low; other <= edge; other++) {
                    line[other] -= factor * sum[other];
                }
                sum[edge] = 0;
            }
        }
    }

    /** Adds the weighted outer product of a trip's coefficients. */
    private void addSquare(int trip, double weight, double[][] lower) {
        int leaves = trips.leaves[trip];
        int arrives = trips.arrives[trip];
        double after = trips.share[trip];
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

    private int firstTrip(int bound) {
        return trips.firstTrip[bound / 2];
    }

    private int endTrip(int bound) {
        return trips.firstTrip[bound / 2 + 1];
    }

    private int firstRow(int bound) {
        return firstTrip(bound) + bound % 2 * trips.count();
    }

    private double width(int step) {
        return trips.edges[step + 1] - trips.edges[step];
    }
}
