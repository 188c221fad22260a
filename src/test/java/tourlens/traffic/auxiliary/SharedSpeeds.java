package tourlens.traffic.auxiliary;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tourlens.method.Result;
import tourlens.model.Problem;
import tourlens.model.TravelCurve;
import tourlens.model.TravelCurves;
import tourlens.model.TravelTimes;
import tourlens.traffic.Days;

/** A seeded graph whose arcs share one stepwise speed function, so that the fitting program can match it exactly. */
public final class SharedSpeeds {
    static final double STEP = 1800;

    private final long seed;
    private final double[] speeds;

    public SharedSpeeds(long seed) {
        this.seed = seed;
        this.speeds = new SplittableRandom(seed).doubles(96, 0.4, 1.2).toArray();
    }

    /** One of the numbers that a method reports about its fit. */
    public static double fact(Result result, String name) {
        return result.solution().facts().stream()
                .filter(term -> term.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    double speedAt(double clock) {
        return speeds[Math.min(speeds.length - 1, (int) (clock / STEP))];
    }

    /** Each curve is sampled at all its corners: where the leg starts or ends on a step of the speeds. */
    public Problem day(int size) {
        Problem fixed = Days.fixed(seed, size);
        return fixed.withTravel(new TravelCurves(size, TravelTimes.Origin.GIVEN, (from, to) -> {
            double length = fixed.matrix().between(from, to);
            double[] departures = IntStream.range(10, 48)
                    .mapToObj(step -> DoubleStream.of(step * STEP, drive(length, step * STEP, -1)))
                    .flatMapToDouble(corners -> corners)
                    .sorted()
                    .distinct()
                    .toArray();
            return new TravelCurve(
                    departures,
                    Arrays.stream(departures)
                            .map(start -> drive(length, start, 1) - start)
                            .toArray());
        }));
    }

    /** The clock after covering a length, forwards (1) or backwards (−1) in time. */
    private double drive(double length, double start, int direction) {
        double clock = start;
        double left = length;
        while (true) {
            double edge = STEP * (direction > 0 ? Math.floor(clock / STEP) + 1 : Math.ceil(clock / STEP) - 1);
            double speed = speedAt((clock + edge) / 2);
            if (left <= speed * Math.abs(edge - clock)) {
                return clock + direction * left / speed;
            }
            left -= speed * Math.abs(edge - clock);
            clock = edge;
        }
    }
}
