package tourlens.io.table.source;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tourlens.io.file.TextFile;
import tourlens.io.table.AmountUnit;
import tourlens.io.table.ClockTime;
import tourlens.io.table.DurationParser;
import tourlens.io.table.NumberParser;
import tourlens.io.table.NumericTime;

/** Gives a workbook's cell the text that it would have in a clean CSV file. */
record CellTexts(boolean from1904) {
    /** Quoted text, escaped signs, and colours or locales in brackets; "[h]" stays. */
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\]]*+]");

    private static final Pattern TRAILING_LITERAL = Pattern.compile("(?:\"[^\"]*+\"|\\\\.)++ *+$");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);
    private static final int LAST_DAY = 2_958_465;
    private static final int LONGEST_FORMAT = 255;

    static String ofText(String text) {
        return TextFile.tidy(text.contains("_x") ? unescaped(text) : text).strip();
    }

    /** A unit that the format shows after the number, as in {@code 0 "min"}, becomes part of the text. */
    String ofNumber(String raw, String formatCode) {
        double value = NumberParser.ungrouped(raw);
        if (Double.isNaN(value)) {
            return ofText(raw);
        }
        if (formatCode.isEmpty() || formatCode.length() > LONGEST_FORMAT) {
            return number(value, "");
        }
        String code = formatCode.toLowerCase(Locale.ROOT);
        Matcher literal = TRAILING_LITERAL.matcher(code.split(";", 2)[0]);
        String word = literal.find() ? literal.group().replaceAll("[\"\\\\ .]", "") : "";
        String format =
                DECORATION.matcher(code).replaceAll("").replace("general", "").replace("standard", "");
        String text = number(value, format);
        boolean unit = DurationParser.secondsIn(word).isPresent()
                || AmountUnit.named(word).isPresent();
        return unit && !text.contains(":") ? text + " " + word : text;
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** Built-in formats have only a number in the file. Only those of dates and times matter. */
    static String builtInFormat(int id) {
        if ((id >= 14 && id <= 17) || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58)) {
            return "yyyy";
        }
        if (id == 18 || id == 20 || id == 32) {
            return "h:mm";
        }
        if (id == 19 || id == 21 || (id >= 33 && id <= 35) || (id >= 45 && id <= 47)) {
            return "h:mm:ss";
        }
        return id == 22 ? "yyyy h" : "";
    }

    private String number(double value, String format) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        boolean dated = format.contains("y") || format.contains("d");
        boolean timed = format.contains("h") || format.contains("s") || format.contains("[m");
        if ((dated || timed) && value >= 0 && value <= LAST_DAY) {
            String moment = moment(Math.round(value * ClockTime.DAY * 1000), dated, timed);
            // As the cell shows it, since "5:00" under a heading of minutes is not five hours.
            return format.contains("h") && !format.contains("s")
                    ? moment.replaceFirst("^(\\d+:\\d\\d):00$", "$1")
                    : moment;
        }
        String plain = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        // The format 000 shows the id 7 as 007.
        boolean padded = format.length() > plain.length() && format.matches("0+") && plain.matches("\\d+");
        return padded ? "0".repeat(format.length() - plain.length()) + plain : plain;
    }

    private String moment(long millis, boolean dated, boolean timed) {
        Duration time = Duration.ofMillis(millis);
        // Times without a date run into the first days of the calendar when they pass midnight.
        if (time.toDays() < (dated ? 2 : 365)) {
            return clock(time);
        }
        LocalDate day = (from1904 ? DAY_ZERO_1904 : NumericTime.DAY_ZERO).plusDays(time.toDays());
        Duration ofDay = time.minusDays(time.toDays());
        return timed || !ofDay.isZero() ? day + " " + clock(ofDay) : day.toString();
    }

    private static String clock(Duration time) {
        String clock = String.format(
                Locale.ROOT, "%02d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
        return time.toMillisPart() == 0 ? clock : String.format(Locale.ROOT, "%s.%03d", clock, time.toMillisPart());
    }
}
