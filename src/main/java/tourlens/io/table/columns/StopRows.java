package tourlens.io.table.columns;

import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import tourlens.io.file.Excerpt;
import tourlens.io.table.Answers;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.TableSize;
import tourlens.model.BadInputException;

/**
 * The rows below a stop table's header, with the user's corrections.
 *
 * @param all skipped ones too
 */
public record StopRows(Sheet sheet, Header header, List<Row> all, Set<Integer> skipped) {
    public static StopRows of(Sheet sheet, Answers answers) {
        Header header = Header.of(sheet, answers);
        TableSize size = new TableSize(sheet.name());
        NavigableMap<Integer, Row> corrected = new TreeMap<>();
        List<Row> rows = sheet.below(header.row())
                .filter(row -> !row.repeats(header.row()))
                .map(size::counted)
                .toList();
        if (rows.isEmpty()) {
            throw noStops(sheet);
        }
        Set<Integer> skipped = answers.skippedRows();
        List<Answers.Correction> corrections = answers.corrections();
        if (skipped.isEmpty() && corrections.isEmpty()) {
            return new StopRows(sheet, header, rows, skipped);
        }
        rows.forEach(row -> corrected.put(row.number(), row));
        for (Answers.Correction correction : corrections) {
            Row row = corrected.get(correction.row());
            int column = header.headings().indexOf(correction.heading());
            if (row == null || column < 0) {
                throw new BadInputException(sheet.name() + " has no cell in " + sheet.rowWord() + " " + correction.row()
                        + " under " + Excerpt.quoted(correction.heading()) + " to correct.");
            }
            corrected.put(row.number(), row.withCell(column, correction.text()));
        }
        for (int number : skipped) {
            if (!corrected.containsKey(number)) {
                throw new BadInputException(
                        sheet.name() + " has no stop in " + sheet.rowWord() + " " + number + " to skip.");
            }
        }
        return new StopRows(sheet, header, List.copyOf(corrected.values()), skipped);
    }

    public static BadInputException noStops(Sheet sheet) {
        return new BadInputException(sheet.name() + " holds no stops. It needs headings such as id, lat and lng, and a"
                + " row for each stop below them.");
    }

    public List<Row> kept() {
        return skipped.isEmpty()
                ? all
                : all.stream().filter(row -> !skipped.contains(row.number())).toList();
    }
}
