package tourlens.io.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tourlens.io.file.Limits;

/** Reads one column's lengths of time: "90", "1.5 min", "1 h 30 min", "1h30", "1/2 hour" or "0:01:30". */
public record DurationParser(NumberParser numbers, double unit, boolean minutesAndSeconds) {
    public static final List<String> UNITS = List.of("seconds", "minutes", "hours", "days");

    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("(\\d{1,3}) ?(?:h|hr|hrs|std) ?([0-5]?\\d)");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d{1,3}) )?([1-3])[/⁄]([2-4]) ?(\\p{L}++)\\.?");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d++)?))?");
    private static final Pattern PART = Pattern.compile("\\G(\\d[\\d.,]*+) *+(\\p{L}++)\\.? *+");

    public static DurationParser under(Heading heading, NumberParser numbers) {
        return new DurationParser(numbers, heading.unit().orElse(1.0), heading.countsMinutesAndSeconds());
    }

    public static Optional<Double> secondsIn(String unit) {
        return switch (unit) {
            case "ms", "millis", "milliseconds" -> Optional.of(0.001);
            case "s", "sec", "secs", "second", "seconds", "sek", "sekunden", "secondes", "segundos", "сек", "秒" ->
                Optional.of(1.0);
            case "m",
                    "min",
                    "mins",
                    "minute",
                    "minutes",
                    "minuten",
                    "minutos",
                    "minuti",
                    "mn",
                    "minut",
                    "minuter",
                    "мин",
                    "минут",
                    "分",
                    "分钟",
                    "분" -> Optional.of(60.0);
            case "h",
                    "hr",
                    "hrs",
                    "hour",
                    "hours",
                    "std",
                    "stunden",
                    "heures",
                    "horas",
                    "stunde",
                    "heure",
                    "hora",
                    "ore",
                    "uur",
                    "ч",
                    "час",
                    "小时" -> Optional.of(3600.0);
            default -> Optional.empty();
        };
    }

    /** Seconds; NaN if the text is no length of time, is negative or is above the limit. */
    public double parse(Row row, String text) {
        double number = numbers.parse(row, text);
        double seconds = Double.isNaN(number) ? spelled(row, text) : number * unit;
        // A spreadsheet's fraction of a day is cut off after a few digits.
        seconds = unit == ClockTime.DAY ? Math.rint(seconds) : seconds;
        return seconds >= 0 && seconds <= Limits.LARGEST_VALUE ? seconds : Double.NaN;
    }

    private double spelled(Row row, String cell) {
        Matcher clock = CLOCK.matcher(cell);
        if (clock.matches()) {
            double twoParts = Integer.parseInt(clock.group(1)) * 60.0 + Integer.parseInt(clock.group(2));
            if (clock.group(3) != null) {
                return twoParts * 60 + NumberParser.ungrouped(clock.group(3));
            }
            return minutesAndSeconds ? twoParts : twoParts * 60;
        }
        String text =
                cell.toLowerCase(Locale.ROOT).replaceFirst("^pt(?=\\d)", "").replaceFirst("(?<=\\d)['′]$", " min");
        Matcher hours = HOURS_AND_MINUTES.matcher(text);
        if (hours.matches()) {
            return Integer.parseInt(hours.group(1)) * 3600.0 + Integer.parseInt(hours.group(2)) * 60.0;
        }
        Matcher fraction = FRACTION.matcher(
                Normalizer.normalize(text.replaceFirst("(?<=\\d)(?=[¼½¾])", " "), Normalizer.Form.NFKC));
        if (fraction.matches()) {
            double whole = fraction.group(1) == null ? 0 : Integer.parseInt(fraction.group(1));
            return (whole + Double.parseDouble(fraction.group(2)) / Integer.parseInt(fraction.group(3)))
                    * secondsIn(fraction.group(4)).orElse(Double.NaN);
        }
        Matcher part = PART.matcher(text);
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
