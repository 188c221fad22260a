package tourlens.io.table.stops;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import tourlens.io.file.Excerpt;
import tourlens.io.table.Field;
import tourlens.io.table.NumberParser;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.Warnings;
import tourlens.io.table.columns.Columns;
import tourlens.io.table.columns.StopType;
import tourlens.model.Route;

/** Reads the {@code sequence} column. */
record DriverOrder(Sheet sheet, Columns columns) {

    /** The depot's row comes first. Empty, with a warning, if the numbers do not make one whole tour. */
    Optional<Route> of(List<Row> rows, Warnings warnings) {
        List<Row> dropOffs = rows.subList(1, rows.size());
        if (dropOffs.stream().allMatch(row -> columns.cell(row, Field.SEQUENCE).isEmpty())) {
            return Optional.empty();
        }
        if (dropOffs.stream()
                        .map(row -> columns.cell(row, Field.VEHICLE))
                        .filter(cell -> !cell.isEmpty())
                        .distinct()
                        .count()
                > 1) {
            warnings.add(sheet.name()
                    + " holds the routes of several vehicles. To see them again, give this file as the proposed"
                    + " plan too, and the same vehicles or capacity.");
            return Optional.empty();
        }
        NavigableMap<Double, Integer> stops = new TreeMap<>();
        for (int stop = 1; stop < rows.size(); stop++) {
            Row row = rows.get(stop);
            double position = position(row);
            if (Double.isNaN(position) || stops.put(position, stop) != null) {
                warnings.add(sheet.place(row.number()) + ": the number under "
                        + Excerpt.quoted(columns.heading(Field.SEQUENCE))
                        + (Double.isNaN(position) ? " is missing" : " is used twice")
                        + ", so the driver's order is left out.");
                return Optional.empty();
            }
        }
        // A tour is a cycle: where the depot has a number among the others, the stops after it come first.
        double depot = position(rows.get(0));
        double start = Double.isNaN(depot) ? Double.NEGATIVE_INFINITY : depot;
        return Optional.of(
                Route.of(Stream.concat(stops.tailMap(start).values().stream(), stops.headMap(start).values().stream())
                        .toList()));
    }

    private double position(Row row) {
        String cell = columns.cell(row, Field.SEQUENCE);
        double position = NumberParser.ungrouped(cell);
        if (!cell.isEmpty() && Double.isNaN(position) && StopType.isOwnWord(cell)) {
            throw columns.fault(
                    row,
                    Field.SEQUENCE,
                    "is not a number. If the column is not the driver's order, say --column sequence= .");
        }
        return position;
    }
}
