package tourlens.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import tourlens.io.file.FormulaGuard;

/** Writes a table of text as CSV, in which no cell can be taken for a formula. */
public final class TextCsv {
    private TextCsv() {}

    public static void write(List<List<String>> rows, OutputStream out) throws IOException {
        CSVPrinter printer = new CSVPrinter(new OutputStreamWriter(out, StandardCharsets.UTF_8), CSVFormat.DEFAULT);
        for (List<String> row : rows) {
            printer.printRecord(row.stream().map(FormulaGuard::add));
        }
        printer.flush();
    }
}
