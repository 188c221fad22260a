package tourlens.io.export;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tourlens.model.Problem;
import tourlens.model.Unit;

/** What a cell of an exported table holds. */
sealed interface Value {
    Value NONE = new Text("");

    /** As a stop table reads it. */
    String text();

    record Text(String text) implements Value {}

    record Amount(BigDecimal number) implements Value {
        @Override
        public String text() {
            return number.toPlainString();
        }
    }

    /** A time of day, or a date and time if the day of departure is known. */
    record Moment(Optional<LocalDate> day, long millis) implements Value {
        private static final long DAY = 86_400_000;

        long days() {
            return Math.floorDiv(millis, DAY);
        }

        LocalTime time() {
            return LocalTime.ofNanoOfDay(Math.floorMod(millis, DAY) * 1_000_000);
        }

        @Override
        public String text() {
            String clock = DateTimeFormatter.ISO_LOCAL_TIME.format(time());
            return day.map(date -> date.plusDays(days()) + " " + clock)
                    .orElseGet(() -> days() == 0 ? clock : String.format(Locale.ROOT, "%s %+d", clock, days()));
        }
    }

    /** With every digit, so that it reads back the same. */
    static Value exact(double number) {
        return Double.isFinite(number) ? new Amount(BigDecimal.valueOf(number).stripTrailingZeros()) : NONE;
    }

    static Value rounded(double number) {
        return Double.isFinite(number) ? new Amount(new BigDecimal(Unit.number(number))) : NONE;
    }

    /** To the metre. */
    static Value kilometres(double metres) {
        return exact(Math.rint(metres) / 1000);
    }

    /** "given", "streets" or "estimated". */
    static Value distanceOrigin(Problem problem) {
        return new Text(problem.distanceOrigin()
                .map(origin -> origin.name().toLowerCase(Locale.ROOT))
                .orElse(""));
    }

    static Value moments(Problem problem, Stream<Double> moments) {
        return new Text(moments.map(moment -> planned(problem, moment).text()).collect(Collectors.joining("; ")));
    }

    /** A moment that the input gave. */
    static Value given(Problem problem, double moment) {
        if (problem.unit() == Unit.PLAIN || !Double.isFinite(moment)) {
            return exact(moment);
        }
        String date = problem.provenance().date();
        return new Moment(dayOf(date), Math.round(moment * 1000));
    }

    /** Without the date, as a vehicles table has it. */
    static Value onClock(Problem problem, double moment) {
        Value given = given(problem, moment);
        return given instanceof Moment dated ? new Moment(Optional.empty(), dated.millis()) : given;
    }

    /** A moment that was computed, to the second. */
    static Value planned(Problem problem, double moment) {
        return problem.unit() == Unit.PLAIN ? rounded(moment) : given(problem, Math.rint(moment));
    }

    private static Optional<LocalDate> dayOf(String date) {
        try {
            return date.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(date));
        } catch (DateTimeParseException notIso) {
            return Optional.empty();
        }
    }
}
