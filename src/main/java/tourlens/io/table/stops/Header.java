package tourlens.io.table.stops;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tourlens.io.file.Limits;
import tourlens.io.table.Answers;
import tourlens.io.table.Field;
import tourlens.io.table.Heading;
import tourlens.io.table.NumberParser;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.model.BadInputException;

/**
 * The row that names a stop table's columns.
 *
 * @param row above every row, with no cells, if the table starts with its first stop
 * @param headings all different, and none empty
 */
record Header(Row row, List<String> headings) {
    private static final Row ABSENT = new Row(-1, List.of());

    static Header of(Sheet sheet, Answers answers) {
        List<Row> top = sheet.top();
        long widest = top.stream().mapToLong(Row::filled).max().orElse(0);
        int firstStop = firstWithNumbers(top, widest);
        Row row = top.stream()
                .filter(candidate -> candidate.number() <= firstStop && isWordy(candidate))
                .filter(candidate -> known(candidate, answers) > 1 || 2 * candidate.filled() > widest)
                .max(Comparator.comparingInt((Row candidate) -> evidence(candidate, answers))
                        .thenComparingInt(candidate -> -candidate.number()))
                .map(sheet::withUnits)
                .orElse(ABSENT);
        int widthOfRows = top.stream().mapToInt(Row::width).max().orElse(0);
        int width = row.equals(ABSENT) ? widthOfRows : row.width();
        if (width > Limits.COLUMNS) {
            throw new BadInputException(sheet.name() + " has more columns than the limit of " + Limits.COLUMNS + ".");
        }
        // A separator after the last heading leaves room for a column of notes that has none.
        int withNotes =
                Math.min(Limits.COLUMNS, Math.min(widthOfRows, row.cells().size()));
        return new Header(row, distinct(row, Math.max(width, withNotes)));
    }

    /** How many of a row's cells name a field, or are a heading that the user has given. */
    static int known(Row row, Answers answers) {
        return Field.namedIn(row)
                + (int) answers.given().values().stream()
                        .filter(heading ->
                                !heading.isBlank() && row.cells().stream().anyMatch(heading.strip()::equalsIgnoreCase))
                        .count();
    }

    private static boolean isWordy(Row row) {
        boolean fractions =
                row.cells().stream().limit(Limits.COLUMNS).anyMatch(cell -> cell.matches("-?\\d++[.,]\\d++"));
        return !fractions && (Field.namedIn(row) > 1 || numbersIn(row) == 0);
    }

    /** One known word proves nothing, since a stop may be called "Depot". */
    private static int evidence(Row row, Answers answers) {
        int known = known(row, answers);
        return known > 1 || Field.ID.isNamedBy(Heading.of(row.firstText())) ? known : 0;
    }

    private static int firstWithNumbers(List<Row> top, long widest) {
        return top.stream()
                .filter(row -> numbersIn(row) > 1 && 2 * row.filled() > widest)
                .mapToInt(Row::number)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    private static long numbersIn(Row row) {
        return row.cells().stream()
                .limit(Limits.COLUMNS)
                .filter(cell -> !Double.isNaN(NumberParser.ungrouped(cell)))
                .count();
    }

    private static List<String> distinct(Row row, int width) {
        Set<String> headings = new LinkedHashSet<>();
        for (int column = 0; column < width; column++) {
            String text = row.cell(column).isEmpty()
                    ? "Column " + (column + 1)
                    : row.cell(column).replaceAll("\\s+", " ");
            String heading = text;
            for (int copy = 2; !headings.add(heading); copy++) {
                heading = text + " (" + copy + ")";
            }
        }
        return List.copyOf(headings);
    }
}
