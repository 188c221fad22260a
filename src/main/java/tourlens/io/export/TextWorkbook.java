package tourlens.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables of text as the sheets of a workbook. Below the headings, a plain number outside the first column becomes a number. */
public final class TextWorkbook {
    // Not "007", and no more digits than a spreadsheet keeps.
    private static final Pattern NUMBER = Pattern.compile("(?=.{1,15}$)-?(0|[1-9]\\d*+)(\\.\\d*[1-9])?");

    private TextWorkbook() {}

    /** The sheets by name, each with its headings as its first row. */
    public static void write(Map<String, List<List<String>>> sheets, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Tourlens", null);
        sheets.forEach((name, rows) -> fill(workbook.newWorksheet(name), rows));
        workbook.finish();
    }

    private static void fill(Worksheet sheet, List<List<String>> rows) {
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                String text = rows.get(row).get(column);
                if (row > 0 && column > 0 && NUMBER.matcher(text).matches()) {
                    sheet.value(row, column, Double.parseDouble(text));
                } else {
                    XlsxSheet.putText(sheet, row, column, text);
                }
            }
        }
        sheet.range(0, 0, 0, rows.get(0).size() - 1).style().bold().set();
        sheet.freezePane(1, 1);
    }
}
