package tourlens.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import tourlens.io.file.Excerpt;
import tourlens.io.file.Limits;
import tourlens.model.BadInputException;

/** A travel table with ids as its first row and column. A row holds the times from its place. */
record SquareTrips(PlaceIds places, List<double[]> rows) implements Trips {
    private static final double[] NO_ROW = {};
    private static final int MOST_HEADER_ROWS = 4;

    static SquareTrips read(Sheet sheet, Answers answers) {
        Row header = header(sheet);
        Row first = sheet.below(header).findFirst().orElseThrow();
        int idColumn = firstFilled(first);
        // Some programs write no corner cell, so that the header is one cell short.
        boolean cornerless = header.cells().size() == first.cells().size() - 1
                && header.cell(idColumn).equals(first.cell(idColumn));
        PlaceIds places = columns(sheet, header, cornerless ? idColumn : idColumn + 1);
        Numbers numbers = new Numbers(sheet, answers, () -> sheet.below(header)
                .flatMap(row -> row.cells().stream().skip(idColumn + 1L)));
        Durations durations = Durations.under(Heading.of(cornerless ? "" : header.cell(idColumn)), numbers);
        List<double[]> rows = new ArrayList<>(Collections.nCopies(places.size(), NO_ROW));
        sheet.below(header)
                .filter(row -> (row.filled() > 1 && !row.isTotal())
                        || places.find(row.cell(idColumn)).isPresent())
                .forEach(row -> {
                    String id = row.cell(idColumn);
                    int from = places.find(id)
                            .orElseThrow(() -> sheet.fault(
                                    row,
                                    Excerpt.quoted(id)
                                            + " heads this row but no column. A square table has the same ids in"
                                            + " its first row and column; a long one has the headings from, to and"
                                            + " seconds."));
                    if (rows.get(from).length > 0) {
                        throw sheet.fault(row, Excerpt.quoted(id) + " heads an earlier row too. Remove one.");
                    }
                    if (row.cells().stream().skip(idColumn + 1L + places.size()).anyMatch(cell -> !cell.isEmpty())) {
                        throw sheet.fault(row, "it has more times than the first row has ids.");
                    }
                    double[] times = new double[places.size()];
                    Arrays.setAll(times, to -> to == from ? 0 : Trips.timeIn(sheet, row, idColumn + 1 + to, durations));
                    rows.set(from, times);
                });
        return new SquareTrips(places, rows);
    }

    /** The first row that is about as wide as the widest, and lists the next row's id if any does. Above are titles. */
    private static Row header(Sheet sheet) {
        List<Row> top = sheet.top();
        long widest = top.stream().mapToLong(Row::filled).max().orElse(0);
        List<Integer> wide = IntStream.range(0, top.size() - 1)
                .filter(index -> top.get(index).filled() >= Math.max(2, widest - 2))
                .limit(MOST_HEADER_ROWS)
                .boxed()
                .toList();
        return wide.stream()
                .filter(index ->
                        top.get(index).cells().contains(top.get(index + 1).firstText()))
                .findFirst()
                .or(() -> wide.stream().findFirst())
                .map(top::get)
                .orElseThrow(() -> new BadInputException(sheet.name() + " holds no travel times. Give a square table"
                        + " with ids as its first row and column, or a long one with the headings from, to and"
                        + " seconds."));
    }

    private static int firstFilled(Row row) {
        return (int) row.cells().stream().takeWhile(String::isEmpty).count();
    }

    private static PlaceIds columns(Sheet sheet, Row header, int start) {
        Limits.checkStops(sheet.place(header.number()), header.filled() - 1);
        PlaceIds places = new PlaceIds();
        for (int column = start; !header.cell(column).isEmpty(); column++) {
            if (places.add(header.cell(column)) != column - start) {
                throw sheet.fault(
                        header,
                        Excerpt.quoted(header.cell(column)) + " heads two columns. The first row of a"
                                + " square table lists each id once.");
            }
        }
        return places;
    }

    @Override
    public double time(int from, int to) {
        double[] times = rows.get(from);
        return to < times.length ? times[to] : Double.NaN;
    }
}
