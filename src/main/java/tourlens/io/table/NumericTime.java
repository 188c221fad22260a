package tourlens.io.table;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a number such as 9, 930 or 32400 means where a time of day belongs. */
public enum NumericTime {
    HOURS(3600, "hours"),
    HHMM(Double.NaN, "hours and minutes"),
    MINUTES(60, "minutes from midnight"),
    SECONDS(1, "seconds from midnight"),
    DAYS(ClockTime.DAY, "days, as spreadsheets keep times"),
    HHMMSS(Double.NaN, "hours, minutes and seconds"),
    UNIX(1, "Unix time, in UTC");

    /** The day that spreadsheets count from. */
    public static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    // The years 2000 to 2099, as spreadsheets count days.
    private static final int FIRST_SERIAL = 36_526;
    private static final int LAST_SERIAL = 73_050;

    // The years 2001 to 2099 in Unix time.
    private static final double FIRST_UNIX = 1e9;
    private static final double LAST_UNIX = 4.1e9;

    private final double unit;
    private final String meaning;

    NumericTime(double unit, String meaning) {
        this.unit = unit;
        this.meaning = meaning;
    }

    public static List<String> choices() {
        return Arrays.stream(values()).map(NumericTime::key).toList();
    }

    /** The one reading that makes sense of all these numbers, if there is only one. */
    public static Optional<NumericTime> shownBy(List<String> numbers) {
        double most =
                numbers.stream().mapToDouble(NumberParser::ungrouped).max().orElse(0);
        if (numbers.stream().allMatch(number -> number.matches("\\d\\d?([.,]00?)?")) && most <= 24) {
            return Optional.of(HOURS);
        }
        double least =
                numbers.stream().mapToDouble(NumberParser::ungrouped).min().orElse(0);
        boolean serial = least >= FIRST_SERIAL
                && most <= LAST_SERIAL
                && most - least < 366
                && numbers.stream().anyMatch(number -> NumberParser.ungrouped(number) % 1 != 0);
        if (most <= 1 || serial) {
            return Optional.of(DAYS);
        }
        if (numbers.stream().allMatch(NumericTime::isUnixTime)) {
            return Optional.of(UNIX);
        }
        if (looksLikeClock(numbers)) {
            return Optional.of(HHMM);
        }
        boolean padded = numbers.stream().anyMatch(number -> number.startsWith("0"));
        if (padded && numbers.stream().allMatch(number -> number.matches("[0-2]\\d[0-5]\\d[0-5]\\d"))) {
            return Optional.of(HHMMSS);
        }
        return Optional.of(HHMM)
                .filter(way -> padded && numbers.stream().allMatch(number -> number.matches("[0-2]\\d[.,]?[0-5]\\d")));
    }

    /** The reading to offer first where several make sense. */
    static NumericTime likelyFor(List<String> numbers) {
        double most =
                numbers.stream().mapToDouble(NumberParser::ungrouped).max().orElse(0);
        if (most <= 24) {
            return HOURS;
        }
        if (most <= 2400 && numbers.stream().allMatch(number -> number.matches("0|\\d\\d?(00|15|30|45)"))) {
            return HHMM;
        }
        return most <= 1440 ? MINUTES : most <= 2400 ? HHMM : SECONDS;
    }

    /** Whether numbers such as 9.30 and 14.45 have minutes after the mark. 9.5 and 9.25 may well be hours. */
    static boolean looksLikeClock(List<String> numbers) {
        return numbers.stream().allMatch(number -> number.matches("[0-2]?\\d([.,][0-5]\\d?)?"))
                && numbers.stream().anyMatch(number -> number.matches(".*[.,](15|30?|45|[124]0)"));
    }

    /** In seconds or in milliseconds. */
    static boolean isUnixTime(String number) {
        double seconds = unixSeconds(number);
        return seconds >= FIRST_UNIX && seconds <= LAST_UNIX;
    }

    private static double unixSeconds(String number) {
        double value = NumberParser.ungrouped(number);
        return value > LAST_UNIX ? value / 1000 : value;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String meaning() {
        return meaning;
    }

    /** Its seconds are NaN if the number cannot be read in this way. */
    public WindowBound bound(String number) {
        if (this == UNIX) {
            double seconds = unixSeconds(number);
            return isUnixTime(number)
                    ? new WindowBound(
                            LocalDate.ofEpochDay((long) (seconds / ClockTime.DAY)),
                            seconds % ClockTime.DAY,
                            ZoneOffset.UTC)
                    : WindowBound.ofClock(Double.NaN);
        }
        double days = Math.floor(NumberParser.ungrouped(number));
        return this == DAYS && days >= FIRST_SERIAL && days <= LAST_SERIAL
                ? new WindowBound(DAY_ZERO.plusDays((long) days), seconds(number) - days * ClockTime.DAY, null)
                : WindowBound.ofClock(seconds(number));
    }

    private double seconds(String number) {
        if (this == HHMMSS) {
            return number.matches("\\d{5,6}")
                    ? ClockTime.parse(number.replaceFirst("(\\d\\d)(\\d\\d)$", ":$1:$2"))
                    : Double.NaN;
        }
        if (this != HHMM) {
            double seconds = NumberParser.ungrouped(number) * unit;
            return this == DAYS ? Math.rint(seconds) : seconds;
        }
        double value = NumberParser.ungrouped(number);
        long digits = Math.round(number.matches("\\d{3,4}") ? value : value * 100);
        return digits < 0 || digits >= 4800 || digits % 100 >= 60
                ? Double.NaN
                : Math.floorDiv(digits, 100) * 3600.0 + digits % 100 * 60.0;
    }
}
