package tourlens.measure;

import java.util.Arrays;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.TravelMatrix;

/** The Amazon Last Mile challenge's distance from a reference order. Lower is better; equal orders score 0. */
public final class ChallengeScore {
    private static final double SKIP_COST = 1000;

    private final TravelMatrix times;
    private final double least;
    private final double spread;

    /** Reads the whole matrix once, so keep the object to score many orders of one route. */
    public ChallengeScore(TravelMatrix times) {
        int size = times.size();
        double sum = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                sum += times.between(from, to);
                lowest = Math.min(lowest, times.between(from, to));
            }
        }
        double mean = sum / size / size;
        double squares = 0;
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                double off = times.between(from, to) - mean;
                squares += off * off;
            }
        }
        this.times = times;
        this.least = lowest;
        this.spread = Math.sqrt(squares / size / size);
    }

    /** Both routes must hold every drop-off of the matrix once. */
    public double of(Route actual, Route proposed) {
        if (actual.size() < 2 || spread == 0) {
            return 0;
        }
        return deviation(actual, proposed) * costPerEdit(actual, proposed);
    }

    /** The rank correlation of two orders: 1 the same way round, −1 reversed, which the score cannot tell apart. */
    public static double direction(Route actual, Route proposed) {
        double count = actual.size();
        if (count < 2) {
            return 1;
        }
        int[] position = positions(actual);
        double squares = 0;
        for (int index = 0; index < count; index++) {
            double off = position[proposed.stop(index)] - index;
            squares += off * off;
        }
        return 1 - 6 * squares / (count * (count * count - 1));
    }

    private static double deviation(Route actual, Route proposed) {
        int count = actual.size();
        int[] position = positions(actual);
        long jumps = 0;
        for (int index = 1; index < count; index++) {
            jumps += Math.abs(position[proposed.stop(index)] - position[proposed.stop(index - 1)]) - 1;
        }
        return 2.0 * jumps / count / (count - 1);
    }

    private static int[] positions(Route route) {
        int[] position = new int[route.size() + 1];
        for (int index = 0; index < route.size(); index++) {
            position[route.stop(index)] = index;
        }
        return position;
    }

    private double costPerEdit(Route actual, Route proposed) {
        double cost = 2 * pairCost(Problem.DEPOT, Problem.DEPOT);
        int edits = 0;
        for (int index = 0; index < actual.size(); index++) {
            cost += pairCost(actual.stop(index), proposed.stop(index));
            edits += actual.stop(index) == proposed.stop(index) ? 0 : 1;
        }
        // Any other alignment of equally long orders skips at least twice.
        if (cost < 2 * SKIP_COST) {
            return edits == 0 ? 0 : cost / edits;
        }
        return costPerAlignedEdit(closed(actual), closed(proposed));
    }

    /** Aligns the two orders' tails, row by row. Ties prefer pairing, then skipping in the actual order. */
    private double costPerAlignedEdit(int[] actual, int[] proposed) {
        int length = actual.length;
        double[] cost = new double[length + 1];
        int[] edits = new int[length + 1];
        Arrays.setAll(edits, column -> length - column);
        Arrays.setAll(cost, column -> SKIP_COST * edits[column]);
        for (int row = length - 1; row >= 0; row--) {
            double[] costBelow = cost.clone();
            int[] editsBelow = edits.clone();
            cost[length] += SKIP_COST;
            edits[length]++;
            for (int column = length - 1; column >= 0; column--) {
                cost[column] = costBelow[column + 1] + pairCost(actual[row], proposed[column]);
                edits[column] = editsBelow[column + 1] + (actual[row] == proposed[column] ? 0 : 1);
                if (costBelow[column] + SKIP_COST < cost[column]) {
                    cost[column] = costBelow[column] + SKIP_COST;
                    edits[column] = editsBelow[column] + 1;
                }
                if (cost[column + 1] + SKIP_COST < cost[column]) {
                    cost[column] = cost[column + 1] + SKIP_COST;
                    edits[column] = edits[column + 1] + 1;
                }
            }
        }
        return edits[0] == 0 ? 0 : cost[0] / edits[0];
    }

    private static int[] closed(Route route) {
        int[] stops = new int[route.size() + 2];
        System.arraycopy(route.toArray(), 0, stops, 1, route.size());
        return stops;
    }

    private double pairCost(int from, int to) {
        return (times.between(from, to) - least) / spread;
    }
}
