package tourlens.preferences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tourlens.measure.ZoneLevel;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

/** Stage 1, section 4.1: the cost of going from one zone to another, by nearness and by what drivers did. */
final class ZoneCosts implements LinearCosts {
    static final int NEARNESS = 0;
    static final int HISTORY = 1;

    /** Equation 11 divides by the distance, so zones with one centroid are kept this share of the longest apart. */
    private static final double LEAST_DISTANCE = 1e-6;

    private static final int KICKS = 100;

    private final ZoneLevel level;
    private final double[][] counts;
    private final double[][] nearness;
    private final double[][] probability;
    private final String basis;

    /** Takes over {@code counts}, the weighted transitions by the zone left and the zone entered. */
    ZoneCosts(ZoneLevel level, double[][] counts, Settings settings) {
        TravelMatrix distances = level.distances();
        double smoothing = settings.of(Parameters.SMOOTHING);
        double longest = IntStream.range(0, counts.length * counts.length)
                .mapToDouble(cell -> distances.between(cell / counts.length, cell % counts.length))
                .max()
                .orElseThrow();
        double least = longest > 0 ? LEAST_DISTANCE * longest : 1;
        this.level = level;
        this.counts = counts;
        this.nearness = normalised(counts.length, (from, to) -> 1 / Math.max(least, distances.between(from, to)));
        this.probability = normalised(counts.length, (from, to) -> counts[from][to] + smoothing);
        this.basis = known().isEmpty() ? Parameters.DISTANCE : settings.of(Parameters.ZONE_ORDER);
    }

    static ZoneCosts of(Problem problem, Preferences model, Settings settings) {
        ZoneLevel level = new ZoneLevel(problem);
        return new ZoneCosts(level, model.atStationOf(problem).among(level.zoning(), settings), settings);
    }

    private static double[][] normalised(int size, TravelMatrix.Cells cells) {
        double[][] rows = new double[size][size];
        for (int from = 0; from < size; from++) {
            double sum = 0;
            for (int to = 0; to < size; to++) {
                rows[from][to] = from == to ? 0 : cells.between(from, to);
                sum += rows[from][to];
            }
            for (int to = 0; to < size && sum > 0; to++) {
                rows[from][to] /= sum;
            }
        }
        return rows;
    }

    ZoneLevel level() {
        return level;
    }

    /** The zone order that is in force: the one that was set, or distance if nothing is known of these zones. */
    String basis() {
        return basis;
    }

    /** The transitions that some driver has made. */
    List<Arc> known() {
        List<Arc> known = new ArrayList<>();
        for (int from = 0; from < counts.length; from++) {
            for (int to = 0; to < counts.length; to++) {
                if (counts[from][to] > 0) {
                    known.add(new Arc(from, to));
                }
            }
        }
        return known;
    }

    double count(Arc arc) {
        return counts[arc.from()][arc.to()];
    }

    /** How often drivers left this zone for any other of this route. */
    double departures(int zone) {
        return Arrays.stream(counts[zone]).sum();
    }

    @Override
    public int size() {
        return counts.length;
    }

    /** Equation 10's two terms. */
    @Override
    public double feature(int index, int from, int to) {
        return -StrictMath.log((index == NEARNESS ? nearness : probability)[from][to]);
    }

    @Override
    public boolean dependsOnWeights() {
        return basis.equals(Parameters.BOTH);
    }

    @Override
    public Route order(double[] weights, Run run) {
        TravelMatrix costs =
                switch (basis) {
                    case Parameters.DISTANCE -> level.distances();
                    case Parameters.MARKOV -> matrix(new double[] {0, 1});
                    default -> matrix(weights);
                };
        // A time limit is better spent on the stops, which are many more.
        return LinearCosts.cheapest(costs, run.with(run.budget().byWork()), KICKS);
    }

    private TravelMatrix matrix(double[] weights) {
        return TravelMatrix.of(size(), TravelTimes.Origin.GIVEN, (from, to) -> cost(weights, from, to));
    }
}
