package tourlens.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a number such as 9, 930 or 32400 means where a time of day belongs. */
enum BareTimes {
    HOURS(3600, "hours"),
    HHMM(Double.NaN, "hours and minutes"),
    MINUTES(60, "minutes from midnight"),
    SECONDS(1, "seconds from midnight"),
    DAYS(ClockTime.DAY, "days, as spreadsheets keep times");

    // The years 2000 to 2099, as spreadsheets count days.
    private static final int FIRST_SERIAL = 36_526;
    private static final int LAST_SERIAL = 73_050;

    private final double unit;
    private final String meaning;

    BareTimes(double unit, String meaning) {
        this.unit = unit;
        this.meaning = meaning;
    }

    static List<String> choices() {
        return Arrays.stream(values())
                .map(way -> way.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The one reading that makes sense of all these numbers, if there is only one. */
    static Optional<BareTimes> shownBy(List<String> numbers) {
        double most = numbers.stream().mapToDouble(Numbers::ungrouped).max().orElse(0);
        if (numbers.stream().allMatch(number -> number.matches("\\d\\d?([.,]00?)?")) && most <= 24) {
            return Optional.of(HOURS);
        }
        double least = numbers.stream().mapToDouble(Numbers::ungrouped).min().orElse(0);
        boolean serial = least >= FIRST_SERIAL
                && most <= LAST_SERIAL
                && most - least < 366
                && numbers.stream().anyMatch(number -> Numbers.ungrouped(number) % 1 != 0);
        if (most <= 1 || serial) {
            return Optional.of(DAYS);
        }
        boolean padded = numbers.stream().anyMatch(number -> number.startsWith("0"));
        return Optional.of(HHMM)
                .filter(way -> padded && numbers.stream().allMatch(number -> number.matches("[0-2]\\d[.,]?[0-5]\\d")));
    }

    String meaning() {
        return meaning;
    }

    /** Its seconds are NaN if the number cannot be read in this way. */
    Moment moment(String number) {
        double days = Math.floor(Numbers.ungrouped(number));
        return this == DAYS && days >= FIRST_SERIAL && days <= LAST_SERIAL
                ? new Moment(CellTexts.DAY_ZERO.plusDays((long) days), seconds(number) - days * ClockTime.DAY, null)
                : Moment.ofClock(seconds(number));
    }

    private double seconds(String number) {
        if (this != HHMM) {
            double seconds = Numbers.ungrouped(number) * unit;
            return this == DAYS ? Math.rint(seconds) : seconds;
        }
        double value = Numbers.ungrouped(number);
        long digits = Math.round(number.matches("\\d{3,4}") ? value : value * 100);
        return digits < 0 || digits >= 4800 || digits % 100 >= 60
                ? Double.NaN
                : Math.floorDiv(digits, 100) * 3600.0 + digits % 100 * 60.0;
    }
}
