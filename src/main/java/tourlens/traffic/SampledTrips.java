package tourlens.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import tourlens.model.Problem;

/**
 * The data of the linear program: every arc driven on the true times from each of its sample departures. Trips are
 * numbered arc by arc. With the distance covered by each edge of the speed steps as the unknowns, a trip's length, x in
 * Adamo et al., takes only three of them.
 */
final class SampledTrips {
    /** Keeps the program within some tens of megabytes and a few seconds. */
    private static final int MOST_TRIPS = 450_000;
    /** Leaves five samples for each arc. */
    private static final int MOST_STOPS = 300;

    private static final int MOST_STEPS_AFTER_LAST_SAMPLE = 100;

    /** The edges of the speed steps: the sample departures, and the grid after them until the last trip has arrived. */
    final double[] edges;
    /** Each arc's first trip, then the number of trips. */
    final int[] firstTrip;
    // By trip: the edge at which it leaves, the step in which it arrives, and the share of that step that it drives.
    final int[] leaves;
    final int[] arrives;
    final double[] share;

    private final int size;

    /** All arcs out of one stop share its departures, which must rise and lie on the grid. */
    SampledTrips(Problem problem, TimeGrid grid, List<List<Double>> departuresByStop) {
        size = problem.size();
        firstTrip = new int[size * (size - 1) + 1];
        for (int arc = 0; arc < arcs(); arc++) {
            firstTrip[arc + 1] =
                    firstTrip[arc] + departuresByStop.get(arc / (size - 1)).size();
        }
        double[] arrivals = arrivals(problem, departuresByStop);
        edges = edges(grid, departuresByStop, Arrays.stream(arrivals).max().orElse(problem.departure()));
        leaves = new int[arrivals.length];
        arrives = new int[arrivals.length];
        share = new double[arrivals.length];
        int trip = 0;
        for (List<Double> departures : departuresByStop) {
            int[] leaving = departures.stream()
                    .mapToInt(departure -> Arrays.binarySearch(edges, departure))
                    .toArray();
            for (int other = 1; other < size; other++) {
                for (int edge : leaving) {
                    int step = edge;
                    while (edges[step + 1] < arrivals[trip]) {
                        step++;
                    }
                    leaves[trip] = edge;
                    arrives[trip] = step;
                    share[trip] = (arrivals[trip] - edges[step]) / (edges[step + 1] - edges[step]);
                    trip++;
                }
            }
        }
    }

    static Optional<String> objection(Problem problem) {
        return problem.size() <= MOST_STOPS
                ? Optional.empty()
                : Optional.of("Its linear program takes at most " + MOST_STOPS + " stops, and this route has "
                        + problem.size() + ". Use the method traffic.");
    }

    static int mostSamplesPerArc(Problem problem) {
        return MOST_TRIPS / Math.max(1, problem.size() * (problem.size() - 1));
    }

    int arcs() {
        return firstTrip.length - 1;
    }

    int count() {
        return firstTrip[arcs()];
    }

    int steps() {
        return edges.length - 1;
    }

    /** Given the distance covered by each edge. */
    double length(int trip, double[] reach) {
        int step = arrives[trip];
        return reach[step] + share[trip] * (reach[step + 1] - reach[step]) - reach[leaves[trip]];
    }

    /** Adds a multiple of the trip's coefficients, as in {@link #length}, to a vector by edge. */
    void addCoefficients(int trip, double factor, double[] byEdge) {
        double inLastStep = factor * share[trip];
        byEdge[leaves[trip]] -= factor;
        byEdge[arrives[trip]] += factor - inLastStep;
        byEdge[arrives[trip] + 1] += inLastStep;
    }

    /** The paper's objective for one arc on average: its longest sampled trip less its shortest, at the least speed. */
    double deviation(SpeedProfile speeds) {
        double[] reach = reach(speeds);
        double total = 0;
        for (int arc = 0; arc < arcs(); arc++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int trip = firstTrip[arc]; trip < firstTrip[arc + 1]; trip++) {
                double length = length(trip, reach);
                least = Math.min(least, length);
                most = Math.max(most, length);
            }
            total += most - least;
        }
        return total / Math.max(1, arcs());
    }

    /** Each arc gets the mean length of its sampled trips. */
    AuxiliaryGraph graph(SpeedProfile speeds) {
        double[] reach = reach(speeds);
        return new AuxiliaryGraph(size, speeds, (from, to) -> {
            int arc = from * (size - 1) + (to < from ? to : to - 1);
            double total = 0;
            for (int trip = firstTrip[arc]; trip < firstTrip[arc + 1]; trip++) {
                total += length(trip, reach);
            }
            return total / (firstTrip[arc + 1] - firstTrip[arc]);
        });
    }

    private double[] reach(SpeedProfile speeds) {
        return IntStream.range(0, edges.length).mapToDouble(speeds::reachAtEdge).toArray();
    }

    private double[] arrivals(Problem problem, List<List<Double>> departuresByStop) {
        double[] arrivals = new double[count()];
        int trip = 0;
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (to != from) {
                    for (double departure : departuresByStop.get(from)) {
                        arrivals[trip++] = departure + problem.travel().between(from, to, departure);
                    }
                }
            }
        }
        return arrivals;
    }

    private static double[] edges(TimeGrid grid, List<List<Double>> departuresByStop, double lastArrival) {
        NavigableSet<Double> edges = new TreeSet<>();
        departuresByStop.forEach(edges::addAll);
        int added = 0;
        do {
            double next = edges.last() + grid.step();
            edges.add(++added < MOST_STEPS_AFTER_LAST_SAMPLE ? next : Math.max(next, lastArrival));
        } while (edges.last() < lastArrival);
        return edges.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
