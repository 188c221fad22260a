package tourlens.io.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tourlens.io.file.Limits;

/** Reads one column's lengths of time: "90", "1.5 min", "1 h 30 min" or "0:01:30". */
public record DurationParser(NumberParser numbers, double unit, boolean minutesAndSeconds) {
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d++)?))?");
    private static final Pattern PART = Pattern.compile("\\G(\\d[\\d.,]*+) *+(\\p{L}++)\\.? *+");

    public static DurationParser under(Heading heading, NumberParser numbers) {
        return new DurationParser(numbers, heading.unit().orElse(1.0), heading.countsMinutesAndSeconds());
    }

    static Optional<Double> secondsIn(String unit) {
        return switch (unit) {
            case "ms", "millis", "milliseconds" -> Optional.of(0.001);
            case "s", "sec", "secs", "second", "seconds", "sek", "sekunden", "secondes", "segundos" -> Optional.of(1.0);
            case "m", "min", "mins", "minute", "minutes", "minuten", "minutos", "minuti" -> Optional.of(60.0);
            case "h", "hr", "hrs", "hour", "hours", "std", "stunden", "heures", "horas" -> Optional.of(3600.0);
            default -> Optional.empty();
        };
    }

    /** Seconds; NaN if the text is no length of time, is negative or is above the limit. */
    public double parse(Row row, String text) {
        double number = numbers.parse(row, text);
        double seconds = Double.isNaN(number) ? spelled(row, text) : number * unit;
        return seconds >= 0 && seconds <= Limits.LARGEST_VALUE ? seconds : Double.NaN;
    }

    private double spelled(Row row, String text) {
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            double twoParts = Integer.parseInt(clock.group(1)) * 60.0 + Integer.parseInt(clock.group(2));
            if (clock.group(3) != null) {
                return twoParts * 60 + NumberParser.ungrouped(clock.group(3));
            }
            return minutesAndSeconds ? twoParts : twoParts * 60;
        }
        Matcher part = PART.matcher(text.toLowerCase(Locale.ROOT));
        double seconds = 0;
        while (part.find()) {
            seconds +=
                    numbers.parse(row, part.group(1)) * secondsIn(part.group(2)).orElse(Double.NaN);
            if (part.end() == text.length()) {
                return seconds;
            }
        }
        return Double.NaN;
    }
}
