package tourlens.io.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.io.file.TextFile;
import tourlens.model.BadInputException;

/**
 * Rows of text, whichever format they came from.
 *
 * @param name the file, and the worksheet if there are several
 * @param rowWord what the format calls a row
 * @param source gives the rows that have content, as often as it is asked
 * @param pointIsDecimal whether "1.234" may be taken for a fraction when no other number shows the file's convention
 */
public record Sheet(
        String name, String rowWord, Supplier<Stream<Row>> source, boolean pointIsDecimal, List<String> warnings) {
    /** How far down a header is looked for. */
    public static final int TOP_ROWS = 50;

    public static List<String> warningsOf(Path file, TextFile.Decoded decoded) {
        return decoded.assumed().stream()
                .map(charset -> file + " is not Unicode and was read as " + charset + ". If names look wrong, save it"
                        + " as UTF-8, or name its code page, as in --column encoding=windows-1250.")
                .toList();
    }

    /** Whether a heading near the top names latitudes. */
    public boolean hasCoordinates() {
        return top().stream()
                .filter(row -> Field.namedIn(row) > 1)
                .flatMap(row -> row.cells().stream())
                .map(Heading::of)
                .anyMatch(heading -> Field.LAT.isNamedBy(heading) || Field.LAT_LNG.isNamedBy(heading));
    }

    public Stream<Row> rows() {
        return source.get();
    }

    public Stream<Row> below(Row header) {
        return rows().filter(row -> row.number() > header.number());
    }

    /** The header joined with the row of units below it, if there is one. */
    public Row withUnits(Row header) {
        return below(header)
                .findFirst()
                // On its own, "S" is more likely the first stop's id than seconds.
                .filter(next -> next.filled() > 1 || next.cell(0).isEmpty())
                .filter(next -> next.cells().stream().allMatch(Heading::isUnit))
                .map(units -> new Row(
                        units.number(),
                        IntStream.range(0, header.cells().size())
                                .mapToObj(column -> Heading.joined(header.cell(column), units.cell(column)))
                                .toList()))
                .orElse(header);
    }

    public List<Row> top() {
        return rows().limit(TOP_ROWS).toList();
    }

    public String place(int row) {
        return name + ", " + rowWord + " " + row;
    }

    public BadInputException fault(Row row, String cause) {
        return new BadInputException(place(row.number()) + ": " + cause);
    }
}
