package tourlens.io.table.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import tourlens.io.file.Excerpt;
import tourlens.io.file.Limits;
import tourlens.io.table.AmbiguousValueException;
import tourlens.io.table.Answers;
import tourlens.io.table.Row;
import tourlens.io.table.Sheet;
import tourlens.io.table.TableSize;
import tourlens.model.BadInputException;

/** Takes one table from an Excel workbook. */
public final class Workbook {
    /** An empty cell that is merely formatted, far to the right, makes its row as wide as the whole sheet. */
    private static final long MOST_CELLS_SEEN = 100L * Limits.CELLS;

    private final Path file;
    private final CellTexts texts;
    private final TableSize size;
    private long cellsSeen;

    private Workbook(Path file, boolean from1904) {
        this.file = file;
        this.texts = new CellTexts(from1904);
        this.size = new TableSize(file.toString());
    }

    /** The sheet that the answer to {@code question} names; failing that, the only one that suits. */
    public static Sheet read(Path file, Answers answers, String question, Predicate<Sheet> suits) {
        Map<String, Sheet> sheets = sheets(file, answers.to(question));
        List<String> suited = sheets.keySet().stream()
                .filter(name -> suits.test(sheets.get(name)))
                .toList();
        List<String> choices = suited.isEmpty() ? List.copyOf(sheets.keySet()) : suited;
        if (choices.isEmpty()) {
            throw new BadInputException(file + " has only empty sheets.");
        }
        if (choices.size() > 1) {
            throw new AmbiguousValueException(
                    file + " has several sheets that could hold the table.", question, choices);
        }
        return Objects.requireNonNull(sheets.get(choices.get(0)));
    }

    private static Map<String, Sheet> sheets(Path file, Optional<String> wanted) {
        try {
            WorkbookLimits.check(file);
            try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
                return new Workbook(file, book.isDate1904()).withContent(book, wanted);
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage with whichever exception it runs into.
            throw new BadInputException(
                    file + " is a damaged or unfinished workbook. Save it again as .xlsx or CSV.", e);
        }
    }

    private Map<String, Sheet> withContent(ReadableWorkbook book, Optional<String> wanted) throws IOException {
        var all = book.getSheets().toList();
        var chosen = all.stream()
                .filter(sheet -> wanted.map(sheet.getName().strip()::equalsIgnoreCase)
                        .orElse(sheet.getVisibility() == SheetVisibility.VISIBLE))
                .toList();
        if (chosen.isEmpty() && wanted.isPresent()) {
            throw new BadInputException(file + " has no sheet " + Excerpt.quoted(wanted.get()) + ". It has "
                    + Excerpt.quoted(all.stream().map(sheet -> sheet.getName()).toList()) + ".");
        }
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        for (var sheet : chosen) {
            try (var lines = sheet.openStream()) {
                List<Row> rows = lines.map(this::row)
                        .filter(Row::hasContent)
                        .map(size::counted)
                        .toList();
                String name = all.size() > 1 ? file + ", sheet " + sheet.getName() : file.toString();
                if (!rows.isEmpty()) {
                    sheets.put(sheet.getName(), new Sheet(name, "row", rows::stream, true, List.of()));
                }
            }
        }
        return sheets;
    }

    private Row row(org.dhatim.fastexcel.reader.Row line) {
        cellsSeen += line.getCellCount();
        if (cellsSeen > MOST_CELLS_SEEN) {
            throw new BadInputException(file + " is beyond the limit of " + MOST_CELLS_SEEN
                    + " cells, counting empty ones. Save it as CSV.");
        }
        List<String> cells = new ArrayList<>();
        line.forEach(cell -> {
            String text = cell == null ? "" : texts.of(cell);
            if (!text.isEmpty()) {
                cells.addAll(Collections.nCopies(Math.max(0, cell.getColumnIndex() - cells.size()), ""));
                cells.add(text);
            }
        });
        return new Row(line.getRowNum(), cells);
    }
}
