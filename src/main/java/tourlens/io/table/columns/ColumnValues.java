package tourlens.io.table.columns;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import tourlens.io.table.Amount;
import tourlens.io.table.AmountUnit;
import tourlens.io.table.ClockTime;
import tourlens.io.table.Field;
import tourlens.io.table.NumberParser;
import tourlens.io.table.Row;
import tourlens.io.table.WindowText;

/** What a column's cells look like. It backs or overrules the heading, and stands in for one that says nothing. */
final class ColumnValues {
    private static final int SAMPLE = 200;
    private static final Pattern DEGREES = Pattern.compile("[+-]?\\d{1,3}[.,]\\d{3,}");
    private static final Pattern CLOCK = Pattern.compile("(?i).*(\\d[:h]\\d\\d|\\d ?(h|[ap]m)\\b).*");

    private static final Pattern TIME_IN_TEXT = Pattern.compile(
            "(?i)\\b(before|after|by|until|between|closed|closes|vor|nach|bis|avant) \\d\\d?( ?[ap]m|[:.h]\\d\\d|h| uhr| ?- ?\\d| and \\d)");

    private final List<Row> rows;
    private final int column;
    private final List<String> sample;

    ColumnValues(List<Row> rows, int column) {
        this.rows = rows;
        this.column = column;
        this.sample = filled().limit(SAMPLE).toList();
    }

    Stream<String> filled() {
        return rows.stream().map(row -> row.cell(column)).filter(cell -> !NumberParser.isNothing(cell));
    }

    boolean isEmpty() {
        return sample.isEmpty();
    }

    /** Whether at least this share of the cells could belong to the field. */
    boolean fit(Field field, double share) {
        return sample.stream().filter(cell -> fits(field, cell)).count() >= Math.max(1, share * sample.size());
    }

    boolean allFit(Field field) {
        return !isEmpty() && filled().allMatch(cell -> fits(field, cell));
    }

    private static boolean fits(Field field, String cell) {
        return switch (field) {
            case LAT, LNG -> !Double.isNaN(PositionText.degrees(cell, field == Field.LAT ? "NS" : "EW"));
            case LAT_LNG -> PositionText.pair(cell, false).isPresent();
            case SERVICE -> cell.matches("(?i)(pt)?[\\d.,¼½¾=].{0,24}");
            case WINDOW_START, WINDOW_END, RELEASE -> isTime(cell) || WindowText.isOpen(cell);
            case WINDOW -> WindowText.isOpen(cell) || isWindow(cell) || WindowText.isHalfDay(cell);
            case DEMAND, PICKUP -> Amount.in(cell).isPresent();
            case SEQUENCE, PENALTY -> NumberParser.ungrouped(cell) >= 0;
            case PRIORITY -> cell.matches("\\d{1,6}");
            case TYPE -> !StopType.isOwnWord(cell) || cell.matches("(?i)[pd]");
            case VISIT -> StopType.saysWhetherToVisit(cell);
            case UOM -> AmountUnit.named(cell).filter(AmountUnit::isLoad).isPresent();
            default -> true;
        };
    }

    private static boolean isTime(String cell) {
        return cell.length() < 40
                && (CLOCK.matcher(cell).matches() || cell.matches("(?i)[\\d.,/ -]+(uhr|uur)?|noon|\\d+[時时].*"));
    }

    private static boolean isWindow(String cell) {
        List<WindowText> windows = WindowText.allIn(cell);
        return !windows.isEmpty()
                && windows.stream()
                        .flatMap(window -> Stream.of(window.start(), window.end()))
                        .allMatch(end -> end.isEmpty() || isTime(end));
    }

    /** Whether most cells are a window with clock times, such as 9:00-12:00. */
    boolean areWindows() {
        return most(cell -> cell.length() < 100 && CLOCK.matcher(cell).matches() && isWindow(cell));
    }

    boolean anyIsWindow() {
        return sample.stream()
                .anyMatch(cell -> cell.length() < 100 && CLOCK.matcher(cell).matches() && isWindow(cell));
    }

    /** Whether every row has the same, as where each order repeats its depot. */
    boolean areConstant() {
        return sample.size() > 1 && sample.stream().distinct().count() == 1;
    }

    /** Whether they are words such as depot, pickup and delivery, and not only the last. */
    boolean areTypes() {
        return allFit(Field.TYPE)
                && sample.stream().distinct().count() > 1
                && filled().anyMatch(
                                cell -> StopType.isPickup(cell) || StopType.markOf("", cell) == StopType.Mark.SURE);
    }

    /** Whether some text asks for a time, as in "before 10". */
    boolean mentionTimes() {
        return sample.stream()
                .anyMatch(cell ->
                        cell.length() < 200 && TIME_IN_TEXT.matcher(cell).find());
    }

    boolean areClockTimes() {
        return !isEmpty() && sample.stream().allMatch(cell -> !Double.isNaN(ClockTime.parse(cell)));
    }

    /** Whether no row has a later time here than in the other column, and some row has an earlier one. */
    boolean comeBefore(ColumnValues other) {
        double[] gaps = rows.stream()
                .limit(SAMPLE)
                .mapToDouble(row -> ClockTime.parse(row.cell(other.column)) - ClockTime.parse(row.cell(column)))
                .filter(gap -> !Double.isNaN(gap))
                .toArray();
        return DoubleStream.of(gaps).allMatch(gap -> gap >= 0)
                && DoubleStream.of(gaps).anyMatch(gap -> gap > 0);
    }

    /** Whether no cell is repeated, and nearly every row has one. A depot or a sum may lack it. */
    boolean tellRowsApart() {
        long count = filled().count();
        return count > 0 && count >= rows.size() - 2 && filled().distinct().count() == count;
    }

    boolean arePositions() {
        return most(PositionText::isPair);
    }

    /** Whether they are precise numbers within the range of degrees. */
    boolean areDegrees() {
        return most(cell -> DEGREES.matcher(cell).matches()) && largest() <= 180;
    }

    double largest() {
        return sample.stream()
                .mapToDouble(cell -> Math.abs(NumberParser.ungrouped(cell)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Whether they can be the places 0, 1, 2… of an order, which order numbers such as 10021 cannot. */
    boolean areRanks() {
        double least = sample.stream()
                .mapToDouble(NumberParser::ungrouped)
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
        return least <= Math.max(10, rows.size());
    }

    private boolean most(Predicate<String> test) {
        return 2 * sample.stream().filter(test).count() > sample.size();
    }
}
