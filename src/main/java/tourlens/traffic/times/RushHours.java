package tourlens.traffic.times;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;

/**
 * Fixed times slowed by a modelled weekday. Speed changes in half-hour steps, also in the middle of a leg (the model of
 * Ichoua, Gendreau and Potvin), so a later departure never arrives earlier. Nothing is stored for a pair of stops.
 */
final class RushHours implements ModelledTimes {
    private static final double STEP = 1800;
    private static final double DAY = 86_400;
    private static final double SECONDS_PER_DEGREE = DAY / 360;
    private static final double EDGE_EXPOSURE = 0.25;

    /** For each half hour from midnight, the share by which a leg in the very centre is longer. An invented shape. */
    private static final double[] DELAY = {
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.02, 0.06, 0.15, 0.35, 0.65, 0.9, 1, 0.85, 0.6, 0.4, 0.28, 0.24, 0.24, 0.27, 0.3,
        0.3, 0.28, 0.27, 0.3, 0.36, 0.45, 0.58, 0.75, 0.92, 1, 0.95, 0.75, 0.52, 0.34, 0.22, 0.15, 0.1, 0.07, 0.05,
        0.03, 0.02, 0, 0
    };

    private static final double PEAK_DELAY = Arrays.stream(DELAY).max().orElseThrow();

    private final TravelMatrix freeFlow;
    private final double congestion;
    /** For each stop, from {@link #EDGE_EXPOSURE} far out to 1 in the centre. */
    private final double[] exposure;
    /** What turns the problem's clock into local time. */
    private final double clockShift;

    RushHours(Problem problem, double congestion) {
        this.freeFlow = problem.matrix();
        this.congestion = congestion;
        this.exposure = exposures(problem);
        this.clockShift = clockShift(problem);
    }

    double congestion() {
        return congestion;
    }

    @Override
    public double between(int from, int to, double departure) {
        double strength = strength(from, to);
        double left = freeFlow.between(from, to);
        double elapsed = 0;
        if (left > DAY) {
            double perDay = Arrays.stream(DELAY)
                    .map(delay -> STEP / (1 + strength * delay))
                    .sum();
            elapsed = Math.floor(left / perDay) * DAY;
            left %= perDay;
        }
        double local = departure + clockShift;
        double steps = Math.floor(local / STEP);
        double stepLeft = (steps + 1) * STEP - local;
        for (int step = Math.floorMod((long) steps, DELAY.length); ; step = (step + 1) % DELAY.length) {
            double pace = 1 + strength * DELAY[step];
            if (!(left * pace > stepLeft)) {
                return elapsed + left * pace;
            }
            left -= stepLeft / pace;
            elapsed += stepLeft;
            stepLeft = STEP;
        }
    }

    /** The leg driven wholly at the speed of the worst half hour. */
    double atPeak(int from, int to) {
        return freeFlow.between(from, to) * (1 + strength(from, to) * PEAK_DELAY);
    }

    /** No departure in the given span makes a quicker leg than this. */
    double atLeast(int from, int to, double earliest, double latest) {
        long first = (long) Math.floor((earliest + clockShift) / STEP);
        long last = (long) Math.floor((latest + atPeak(from, to) + clockShift) / STEP);
        double delay = PEAK_DELAY;
        for (long step = first; step <= last && step < first + DELAY.length; step++) {
            delay = Math.min(delay, DELAY[Math.floorMod(step, DELAY.length)]);
        }
        return freeFlow.between(from, to) * (1 + strength(from, to) * delay);
    }

    /** The times without congestion, so that a method that ignores the hour plans the same tour at any setting. */
    @Override
    public TravelMatrix fixed() {
        return freeFlow;
    }

    private double strength(int from, int to) {
        return congestion * (exposure[from] + exposure[to]) / 2;
    }

    /** A bell curve around the middle of the stops. Medians keep a far depot from shifting or widening it. */
    private static double[] exposures(Problem problem) {
        List<Position> places = PlaneProjection.of(problem);
        Position centre = new Position(
                median(places.stream().mapToDouble(Position::x)),
                median(places.stream().mapToDouble(Position::y)));
        double radius = median(places.stream().mapToDouble(centre::distanceTo));
        return places.stream()
                .mapToDouble(place -> radius == 0 ? 0 : centre.distanceTo(place) / radius)
                .map(out -> EDGE_EXPOSURE + (1 - EDGE_EXPOSURE) * StrictMath.pow(0.5, out * out))
                .toArray();
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /**
     * Routes with a station are Amazon's, whose clocks are UTC; the longitude gives the local time, to the half hour.
     */
    private static double clockShift(Problem problem) {
        Position depot = problem.stop(Problem.DEPOT).position();
        if (depot == null
                || problem.surface() != Surface.EARTH
                || problem.provenance().station().isEmpty()) {
            return 0;
        }
        return STEP * Math.rint(depot.x() * SECONDS_PER_DEGREE / STEP);
    }
}
