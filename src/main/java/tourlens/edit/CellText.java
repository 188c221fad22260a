package tourlens.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tourlens.io.file.Limits;
import tourlens.io.table.ClockTime;
import tourlens.io.table.NumberParser;
import tourlens.model.BadInputException;
import tourlens.model.TimeWindow;
import tourlens.model.Unit;

/** Writes values exactly, and reads them as a user types them. An empty cell stands for the value that is passed as {@code none}. */
record CellText(Unit unit) {
    static final double MINUTE = 60;
    static final double HOUR = 3600;

    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern DURATION =
            Pattern.compile("(?i)(?:([\\d.,]++) *+h *+)?(?:([\\d.,]++) *+min *+)?(?:([\\d.,]++) *+s)?");
    // A minus that follows a digit or a letter, and so is no sign.
    private static final Pattern DASH = Pattern.compile("(?<=[\\p{Alnum}.])-|(?<= )-(?= )|^-|-$|–| to ");

    static String number(double value, double none) {
        return value == none ? "" : number(value);
    }

    static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
    }

    static double signed(String text) {
        double value = NumberParser.ungrouped(text);
        if (!(Math.abs(value) <= Limits.LARGEST_VALUE)) {
            throw refusal(text, "is not a number");
        }
        return value;
    }

    static double amount(String text, double none) {
        if (THOUSANDS_OR_DECIMALS.matcher(text).matches()) {
            throw refusal(text, "reads two ways. Leave the comma out, or write a decimal point");
        }
        double value = text.isEmpty() ? none : signed(text);
        if (value < 0) {
            throw refusal(text, "is negative");
        }
        return value;
    }

    static int count(String text, int none) {
        double value = amount(text, none);
        if (value != Math.rint(value) || value > Integer.MAX_VALUE) {
            throw refusal(text, "is not a whole number");
        }
        return (int) value;
    }

    /** In the largest unit that divides it. */
    String duration(double value, double none) {
        if (value == none || unit == Unit.PLAIN) {
            return number(value, none);
        }
        if (value % MINUTE != 0) {
            return number(value) + " s";
        }
        String minutes = value % HOUR == 0 ? "" : number(value % HOUR / MINUTE) + " min";
        return value < HOUR && value > 0 ? minutes : (number(Math.floor(value / HOUR)) + " h " + minutes).strip();
    }

    /** {@code bare} is the length of what a number without a unit counts. */
    double duration(String text, double bare, double none) {
        if (text.isEmpty() || unit == Unit.PLAIN) {
            return amount(text, none);
        }
        if (!Double.isNaN(NumberParser.ungrouped(text))) {
            return bare * amount(text, none);
        }
        Matcher parts = DURATION.matcher(text);
        if (!parts.matches()) {
            throw refusal(text, "is not a length of time, such as 12 min or 8 h 30 min");
        }
        IntToDoubleFunction part = group -> amount(Objects.requireNonNullElse(parts.group(group), ""), 0);
        return HOUR * part.applyAsDouble(1) + MINUTE * part.applyAsDouble(2) + part.applyAsDouble(3);
    }

    String moment(double value) {
        if (Double.isInfinite(value)) {
            return "";
        }
        if (unit == Unit.PLAIN) {
            return number(value);
        }
        double seconds = value - MINUTE * Math.floor(value / MINUTE);
        String clock = unit.moment(value);
        return seconds == 0
                ? clock
                : clock.substring(0, 5) + (seconds < 10 ? ":0" : ":") + number(seconds) + clock.substring(5);
    }

    double moment(String text, double none) {
        if (text.isEmpty()) {
            return none;
        }
        if (unit == Unit.PLAIN) {
            return signed(text);
        }
        double value = ClockTime.parse(text.matches("\\d{1,2}") ? text + ":00" : text);
        if (Double.isNaN(value)) {
            throw refusal(text, "is not a time of day, such as 09:30");
        }
        return value;
    }

    String windows(List<TimeWindow> windows) {
        return windows.stream()
                .filter(TimeWindow::isLimited)
                .map(window -> moment(window.start()) + "–" + moment(window.end()))
                .collect(Collectors.joining("; "));
    }

    List<TimeWindow> windows(String text) {
        return Arrays.stream(text.split(";"))
                .filter(part -> !part.isBlank())
                .map(part -> window(part.strip()))
                .toList();
    }

    /** Either end may be left out. */
    TimeWindow window(String text) {
        String[] ends = text.contains("–") ? text.split("–", -1) : DASH.split(text.isEmpty() ? "-" : text, -1);
        if (ends.length != 2) {
            throw refusal(text, "is not a time window, such as " + exampleWindow());
        }
        double start = moment(ends[0].strip(), Double.NEGATIVE_INFINITY);
        double end = moment(ends[1].strip(), Double.POSITIVE_INFINITY);
        if (end < start) {
            throw refusal(text, "ends before it starts");
        }
        return new TimeWindow(start, end);
    }

    String exampleWindow() {
        return unit == Unit.PLAIN ? "100-250" : "08:00-12:00";
    }

    static BadInputException refusal(String text, String fault) {
        return new BadInputException("\"" + text + "\" " + fault + ".");
    }
}
