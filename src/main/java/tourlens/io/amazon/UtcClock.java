package tourlens.io.amazon;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A route's clock: seconds from midnight UTC of its date. */
record UtcClock(@Nullable LocalDate date) {
    static final int DAY = 24 * 3600;

    private static final String DATE = "(\\d{4})[-/_](\\d{1,2})[-/_](\\d{1,2})";
    private static final Pattern DAY_ALONE = Pattern.compile(DATE + "(?:[ T]0?0:00(?::00)?Z?)?");
    private static final Pattern MOMENT = Pattern.compile("(?:" + DATE + "(?:T| +))?"
            + "(?<hour>[01]?\\d|2[0-3]|24(?=:00(?::00)?$)):(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d(?:\\.\\d+)?))?"
            + " ?(?:Z|UTC|(?<offset>[+-]\\d\\d:?\\d\\d))?");

    /** Reads the route's date, which may be missing. */
    static UtcClock read(JsonValues json) throws IOException {
        String text = json.text();
        Matcher parts = DAY_ALONE.matcher(text);
        if (!text.isEmpty() && !parts.matches()) {
            throw json.fault(json.quoted() + " is not a date like 2018-07-27");
        }
        return new UtcClock(text.isEmpty() ? null : date(parts, json));
    }

    /** Reads a time of day, which may come with a date; empty if it is missing. */
    static Optional<Moment> moment(JsonValues json) throws IOException {
        if (json.isMissing()) {
            return Optional.empty();
        }
        Matcher parts = MOMENT.matcher(json.text());
        if (!parts.matches()) {
            throw json.fault(json.quoted() + " is not a time like 16:02:10 or 2018-07-27 16:02:10");
        }
        double seconds = 3600 * Integer.parseInt(parts.group("hour"))
                + 60 * Integer.parseInt(parts.group("minute"))
                + (parts.group("second") == null ? 0 : Double.parseDouble(parts.group("second")));
        try {
            int offset = parts.group("offset") == null
                    ? 0
                    : ZoneOffset.of(parts.group("offset")).getTotalSeconds();
            return Optional.of(new Moment(parts.group(1) == null ? null : date(parts, json), seconds - offset));
        } catch (DateTimeException e) {
            throw json.fault(json.quoted() + " has no real offset from UTC", e);
        }
    }

    private static LocalDate date(Matcher parts, JsonValues json) throws IOException {
        try {
            return LocalDate.of(
                    Integer.parseInt(parts.group(1)),
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(parts.group(3)));
        } catch (DateTimeException e) {
            throw json.fault(json.quoted() + " is no day of the calendar", e);
        }
    }

    /** A time of day in UTC. Without a date it is on the route's. */
    record Moment(@Nullable LocalDate date, double seconds) {}

    double seconds(Moment moment) {
        LocalDate day = moment.date();
        return moment.seconds() + (date == null || day == null ? 0 : (double) DAY * ChronoUnit.DAYS.between(date, day));
    }
}
