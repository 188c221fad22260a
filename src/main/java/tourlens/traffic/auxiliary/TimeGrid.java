package tourlens.traffic.auxiliary;

import java.util.List;
import java.util.stream.LongStream;
import tourlens.method.Parameter;
import tourlens.method.Settings;
import tourlens.model.Unit;

/**
 * The discretisation D of Adamo et al. Its moments are the multiples of a step on the problem's clock, so that steps of
 * the true speeds at round times fall on it.
 */
record TimeGrid(double step) {
    static final Parameter.Range MINUTES = new Parameter.Range(
            "sample-step",
            "Sample every",
            "",
            "The time between the departures at which legs are fitted, and so the length of a speed step.",
            1,
            240,
            1,
            5,
            "min",
            false);

    /** The linear program's time grows with the square of the number of speed steps. */
    static final int MOST_MOMENTS = 300;

    /** The grid that was asked for, or the finest multiple of it that has at most {@code moments} in the span. */
    static TimeGrid within(Settings settings, double span, int moments) {
        double asked = 60 * settings.of(MINUTES);
        return new TimeGrid(asked * Math.max(1, Math.ceil(span / (Math.min(moments, MOST_MOMENTS) - 2) / asked)));
    }

    /** A note for the user if this grid is coarser than the one asked for. */
    List<String> notes(Settings settings, Unit unit) {
        return step > 60 * settings.of(MINUTES)
                ? List.of("Legs were sampled only every " + unit.duration(step) + ", to keep the linear program small.")
                : List.of();
    }

    /** From the last moment at or before {@code start} to the last at or before {@code end}. */
    List<Double> covering(double start, double end) {
        return LongStream.rangeClosed((long) Math.floor(start / step), (long) Math.floor(end / step))
                .mapToObj(moment -> moment * step)
                .toList();
    }

    /** At most this many moments, evenly spread within a range; the nearest one if the range holds none. */
    List<Double> inside(double start, double end, int most) {
        long first = (long) Math.ceil(start / step);
        long moments = (long) Math.floor(end / step) - first + 1;
        if (moments <= 0) {
            return List.of(Math.round((start + end) / 2 / step) * step);
        }
        long count = Math.min(moments, most);
        return LongStream.range(0, count)
                .mapToObj(index -> (first + (2 * index + 1) * moments / (2 * count)) * step)
                .toList();
    }
}
