package tourlens.ui.draw;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import tourlens.model.Unit;

/** The range of values along an axis. */
public record Span(double from, double to) {
    private static final List<Integer> CLOCK_STEPS =
            List.of(1, 5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400);

    /** The least span that holds the finite values, and is never empty. */
    public static Span of(DoubleStream values) {
        DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
        if (all.getCount() == 0) {
            return new Span(0, 1);
        }
        double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
        double slack = all.getMax() - all.getMin() > 1e-9 * size ? 0 : size == 0 ? 1 : 0.05 * size;
        return new Span(all.getMin() - slack, all.getMax() + slack);
    }

    public double length() {
        return to - from;
    }

    /** Where a value lies: 0 at the start, 1 at the end. */
    public double share(double value) {
        return (value - from) / length();
    }

    public double at(double share) {
        return from + share * length();
    }

    public Span padded(double share) {
        return new Span(at(-share), at(1 + share));
    }

    /** At most about {@code most} round values: whole minutes and hours for seconds, else 1, 2 or 5 times a power of ten. */
    public double[] ticks(double most, Unit unit) {
        double least = length() / Math.max(1, most);
        double step = unit == Unit.SECONDS
                ? CLOCK_STEPS.stream()
                        .mapToDouble(s -> s)
                        .filter(s -> s >= least)
                        .findFirst()
                        .orElse(86_400 * roundUp(least / 86_400))
                : roundUp(least);
        return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
                .limit(200)
                .mapToDouble(count -> count * step)
                .toArray();
    }

    /** The least of 1, 2 and 5 times a power of ten that reaches the value. */
    public static double roundUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        double leading = value / power;
        return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
    }
}
