package tourlens.io.table.travel;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.io.file.Limits;
import tourlens.io.file.PlaceIds;
import tourlens.io.table.Heading;
import tourlens.io.table.NumberParser;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.model.BadInputException;

/** Where a square travel table has its ids: in one row, and again in one column. */
record SquareLayout(Row header, int idColumn) {
    private static final int MOST_HEADER_ROWS = 4;

    /**
     * Of the first rows that are about as wide as the widest, the one whose cells come again in a column below it.
     * Above it are titles. Where nothing tells, the first such row and the first column.
     */
    static SquareLayout of(Sheet sheet) {
        List<Row> top = sheet.top();
        long widest = top.stream().mapToLong(Row::filled).max().orElse(0);
        return IntStream.range(0, top.size() - 1)
                .filter(index -> top.get(index).filled() >= Math.max(2, widest - 2))
                .limit(MOST_HEADER_ROWS)
                .boxed()
                .flatMap(index -> guesses(sheet, top.get(index), top.subList(index + 1, top.size())))
                .max(Comparator.comparingLong(Guess::sharedIds))
                .orElseThrow(() -> new BadInputException(sheet.name() + " holds no travel times. Give a square table"
                        + " with ids as its first row and column, or a long one with the headings from, to and"
                        + " seconds."))
                .layout();
    }

    /** The cell that may name the unit: the heading of the ids, or of a column of names before them. */
    Heading corner(Row first) {
        Heading ofIds = Heading.of(header.cell(idColumn));
        boolean names = Double.isNaN(NumberParser.ungrouped(first.cell(0))) && !NumberParser.isNothing(first.cell(0));
        return ofIds.unit().isEmpty() && !LegUnit.namesDistance(ofIds) && names ? Heading.of(header.cell(0)) : ofIds;
    }

    private record Guess(SquareLayout layout, long sharedIds) {}

    private static Stream<Guess> guesses(Sheet sheet, Row listed, List<Row> below) {
        Limits.checkStops(sheet.place(listed.number()), listed.filled() - 1);
        Row first = below.get(0);
        int start = (int) first.cells().stream().takeWhile(String::isEmpty).count();
        Row header = withCorner(sheet, listed, first, start);
        PlaceIds headings = new PlaceIds();
        header.cells().forEach(headings::add);
        return IntStream.range(start, first.width())
                .mapToObj(column -> new Guess(
                        new SquareLayout(header, column),
                        below.stream()
                                .map(row -> row.cell(column))
                                // Small times may look like ids, but a column of times lacks that of its own heading.
                                .filter(cell -> !cell.isEmpty() && !cell.equals(header.cell(column)))
                                .flatMapToInt(cell -> headings.find(cell).stream())
                                .distinct()
                                .count()));
    }

    /** Some programs write no corner cell, so that the header is one cell short and starts with an id. */
    private static Row withCorner(Sheet sheet, Row header, Row first, int start) {
        boolean cornerless = header.cells().size() == first.cells().size() - 1
                && sheet.below(header).anyMatch(row -> row.cell(start).equals(header.cell(start)));
        return cornerless
                ? new Row(
                        header.number(),
                        Stream.concat(Stream.of(""), header.cells().stream()).toList())
                : header;
    }
}
