package tourlens.io.table.travel;

import java.util.regex.Pattern;
import tourlens.io.file.Excerpt;
import tourlens.io.file.Limits;
import tourlens.io.table.Amount;
import tourlens.io.table.AmountUnit;
import tourlens.io.table.DurationParser;
import tourlens.io.table.Heading;
import tourlens.io.table.NumberParser;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;

/** Reads a travel table's cells as seconds, or as metres. */
record LegCells(Sheet sheet, LegUnit unit, DurationParser durations) {
    private static final Pattern NO_WAY = Pattern.compile("(?i)null|inf|infinity|∞|unreachable|no (way|route)");

    static LegCells under(Sheet sheet, Heading heading, LegUnit unit, NumberParser numbers) {
        return new LegCells(
                sheet,
                unit,
                new DurationParser(
                        numbers,
                        unit.size(),
                        DurationParser.under(heading, numbers).minutesAndSeconds()));
    }

    /** Whether a cell shows how the table writes its legs. */
    static boolean isTypical(String cell) {
        return cell.matches("0*[.,:]?0*[1-9].*|[0:]+[1-9].*");
    }

    /** NaN if the cell is empty, and infinite if it says that there is no way. */
    double in(Row row, int column) {
        String cell = row.cell(column);
        if (!cell.isEmpty()
                && !Character.isDigit(cell.charAt(0))
                && NO_WAY.matcher(cell).matches()) {
            return Double.POSITIVE_INFINITY;
        }
        if (NumberParser.isNothing(cell)) {
            return Double.NaN;
        }
        double value = unit.isDistance() ? metres(row, cell) : durations.parse(row, cell);
        if (!(value >= 0 && value <= Limits.LARGEST_VALUE)) {
            throw sheet.fault(
                    row,
                    Excerpt.quoted(cell) + " in column " + (column + 1) + " is not a "
                            + (unit.isDistance() ? "distance" : "travel time") + ". Give " + unit.word()
                            + ", 0 or more.");
        }
        return value;
    }

    private double metres(Row row, String cell) {
        Amount amount = Amount.in(cell).orElse(new Amount(cell, ""));
        double size = amount.word().isEmpty()
                ? unit.size()
                : amount.unit()
                        .filter(own -> !own.isLoad())
                        .map(own -> own.in(AmountUnit.METRES, 1))
                        .orElse(Double.NaN);
        return durations.numbers().parse(row, amount.number()) * size;
    }
}
