package tourlens.traffic.exact;

import java.util.Arrays;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.TravelMatrix;
import tourlens.traffic.times.TravelTimeBounds;

/**
 * A lower bound on the time it takes to serve a set of stops and return. A path through them is a spanning tree, so
 * none is quicker than the least tree on the quickest times that are still to come. Node penalties, which add the same
 * to every path, make that tree more like a path (Held and Karp).
 */
final class SpanningTreeBound {
    private static final int PERIODS = 12;
    private static final int PENALTY_ROUNDS = 40;

    private final int size;
    private final double departure;
    private final double period;
    private final double[] service;
    /**
     * By period, then row by row: the quickest leg from then on in either direction, with the penalties of both ends.
     */
    private final double[][] penalised;

    private final double[] penalties;
    // Prim's algorithm: the stops outside the tree, their distance to it, and the tree's stop at that distance.
    private final int[] outside;
    private final double[] distance;
    private final int[] nearest;
    private final int[] degree;

    /** Holds for tours that are back by {@code latest}, which may be infinite. */
    SpanningTreeBound(Problem problem, double latest) {
        size = problem.size();
        departure = problem.departure();
        period = Double.isFinite(latest) ? (latest - departure) / PERIODS : 0;
        service = problem.stops().stream().mapToDouble(Stop::service).toArray();
        penalties = new double[size];
        outside = new int[size];
        distance = new double[size];
        nearest = new int[size];
        degree = new int[size];
        choosePenalties(TravelTimeBounds.quickest(problem.travel(), departure, latest));
        penalised = new double[period > 0 ? PERIODS : 1][];
        Arrays.setAll(
                penalised,
                index ->
                        withPenalties(TravelTimeBounds.quickest(problem.travel(), departure + index * period, latest)));
    }

    /** From arriving at the first of these stops (bit i for stop i), no earlier than the clock, until the return. */
    double through(int stops, double clock) {
        double[] times = timesFrom(clock);
        double bound = leastTree(stops, times) + leastArc(Problem.DEPOT, stops, times) - penalties[Problem.DEPOT];
        for (int rest = stops; rest != 0; rest &= rest - 1) {
            int stop = Integer.numberOfTrailingZeros(rest);
            bound += service[stop] - 2 * penalties[stop];
        }
        return bound;
    }

    /** What {@link #through} leaves out for a path that enters its set at this stop. */
    double entering(int stop) {
        return penalties[stop];
    }

    private double[] timesFrom(double clock) {
        return penalised[period > 0 ? Math.min(PERIODS - 1, (int) ((clock - departure) / period)) : 0];
    }

    private double leastArc(int from, int stops, double[] times) {
        double least = Double.POSITIVE_INFINITY;
        for (int rest = stops; rest != 0; rest &= rest - 1) {
            least = Math.min(least, times[from * size + Integer.numberOfTrailingZeros(rest)]);
        }
        return least;
    }

    private double leastTree(int stops, double[] times) {
        int count = 0;
        for (int rest = stops; rest != 0; rest &= rest - 1) {
            distance[count] = Double.POSITIVE_INFINITY;
            outside[count++] = Integer.numberOfTrailingZeros(rest);
        }
        double total = 0;
        int joined = outside[--count];
        while (count > 0) {
            int next = 0;
            for (int index = 0; index < count; index++) {
                double time = times[joined * size + outside[index]];
                if (time < distance[index]) {
                    distance[index] = time;
                    nearest[outside[index]] = joined;
                }
                if (distance[index] < distance[next]) {
                    next = index;
                }
            }
            total += distance[next];
            joined = outside[next];
            outside[next] = outside[--count];
            distance[next] = distance[count];
        }
        return total;
    }

    /** Raises a stop's penalty where the tree branches, and lowers it at a leaf. Any penalties give a valid bound. */
    private void choosePenalties(TravelMatrix quickest) {
        int all = (1 << size) - 1;
        double stepSize = 0.2 * leastTree(all, withPenalties(quickest)) / size;
        for (int round = 0; round < PENALTY_ROUNDS; round++, stepSize *= 0.9) {
            leastTree(all, withPenalties(quickest));
            Arrays.fill(degree, 0);
            // The tree grows from the highest stop, which so has no nearest one.
            for (int stop = 0; stop < size - 1; stop++) {
                degree[stop]++;
                degree[nearest[stop]]++;
            }
            for (int stop = 0; stop < size; stop++) {
                penalties[stop] += stepSize * (degree[stop] - 2);
            }
        }
    }

    private double[] withPenalties(TravelMatrix quickest) {
        double[] times = new double[size * size];
        Arrays.setAll(times, cell -> {
            int from = cell / size;
            int to = cell % size;
            return Math.min(quickest.between(from, to), quickest.between(to, from)) + penalties[from] + penalties[to];
        });
        return times;
    }
}
