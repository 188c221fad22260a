package tourlens.io.export;

import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import tourlens.model.BadInputException;

/** A table as a worksheet. Text goes into text cells, which no spreadsheet runs. */
final class XlsxSheet<R> {
    private static final int LONGEST_CELL = 32_767;

    private final Worksheet sheet;
    private final List<Column<R>> columns;
    private int line = 1;

    /** The columns are made wide enough for the sample. */
    XlsxSheet(Worksheet sheet, List<Column<R>> columns, List<R> sample) {
        this.sheet = sheet;
        this.columns = columns;
        for (int index = 0; index < columns.size(); index++) {
            Column<R> column = columns.get(index);
            int longest = sample.stream()
                    .mapToInt(row -> column.in(row).text().length())
                    .max()
                    .orElse(0);
            sheet.width(index, Math.min(42, Math.max(longest, column.heading().length()) + 3));
            put(0, index, new Value.Text(column.heading()));
            sheet.style(0, index).bold().fontColor("FFFFFF").fillColor("1F3A5F").set();
        }
        sheet.freezePane(0, 1);
        sheet.pageOrientation("landscape");
    }

    void add(List<R> rows) throws IOException {
        for (R row : rows) {
            if (line == Worksheet.MAX_ROWS) {
                throw new BadInputException(
                        "A worksheet holds " + line + " rows, and these routes need more. Write CSV.");
            }
            for (int column = 0; column < columns.size(); column++) {
                Value value = columns.get(column).in(row);
                put(line, column, value);
                if (columns.get(column).heading().equals("late")
                        && value instanceof Value.Amount late
                        && late.number().signum() > 0) {
                    sheet.style(line, column).bold().fontColor("B42318").set();
                }
            }
            line++;
        }
        sheet.flush();
    }

    /** Call it before the next sheet gets rows, since sheets are written one after another. */
    void finish() throws IOException {
        sheet.finish();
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
        } else {
            putText(sheet, line, column, value.text());
        }
    }

    static void putText(Worksheet sheet, int line, int column, String cell) {
        if (!cell.isEmpty()) {
            // In a workbook, "_x0041_" stands for "A" unless its first sign is itself written in that way.
            String text = Markup.printable(cell).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
            sheet.inlineString(line, column, text.substring(0, Math.min(text.length(), LONGEST_CELL)));
        }
    }
}
