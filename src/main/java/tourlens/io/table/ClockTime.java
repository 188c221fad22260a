package tourlens.io.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a time of day: "9:00", "09:00:00", "9 am", "9.30 Uhr", "9h30", "25:30" or "01:30 +1". */
public final class ClockTime {
    public static final double DAY = 86_400;

    private static final Pattern TIME = Pattern.compile("(?<hour>\\d{1,3})"
            + "(?:(?:[:.]| ?h ?)(?<minute>[0-5]\\d)(?:[:.](?<second>[0-5]\\d(?:[.,]\\d++)?))?)?"
            + "(?: *+(?:(?<half>[ap])\\.? ?(?:m\\.?)?|h|hrs|hs|uhr|uur|u))?"
            + "(?: ++\\(?(?<days>[+-]\\d{1,3})d?\\)?)?");

    private ClockTime() {}

    /** Seconds from midnight; NaN if the text is no time of day, or only a number. */
    public static double parse(String text) {
        String lower = NumberParser.narrow(text).toLowerCase(Locale.ROOT);
        if (lower.indexOf('時') >= 0 || lower.indexOf('时') >= 0) {
            lower = lower.replaceFirst("[時时]$", ":00").replaceFirst("[時时](\\d\\d)分?$", ":$1");
        }
        if (lower.equals("noon") || lower.equals("midnight")) {
            return lower.equals("noon") ? DAY / 2 : 0;
        }
        Matcher time = TIME.matcher(lower);
        if (!time.matches() || !Double.isNaN(NumberParser.ungrouped(text))) {
            return Double.NaN;
        }
        double hour = part(time, "hour");
        String half = time.group("half");
        if (hour >= 48 || (half != null && hour > 12 && half.equals("a"))) {
            return Double.NaN;
        }
        if (half != null) {
            hour = hour % 12 + (half.equals("p") ? 12 : 0);
        }
        return part(time, "days") * DAY + hour * 3600 + part(time, "minute") * 60 + part(time, "second");
    }

    private static double part(Matcher time, String name) {
        String text = time.group(name);
        return text == null ? 0 : NumberParser.ungrouped(text);
    }
}
