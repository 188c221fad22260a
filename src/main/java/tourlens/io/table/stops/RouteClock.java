package tourlens.io.table.stops;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tourlens.io.table.ClockTime;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.Warnings;
import tourlens.io.table.WindowBound;
import tourlens.model.TimeWindow;

/** Puts a route's windows on one clock, which starts at midnight before the departure. */
final class RouteClock {
    private static final double DAY = ClockTime.DAY;

    private final Sheet sheet;
    private final @Nullable WindowBound origin;
    private final OptionalDouble departure;

    /** The depot's window comes first. */
    RouteClock(Sheet sheet, List<TimeWindowReader.Ends> windows) {
        WindowBound leaving = windows.get(0).start();
        this.sheet = sheet;
        this.origin = leaving != null && leaving.day() != null
                ? leaving
                : windows.stream()
                        .flatMap(ends -> Stream.concat(Stream.ofNullable(ends.start()), Stream.ofNullable(ends.end())))
                        .filter(moment -> moment.day() != null)
                        .min(Comparator.comparing(moment -> Objects.requireNonNull(moment.day())))
                        .orElse(null);
        this.departure = leaving == null ? OptionalDouble.empty() : OptionalDouble.of(leaving.seconds());
    }

    OptionalDouble departure() {
        return departure;
    }

    /** In ISO form; empty if no window has a date. */
    String date() {
        return origin == null ? "" : String.valueOf(origin.day());
    }

    TimeWindow window(Row row, TimeWindowReader.Ends ends, Warnings warnings) {
        WindowBound first = ends.start();
        WindowBound last = ends.end();
        double start = first == null ? Double.NEGATIVE_INFINITY : first.since(origin);
        double end = last == null ? Double.POSITIVE_INFINITY : last.since(origin);
        boolean dayless = (first == null || first.isTimeOfDay()) && (last == null || last.isTimeOfDay());
        if (last != null && last.isTimeOfDay() && end == 0) {
            end = DAY;
        }
        if (end < start && last != null && last.isTimeOfDay()) {
            boolean underWay = dayless && departure.isPresent() && departure.getAsDouble() < end;
            start -= underWay ? DAY : 0;
            end += Math.ceil((start - end) / DAY) * DAY;
            note(row, "ends before it starts, and was read as crossing midnight.", warnings);
        } else if (dayless
                && departure.orElse(0) - (last == null ? start : end) > DAY / 2
                && (first != null || last != null)) {
            start += DAY;
            end += DAY;
            note(row, "lies more than 12 hours before the departure, and was read as on the next day.", warnings);
        }
        if (end < start) {
            throw sheet.fault(row, "the window ends before it starts. Check its dates.");
        }
        if (end < departure.orElse(0)) {
            note(row, "ends before the departure, so it cannot be met.", warnings);
        }
        return new TimeWindow(start, end);
    }

    private void note(Row row, String finding, Warnings warnings) {
        warnings.add(finding, () -> sheet.place(row.number()) + ": the window " + finding);
    }
}
