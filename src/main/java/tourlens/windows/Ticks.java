package tourlens.windows;

import java.util.stream.IntStream;

/**
 * Times as the whole numbers that the solver needs. They are rounded down, so the model admits every punctual tour and
 * its bounds hold for the true times.
 */
record Ticks(double perUnit) {
    private static final double FINEST = 1e6;
    private static final double MOST_TICKS = 1e13;
    /** Keeps 0.29 × 100 from being rounded down to 28. */
    private static final double NUDGE = 1e-6;

    /** The coarsest power of ten that loses nothing, or else the finest that the solver's numbers have room for. */
    static Ticks suiting(Day day, double horizon) {
        Ticks ticks = new Ticks(1);
        while (ticks.perUnit < FINEST && 10 * ticks.perUnit * horizon < MOST_TICKS && !ticks.losesNothingOf(day)) {
            ticks = new Ticks(10 * ticks.perUnit);
        }
        return ticks;
    }

    long of(double time) {
        return (long) Math.floor(time * perUnit + NUDGE);
    }

    double time(double ticks) {
        return ticks / perUnit;
    }

    private boolean losesNothingOf(Day day) {
        return IntStream.range(0, day.size)
                .allMatch(from -> isWhole(day.opens[from] - day.departure)
                        && isWhole(day.service[from])
                        && IntStream.range(0, day.size).allMatch(to -> isWhole(day.travel(from, to))));
    }

    private boolean isWhole(double time) {
        return Math.abs(time * perUnit - (double) of(time)) < NUDGE / 2;
    }
}
