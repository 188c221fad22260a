package tourlens.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import tourlens.method.Result;
import tourlens.model.BadInputException;

/** The table as a workbook. Text goes into text cells, which no spreadsheet runs. */
final class XlsxExport {
    private static final int LONGEST_CELL = 32_767;

    private final Worksheet sheet;
    private final List<Column> columns;
    private int row = 1;

    private XlsxExport(Worksheet sheet, Result first) {
        this.sheet = sheet;
        this.columns = Column.of(first.problem(), true);
        List<Call> calls = Call.all(first);
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            int longest = calls.stream()
                    .mapToInt(call -> column.in(call).text().length())
                    .max()
                    .orElse(0);
            sheet.width(index, Math.min(42, Math.max(longest, column.heading().length()) + 3));
            put(0, index, new Value.Text(column.heading()));
            sheet.style(0, index).bold().fontColor("FFFFFF").fillColor("1F3A5F").set();
        }
        sheet.freezePane(0, 1);
        sheet.pageOrientation("landscape");
    }

    static void write(Iterator<Result> results, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Tourlens", null);
        Worksheet sheet = workbook.newWorksheet("Stops");
        if (results.hasNext()) {
            Result first = results.next();
            XlsxExport table = new XlsxExport(sheet, first);
            table.add(first);
            while (results.hasNext()) {
                table.add(results.next());
            }
        }
        workbook.finish();
    }

    private void add(Result result) throws IOException {
        for (Call call : Call.all(result)) {
            if (row == Worksheet.MAX_ROWS) {
                throw new BadInputException(
                        "A worksheet holds " + row + " rows, and these routes need more. Write CSV.");
            }
            for (int column = 0; column < columns.size(); column++) {
                Value value = columns.get(column).in(call);
                put(row, column, value);
                if (call.isLate() && columns.get(column).heading().equals("late")) {
                    sheet.style(row, column).bold().fontColor("B42318").set();
                }
            }
            row++;
        }
        sheet.flush();
    }

    private void put(int line, int column, Value value) {
        if (value instanceof Value.Amount amount) {
            sheet.value(line, column, amount.number().doubleValue());
        } else if (value instanceof Value.Moment moment && moment.day().isPresent()) {
            sheet.value(line, column, moment.day().get().plusDays(moment.days()).atTime(moment.time()));
            sheet.style(line, column).format("yyyy-mm-dd hh:mm:ss").set();
        } else if (value instanceof Value.Moment moment && moment.days() == 0) {
            sheet.value(line, column, moment.millis() / 86_400_000.0);
            sheet.style(line, column).format("hh:mm:ss").set();
        } else if (!value.text().isEmpty()) {
            // In a workbook, "_x0041_" stands for "A" unless its first sign is itself written in that way.
            String text = Markup.printable(value.text()).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
            sheet.inlineString(line, column, text.substring(0, Math.min(text.length(), LONGEST_CELL)));
        }
    }
}
