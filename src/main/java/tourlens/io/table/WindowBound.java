package tourlens.io.table;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * One end of a window, as its cell gives it.
 *
 * @param seconds from the day's midnight
 * @param offset null unless the cell names its time zone
 */
public record WindowBound(
        @Nullable LocalDate day, double seconds, @Nullable ZoneOffset offset) {
    public static WindowBound ofClock(double seconds) {
        return new WindowBound(null, seconds, null);
    }

    /** Whether it leaves open which day is meant. */
    public boolean isTimeOfDay() {
        return day == null && seconds >= 0 && seconds < ClockTime.DAY;
    }

    /** On a clock that starts at midnight of the origin's day, in the origin's time zone. */
    public double since(@Nullable WindowBound origin) {
        if (origin == null || origin.day == null || day == null) {
            return seconds;
        }
        int shift = offset == null || origin.offset == null
                ? 0
                : origin.offset.getTotalSeconds() - offset.getTotalSeconds();
        return (double) (day.toEpochDay() - origin.day.toEpochDay()) * ClockTime.DAY + seconds + shift;
    }
}
