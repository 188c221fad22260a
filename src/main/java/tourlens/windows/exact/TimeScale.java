package tourlens.windows.exact;

import java.util.stream.IntStream;
import tourlens.windows.core.TsptwInstance;

/**
 * Times as ticks, the whole numbers that the solver needs. They are rounded down, so the model admits every feasible
 * tour and its bounds hold for the true times.
 */
record TimeScale(double perUnit) {
    private static final double FINEST = 1e6;
    private static final double MOST_TICKS = 1e13;
    /** Keeps 0.29 × 100 from being rounded down to 28. */
    private static final double NUDGE = 1e-6;

    /** The coarsest power of ten that loses nothing, or else the finest that the solver's numbers have room for. */
    static TimeScale suiting(TsptwInstance instance, double horizon) {
        TimeScale scale = new TimeScale(1);
        while (scale.perUnit < FINEST && 10 * scale.perUnit * horizon < MOST_TICKS && !scale.losesNothingOf(instance)) {
            scale = new TimeScale(10 * scale.perUnit);
        }
        return scale;
    }

    long of(double time) {
        return (long) Math.floor(time * perUnit + NUDGE);
    }

    double time(double ticks) {
        return ticks / perUnit;
    }

    private boolean losesNothingOf(TsptwInstance instance) {
        return IntStream.range(0, instance.size)
                .allMatch(from -> isWhole(instance.opens[from] - instance.departure)
                        && isWhole(instance.service[from])
                        && IntStream.range(0, instance.size).allMatch(to -> isWhole(instance.travel(from, to))));
    }

    private boolean isWhole(double time) {
        return Math.abs(time * perUnit - (double) of(time)) < NUDGE / 2;
    }
}
