package tourlens.io.table.stops;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tourlens.io.table.Field;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.Warnings;

/** Finds the depot among a route's rows. */
record DepotFinder(Sheet sheet, Columns columns) {

    /** The depot's row, then the drop-offs'. Rows that come back to the depot, as in an export, are left out. */
    List<Row> first(List<Row> rows, Warnings warnings) {
        Row depot = rows.stream().filter(this::isMarked).findFirst().orElse(rows.get(0));
        List<Row> ordered = new ArrayList<>(List.of(depot));
        for (Row row : rows) {
            if (row.number() == depot.number()) {
                continue;
            }
            boolean again = isSamePlace(row, depot);
            boolean marked = isMarked(row);
            if (marked && !again) {
                throw sheet.fault(
                        row,
                        "this is a second depot, after that in " + sheet.rowWord() + " " + depot.number()
                                + ". A route has one; tell routes apart in a column headed route.");
            }
            if (again && (marked || columns.cell(row, Field.TYPE).equalsIgnoreCase("return"))) {
                continue;
            }
            if (again && row.equals(rows.get(rows.size() - 1))) {
                warnings.add(
                        sheet.place(row.number()) + " is a duplicate of the depot and was read as the return to it.");
            } else {
                ordered.add(row);
            }
        }
        return ordered;
    }

    private boolean isMarked(Row row) {
        return columns.has(Field.TYPE)
                && StopType.marksDepot(columns.heading(Field.TYPE), columns.cell(row, Field.TYPE));
    }

    private boolean isSamePlace(Row row, Row depot) {
        return Stream.of(
                        columns.has(Field.ID) ? Field.ID : Field.NAME,
                        Field.LAT,
                        Field.LNG,
                        Field.LAT_LNG,
                        Field.PLANE_X,
                        Field.PLANE_Y)
                .allMatch(field -> columns.cell(row, field).equals(columns.cell(depot, field)));
    }
}
