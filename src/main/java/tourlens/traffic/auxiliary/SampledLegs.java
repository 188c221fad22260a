package tourlens.traffic.auxiliary;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import tourlens.model.Problem;

/**
 * The data of the linear program: every arc driven on the true times from each of its sample departures. Legs are
 * numbered arc by arc. With the distance covered by each edge of the speed steps as the unknowns, a leg's length, x in
 * Adamo et al., takes only three of them.
 */
final class SampledLegs {
    /** Keeps the program within some tens of megabytes and a few seconds. */
    private static final int MOST_LEGS = 450_000;
    /** Leaves five samples for each arc. */
    private static final int MOST_STOPS = 300;

    private static final int MOST_STEPS_AFTER_LAST_SAMPLE = 100;

    /** The edges of the speed steps: the sample departures, and the grid after them until the last leg has arrived. */
    final double[] edges;
    /** Each arc's first leg, then the number of legs. */
    final int[] firstLeg;
    // By leg: the edge at which it leaves, the step in which it arrives, and the share of that step that it drives.
    final int[] leaves;
    final int[] arrives;
    final double[] share;

    private final int size;

    /** All arcs out of one stop share its departures, which must rise. */
    SampledLegs(Problem problem, TimeGrid grid, List<List<Double>> departuresByStop) {
        size = problem.size();
        firstLeg = new int[size * (size - 1) + 1];
        for (int arc = 0; arc < arcs(); arc++) {
            firstLeg[arc + 1] =
                    firstLeg[arc] + departuresByStop.get(arc / (size - 1)).size();
        }
        double[] arrivals = arrivals(problem, departuresByStop);
        edges = edges(grid, departuresByStop, Arrays.stream(arrivals).max().orElse(problem.departure()));
        leaves = new int[arrivals.length];
        arrives = new int[arrivals.length];
        share = new double[arrivals.length];
        int leg = 0;
        for (List<Double> departures : departuresByStop) {
            int[] leaving = departures.stream()
                    .mapToInt(departure -> Arrays.binarySearch(edges, departure))
                    .toArray();
            for (int other = 1; other < size; other++) {
                for (int edge : leaving) {
                    int step = edge;
                    while (edges[step + 1] < arrivals[leg]) {
                        step++;
                    }
                    leaves[leg] = edge;
                    arrives[leg] = step;
                    share[leg] = (arrivals[leg] - edges[step]) / (edges[step + 1] - edges[step]);
                    leg++;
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
        return MOST_LEGS / Math.max(1, problem.size() * (problem.size() - 1));
    }

    int arcs() {
        return firstLeg.length - 1;
    }

    int count() {
        return firstLeg[arcs()];
    }

    int steps() {
        return edges.length - 1;
    }

    /** Given the distance covered by each edge. */
    double length(int leg, double[] covered) {
        int step = arrives[leg];
        return covered[step] + share[leg] * (covered[step + 1] - covered[step]) - covered[leaves[leg]];
    }

    /** Adds a multiple of the leg's coefficients, as in {@link #length}, to a vector by edge. */
    void addCoefficients(int leg, double factor, double[] byEdge) {
        double inLastStep = factor * share[leg];
        byEdge[leaves[leg]] -= factor;
        byEdge[arrives[leg]] += factor - inLastStep;
        byEdge[arrives[leg] + 1] += inLastStep;
    }

    /** The paper's objective for one arc on average: its longest sampled leg less its shortest, at the least speed. */
    double deviation(SpeedProfile speeds) {
        double[] covered = covered(speeds);
        double total = 0;
        for (int arc = 0; arc < arcs(); arc++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int leg = firstLeg[arc]; leg < firstLeg[arc + 1]; leg++) {
                double length = length(leg, covered);
                least = Math.min(least, length);
                most = Math.max(most, length);
            }
            total += most - least;
        }
        return total / Math.max(1, arcs());
    }

    /** Each arc gets the mean length of its sampled legs. */
    AuxiliaryGraph graph(SpeedProfile speeds) {
        double[] covered = covered(speeds);
        return new AuxiliaryGraph(size, speeds, (from, to) -> {
            int arc = from * (size - 1) + (to < from ? to : to - 1);
            double total = 0;
            for (int leg = firstLeg[arc]; leg < firstLeg[arc + 1]; leg++) {
                total += length(leg, covered);
            }
            return total / (firstLeg[arc + 1] - firstLeg[arc]);
        });
    }

    private double[] covered(SpeedProfile speeds) {
        return IntStream.range(0, edges.length)
                .mapToDouble(speeds::coveredAtEdge)
                .toArray();
    }

    private double[] arrivals(Problem problem, List<List<Double>> departuresByStop) {
        double[] arrivals = new double[count()];
        int leg = 0;
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (to != from) {
                    for (double departure : departuresByStop.get(from)) {
                        arrivals[leg++] = departure + problem.travel().between(from, to, departure);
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
