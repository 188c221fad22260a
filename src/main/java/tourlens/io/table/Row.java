package tourlens.io.table;

import java.util.List;

/** The cells of one row, trimmed. Rows are numbered as a spreadsheet shows them. */
record Row(int number, List<String> cells) {
    /** Empty outside the row, since files leave out trailing cells. */
    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Whether the row is neither blank nor a comment on its own. */
    boolean hasContent() {
        long filled = filled();
        return filled > 1 || (filled == 1 && !cell(0).startsWith("#"));
    }
}
