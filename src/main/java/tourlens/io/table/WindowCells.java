package tourlens.io.table;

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
import tourlens.model.Surface;

/** Reads the two ends of each row's window, from two columns or from one. */
final class WindowCells {
    private static final Pattern SPACED_DASH = Pattern.compile("(?i) (?:-|to|bis) |[–—]");
    private static final Set<String> OPEN = Set.of("any", "anytime", "any time", "all day");

    /** Null where the window is open. */
    record Ends(@Nullable Moment start, @Nullable Moment end) {}

    private final Sheet sheet;
    private final Columns columns;
    private final Dates dates;
    private final Optional<BareTimes> stated;
    private final Optional<BareTimes> shown;

    WindowCells(Sheet sheet, Columns columns, Answers answers, Surface surface) {
        this.sheet = sheet;
        this.columns = columns;
        this.dates = new Dates(sheet, answers, allEnds());
        this.stated = answers.choice(Answers.TIMES, BareTimes.choices())
                .map(choice -> BareTimes.valueOf(choice.toUpperCase(Locale.ROOT)))
                .or(() -> Optional.of(BareTimes.SECONDS).filter(way -> surface == Surface.PLANE));
        this.shown = BareTimes.shownBy(
                allEnds().filter(text -> !Double.isNaN(Numbers.ungrouped(text))).toList());
    }

    Ends in(Row row, Remarks remarks) {
        String both = columns.cell(row, Field.WINDOW);
        if (isOpen(both)) {
            return new Ends(
                    moment(row, Field.WINDOW_START, columns.cell(row, Field.WINDOW_START), 0, remarks),
                    moment(row, Field.WINDOW_END, columns.cell(row, Field.WINDOW_END), ClockTime.DAY, remarks));
        }
        List<String> ends = split(both);
        if (ends.size() != 2) {
            throw columns.fault(row, Field.WINDOW, "is not a window such as 09:00-11:30.");
        }
        Moment start = moment(row, Field.WINDOW, ends.get(0), 0, remarks);
        Moment end = moment(row, Field.WINDOW, ends.get(1), ClockTime.DAY, remarks);
        // In "2:00-4:00 pm" the half of the day goes for both ends.
        if (start != null
                && end != null
                && ends.get(1).matches("(?i).*p\\.?m\\.?")
                && ends.get(0).matches("[\\d:.]+")
                && start.seconds() + ClockTime.DAY / 2 <= end.seconds()) {
            start = Moment.ofClock(start.seconds() + ClockTime.DAY / 2);
        }
        if (start != null && end != null && start.day() != null && end.day() == null) {
            end = new Moment(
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

    private @Nullable Moment moment(Row row, Field field, String text, double bareDateSeconds, Remarks remarks) {
        if (isOpen(text)) {
            return null;
        }
        // A date goes before a time of day, since "04.03.25" would pass for one too.
        Moment moment = Double.isNaN(Numbers.ungrouped(text))
                ? dates.parse(row, text, bareDateSeconds).orElseGet(() -> Moment.ofClock(ClockTime.parse(text)))
                : bare(row, field, text, remarks);
        if (!(Math.abs(moment.seconds()) <= Limits.LARGEST_VALUE)) {
            throw columns.fault(row, field, "is not a time. Write it as 09:30, 9:30 AM or 2025-03-04 09:30.");
        }
        return moment;
    }

    private Moment bare(Row row, Field field, String number, Remarks remarks) {
        // "Opens (hrs)" heads 930 as often as 9.5.
        Optional<Double> unit = Heading.of(columns.heading(field))
                .unit()
                .filter(seconds -> seconds < 3600 || Numbers.ungrouped(number) < 48);
        if (stated.isPresent()) {
            return stated.get().moment(number);
        }
        if (unit.isPresent() || Numbers.ungrouped(number) == 0) {
            return Moment.ofClock(Numbers.ungrouped(number) * unit.orElse(0.0));
        }
        String place = sheet.place(row.number()) + ": " + number + " under " + Excerpt.quoted(columns.heading(field));
        BareTimes way = shown.orElseThrow(() -> new AmbiguousValueException(
                place + " is a bare number, which reads as a time in several ways.",
                Answers.TIMES,
                BareTimes.choices()));
        remarks.add("bare", () -> place + " is a bare number and was read as " + way.meaning() + ".");
        return way.moment(number);
    }
}
