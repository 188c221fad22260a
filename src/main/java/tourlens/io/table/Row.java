package tourlens.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The cells of one row, trimmed. Rows are numbered as a spreadsheet shows them. */
public record Row(int number, List<String> cells) {

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?(totals?|sum|summe|gesamt):?");

    /** Up to the last cell that holds something. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Empty outside the row, since files leave out trailing cells. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Whether the row is neither blank, nor a rule of dashes, nor a comment or code fence on its own. */
    public boolean hasContent() {
        boolean marks =
                cells.stream().allMatch(cell -> cell.isEmpty() || (cell.charAt(0) == '-' && cell.matches("-++")));
        return !marks && (filled() > 1 || !(cell(0).startsWith("#") || cell(0).startsWith("```")));
    }

    /** Whether the row starts with a word for a sum. */
    public boolean isTotal() {
        return isTotal(firstText());
    }

    public static boolean isTotal(String cell) {
        return TOTAL.matcher(cell).matches();
    }

    /** Whether the row says the header again, as where pages or files were joined. */
    public boolean repeats(Row header) {
        return width() == header.width()
                && IntStream.range(0, width()).allMatch(column -> cell(column).equals(header.cell(column)));
    }

    public String firstText() {
        return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }
}
