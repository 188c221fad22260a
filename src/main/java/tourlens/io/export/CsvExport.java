package tourlens.io.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import tourlens.io.file.FormulaGuard;
import tourlens.method.Result;

/** The table as RFC 4180 text. */
final class CsvExport {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private CsvExport() {}

    static void write(Iterator<Result> results, Writer out) throws IOException {
        List<Column<PlanRow>> columns = List.of();
        while (results.hasNext()) {
            Result result = results.next();
            if (columns.isEmpty()) {
                columns = StopColumns.of(result.problem(), true);
                print(columns.stream().map(Column::heading), out);
            }
            for (PlanRow row : ExportedPlan.of(result).rows()) {
                print(columns.stream().map(column -> column.in(row).text()), out);
            }
        }
    }

    private static void print(Stream<String> cells, Writer out) throws IOException {
        FORMAT.printRecord(out, cells.map(FormulaGuard::add).toArray());
    }
}
