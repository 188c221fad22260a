package tourlens.io.table.travel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tourlens.io.file.Excerpt;
import tourlens.io.file.PlaceIds;
import tourlens.io.table.AmbiguousValueException;
import tourlens.io.table.Answers;
import tourlens.io.table.Heading;
import tourlens.io.table.NumberParser;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.Warnings;
import tourlens.model.BadInputException;

/** A travel table with ids as a row and as a column, each in any order. A row holds the times from its place. */
final class SquareLegTable implements LegTable {
    private static final double[] NO_ROW = {};

    private final Sheet sheet;
    private final Row header;
    private final int idColumn;
    private final LegUnit unit;
    private final PlaceIds places = new PlaceIds();

    /** Each place's column. */
    private final int[] columns;

    private final List<double[]> rows;

    /** By place, the first cell of its column that is no time. */
    private final Map<Integer, BadInputException> faults = new LinkedHashMap<>();

    private SquareLegTable(Sheet sheet, SquareLayout layout, LegUnit unit) {
        this.sheet = sheet;
        this.unit = unit;
        this.header = layout.header();
        this.idColumn = layout.idColumn();
        this.columns = IntStream.range(0, header.width())
                .filter(column -> column != idColumn && !header.cell(column).isEmpty())
                .toArray();
        this.rows = new ArrayList<>(Collections.nCopies(columns.length, NO_ROW));
        for (int place = 0; place < columns.length; place++) {
            String id = header.cell(columns[place]);
            if (places.add(id) != place) {
                throw sheet.fault(
                        header,
                        Excerpt.quoted(id) + " heads two columns. The first row of a square table lists each id once.");
            }
        }
    }

    static SquareLegTable read(Sheet sheet, Answers answers, Warnings warnings) {
        SquareLayout layout = SquareLayout.of(sheet);
        Row header = layout.header();
        Row first = sheet.below(header).findFirst().orElseThrow();
        Heading corner = layout.corner(first);
        String typical = IntStream.range(0, header.width())
                .filter(column -> column != layout.idColumn())
                .mapToObj(first::cell)
                .filter(LegCells::isTypical)
                .findFirst()
                .orElse("1");
        SquareLegTable legs = new SquareLegTable(sheet, layout, LegUnit.of(answers, corner, typical));
        NumberParser numbers = new NumberParser(sheet, answers, () -> sheet.below(header)
                .flatMap(row -> IntStream.of(legs.columns).mapToObj(row::cell)));
        LegCells cells = LegCells.under(sheet, corner, legs.unit, numbers);
        sheet.below(header).filter(legs::holdsTimes).forEach(row -> legs.add(row, cells));
        legs.leaveOutText(warnings);
        return legs;
    }

    private boolean holdsTimes(Row row) {
        return !row.repeats(header)
                && ((row.filled() > 1 && !row.isTotal() && !Row.isTotal(row.cell(idColumn)))
                        || places.find(row.cell(idColumn)).isPresent());
    }

    private void add(Row row, LegCells cells) {
        String id = row.cell(idColumn);
        int from = places.find(id)
                .orElseThrow(() -> sheet.fault(
                        row,
                        Excerpt.quoted(id) + " heads this row but no column. A square table has the same ids in its"
                                + " first row and column; a long one has the headings from, to and seconds."));
        if (hasRow(from)) {
            throw sheet.fault(row, Excerpt.quoted(id) + " heads an earlier row too. Remove one.");
        }
        if (IntStream.range(header.width(), row.width())
                .anyMatch(column -> column != idColumn && !Double.isNaN(NumberParser.ungrouped(row.cell(column))))) {
            throw sheet.fault(row, "it has more times than the first row has ids.");
        }
        rows.set(
                from,
                IntStream.range(0, columns.length)
                        .mapToDouble(to -> to == from ? 0 : timeIn(row, to, cells))
                        .toArray());
    }

    /** Whether text is a fault or a column of notes shows only once all rows are read. */
    private double timeIn(Row row, int to, LegCells cells) {
        try {
            return faults.containsKey(to) ? Double.NaN : cells.in(row, columns[to]);
        } catch (AmbiguousValueException question) {
            throw question;
        } catch (BadInputException fault) {
            faults.put(to, fault);
            return Double.NaN;
        }
    }

    /** A column that holds text is one of names or notes, unless its heading heads a row too. */
    private void leaveOutText(Warnings warnings) {
        faults.forEach((place, fault) -> {
            if (hasRow(place)) {
                throw fault;
            }
        });
        LegTable.noteUnused(sheet, faults.keySet().stream().map(places::id).toList(), warnings);
    }

    private boolean hasRow(int place) {
        return rows.get(place).length > 0;
    }

    @Override
    public PlaceIds places() {
        return places;
    }

    @Override
    public LegUnit unit() {
        return unit;
    }

    @Override
    public double value(int from, int to) {
        return hasRow(from) ? rows.get(from)[to] : Double.NaN;
    }
}
