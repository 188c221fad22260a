package tourlens.io.table.stops;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tourlens.io.file.Excerpt;
import tourlens.io.file.Limits;
import tourlens.io.table.AmbiguousValueException;
import tourlens.io.table.Answers;
import tourlens.io.table.ClockTime;
import tourlens.io.table.DateParser;
import tourlens.io.table.Field;
import tourlens.io.table.Heading;
import tourlens.io.table.NumberParser;
import tourlens.io.table.NumericTime;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.Warnings;
import tourlens.io.table.WindowBound;
import tourlens.model.Surface;

/** Reads the two ends of each row's window, from two columns or from one. */
final class TimeWindowReader {
    private static final Pattern SPACED_DASH = Pattern.compile("(?i) (?:-|to|bis) |[–—]");
    private static final Set<String> OPEN = Set.of("any", "anytime", "any time", "all day");

    /** Null where the window is open. */
    record Ends(@Nullable WindowBound start, @Nullable WindowBound end) {}

    private final Sheet sheet;
    private final Columns columns;
    private final DateParser dates;
    private final Optional<NumericTime> stated;
    private final Optional<NumericTime> shown;

    TimeWindowReader(Sheet sheet, Columns columns, Answers answers, Surface surface) {
        this.sheet = sheet;
        this.columns = columns;
        this.dates = new DateParser(sheet, answers, allEnds());
        this.stated = answers.choice(Answers.TIMES, NumericTime.choices())
                .map(choice -> NumericTime.valueOf(choice.toUpperCase(Locale.ROOT)))
                .or(() -> Optional.of(NumericTime.SECONDS).filter(way -> surface == Surface.PLANE));
        this.shown = NumericTime.shownBy(allEnds()
                .filter(text -> !Double.isNaN(NumberParser.ungrouped(text)))
                .toList());
    }

    Ends in(Row row, Warnings warnings) {
        String both = columns.cell(row, Field.WINDOW);
        if (isOpen(both)) {
            return new Ends(
                    moment(row, Field.WINDOW_START, columns.cell(row, Field.WINDOW_START), 0, warnings),
                    moment(row, Field.WINDOW_END, columns.cell(row, Field.WINDOW_END), ClockTime.DAY, warnings));
        }
        List<String> ends = split(both);
        if (ends.size() != 2) {
            throw columns.fault(row, Field.WINDOW, "is not a window such as 09:00-11:30.");
        }
        WindowBound start = moment(row, Field.WINDOW, ends.get(0), 0, warnings);
        WindowBound end = moment(row, Field.WINDOW, ends.get(1), ClockTime.DAY, warnings);
        // In "2:00-4:00 pm" the half of the day goes for both ends.
        if (start != null
                && end != null
                && ends.get(1).matches("(?i).*p\\.?m\\.?")
                && ends.get(0).matches("[\\d:.]+")
                && start.seconds() + ClockTime.DAY / 2 <= end.seconds()) {
            start = WindowBound.ofClock(start.seconds() + ClockTime.DAY / 2);
        }
        if (start != null && end != null && start.day() != null && end.day() == null) {
            end = new WindowBound(
                    start.day(), end.seconds() + (end.seconds() < start.seconds() ? ClockTime.DAY : 0), start.offset());
        }
        return new Ends(start, end);
    }

    private Stream<String> allEnds() {
        return Stream.concat(
                columns.cells(Field.WINDOW_START, Field.WINDOW_END),
                columns.cells(Field.WINDOW).flatMap(cell -> split(cell).stream()));
    }

    private static List<String> split(String window) {
        String[] ends = SPACED_DASH.split(window, 3);
        return Arrays.stream(ends.length == 2 ? ends : window.split("-", 3))
                .map(String::strip)
                .toList();
    }

    private static boolean isOpen(String text) {
        return text.isEmpty() || OPEN.contains(text.toLowerCase(Locale.ROOT));
    }

    private @Nullable WindowBound moment(Row row, Field field, String text, double bareDateSeconds, Warnings warnings) {
        if (isOpen(text)) {
            return null;
        }
        // A date goes before a time of day, since "04.03.25" would pass for one too.
        WindowBound moment = Double.isNaN(NumberParser.ungrouped(text))
                ? dates.parse(row, text, bareDateSeconds).orElseGet(() -> WindowBound.ofClock(ClockTime.parse(text)))
                : bare(row, field, text, warnings);
        if (!(Math.abs(moment.seconds()) <= Limits.LARGEST_VALUE)) {
            throw columns.fault(row, field, "is not a time. Write it as 09:30, 9:30 AM or 2025-03-04 09:30.");
        }
        return moment;
    }

    private WindowBound bare(Row row, Field field, String number, Warnings warnings) {
        // "Opens (hrs)" heads 930 as often as 9.5.
        Optional<Double> unit = Heading.of(columns.heading(field))
                .unit()
                .filter(seconds -> seconds < 3600 || NumberParser.ungrouped(number) < 48);
        if (stated.isPresent()) {
            return stated.get().moment(number);
        }
        if (unit.isPresent() || NumberParser.ungrouped(number) == 0) {
            return WindowBound.ofClock(NumberParser.ungrouped(number) * unit.orElse(0.0));
        }
        String place = sheet.place(row.number()) + ": " + number + " under " + Excerpt.quoted(columns.heading(field));
        NumericTime way = shown.orElseThrow(() -> new AmbiguousValueException(
                place + " is a bare number, which reads as a time in several ways.",
                Answers.TIMES,
                NumericTime.choices()));
        warnings.add("bare", () -> place + " is a bare number and was read as " + way.meaning() + ".");
        return way.moment(number);
    }
}
