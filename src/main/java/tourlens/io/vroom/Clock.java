package tourlens.io.vroom;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import tourlens.model.Problem;
import tourlens.model.TimeWindow;

/**
 * VROOM's times are Unix timestamps or count from any moment, while a problem's clock counts from its date's midnight.
 *
 * @param day since 1970, in UTC; 0 where the times are no timestamps
 */
record Clock(long day) {
    private static final long DAY = 86_400;
    /** In 1973. No plan counts this far from its own start. */
    private static final double FIRST_TIMESTAMP = 1e8;
    /** In 2286. A later one is probably in milliseconds, and has no sensible date. */
    private static final double LAST_TIMESTAMP = 1e10;

    /** The day on which the first shift starts. */
    static Clock of(List<Fields> vehicles) {
        double first = vehicles.stream()
                .mapToDouble(vehicle ->
                        vehicle.window("time_window").map(TimeWindow::start).orElse(0.0))
                .min()
                .orElse(0);
        return new Clock(first >= FIRST_TIMESTAMP && first < LAST_TIMESTAMP ? (long) first / DAY : 0);
    }

    static Clock of(Problem problem) {
        String date = problem.provenance().date();
        try {
            return new Clock(date.isEmpty() ? 0 : LocalDate.parse(date).toEpochDay());
        } catch (DateTimeParseException notIso) {
            return new Clock(0);
        }
    }

    /** Empty where the times are no timestamps. */
    String date() {
        return day == 0 ? "" : LocalDate.ofEpochDay(day).toString();
    }

    TimeWindow read(TimeWindow window) {
        return new TimeWindow(window.start() - (double) (day * DAY), window.end() - (double) (day * DAY));
    }

    long write(double moment) {
        return day * DAY + Math.round(moment);
    }
}
