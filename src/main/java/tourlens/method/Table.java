package tourlens.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small report for people to read. */
public record Table(String title, List<String> columns, List<List<String>> rows) {

    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
    }

    /** The title, then aligned columns that read well both in a terminal and as Markdown. */
    public String toText() {
        int[] widths = new int[columns.size()];
        Arrays.setAll(widths, column -> Stream.concat(Stream.of(columns), rows.stream())
                .mapToInt(row -> Math.max(3, row.get(column).length()))
                .max()
                .orElseThrow());
        List<String> rule = Arrays.stream(widths).mapToObj("-"::repeat).toList();
        return Stream.concat(Stream.of(columns, rule), rows.stream())
                .map(row -> line(row, widths))
                .collect(Collectors.joining("\n", title + "\n\n", "\n"));
    }

    private static String line(List<String> cells, int[] widths) {
        return IntStream.range(0, widths.length)
                .mapToObj(column -> cells.get(column)
                        + " ".repeat(widths[column] - cells.get(column).length()))
                .collect(Collectors.joining(" | ", "| ", " |"));
    }
}
