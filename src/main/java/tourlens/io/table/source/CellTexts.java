package tourlens.io.table.source;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import tourlens.io.file.TextFile;
import tourlens.io.table.ClockTime;
import tourlens.io.table.NumericTime;

/** Gives a workbook's cell the text that it would have in a clean CSV file. */
record CellTexts(boolean from1904) {
    /** Quoted text, escaped signs, and colours or locales in brackets; "[h]" stays. */
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\]]*+]");

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);
    private static final int LAST_DAY = 2_958_465;
    private static final int LONGEST_FORMAT = 255;

    String of(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(number.doubleValue(), formatOf(cell));
        }
        if (cell.getType() == CellType.FORMULA
                && value == null
                && !cell.getFormula().isEmpty()
                && cell.getRawValue() == null) {
            // No spreadsheet has worked it out yet. As an empty cell it would pass for "no value".
            return "=" + cell.getFormula();
        }
        String text = value == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : value.toString();
        return TextFile.tidy(text.contains("_x") ? unescaped(text) : text).strip();
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** Built-in formats have only a number in the file. */
    private static String formatOf(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 17) || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58)) {
            return "yyyy";
        }
        if ((id >= 18 && id <= 21) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47)) {
            return "h";
        }
        String format = id == 22 ? "yyyy h" : id == 0 ? "" : Objects.requireNonNullElse(cell.getDataFormatString(), "");
        return format.length() > LONGEST_FORMAT
                ? ""
                : DECORATION
                        .matcher(format.toLowerCase(Locale.ROOT))
                        .replaceAll("")
                        .replace("general", "")
                        .replace("standard", "");
    }

    private String number(double value, String format) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        boolean dated = format.contains("y") || format.contains("d");
        boolean timed = format.contains("h") || format.contains("s") || format.contains("[m");
        if ((dated || timed) && value >= 0 && value <= LAST_DAY) {
            return moment(Math.round(value * ClockTime.DAY * 1000), dated, timed);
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
