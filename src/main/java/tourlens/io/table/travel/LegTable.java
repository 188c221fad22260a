package tourlens.io.table.travel;

import java.util.List;
import tourlens.io.file.Excerpt;
import tourlens.io.file.PlaceIds;
import tourlens.io.table.DurationParser;
import tourlens.io.table.NumberParser;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.Warnings;
import tourlens.model.TravelCurve;

/** The times in a travel table, between places as its {@link PlaceIds} number them. */
interface LegTable {
    PlaceIds places();

    /** NaN where the table has no time. */
    double time(int from, int to);

    default boolean variesWithTime() {
        return false;
    }

    /** Only for a pair that has a time. */
    default TravelCurve curve(int from, int to) {
        return TravelCurve.constant(time(from, to));
    }

    static void noteUnused(Sheet sheet, List<String> headings, Warnings warnings) {
        if (!headings.isEmpty()) {
            warnings.add(sheet.name() + ": these columns are not used: " + Excerpt.quoted(headings) + ".");
        }
    }

    /** The time in one cell; NaN if the cell is empty. */
    static double timeIn(Sheet sheet, Row row, int column, DurationParser durations) {
        String cell = row.cell(column);
        if (NumberParser.isNothing(cell)) {
            return Double.NaN;
        }
        double time = durations.parse(row, cell);
        if (Double.isNaN(time)) {
            throw sheet.fault(
                    row,
                    Excerpt.quoted(cell) + " in column " + (column + 1)
                            + " is not a travel time. Give seconds, 0 or more.");
        }
        return time;
    }
}
