package tourlens.io.table;

import java.util.List;
import tourlens.io.file.Limits;
import tourlens.model.BadInputException;

/** Counts what is kept of a table while it is read, to refuse it before it fills the memory. */
public final class TableSize {
    private final String name;
    private int rows;
    private long cells;

    public TableSize(String name) {
        this.name = name;
    }

    /** The same row, without the empty cells at its end. */
    public Row counted(Row row) {
        if (++rows > Limits.TABLE_ROWS) {
            throw beyond(Limits.TABLE_ROWS + " rows");
        }
        add(row.width());
        return new Row(row.number(), List.copyOf(row.cells().subList(0, row.width())));
    }

    public void add(int moreCells) {
        cells += moreCells;
        if (cells > Limits.CELLS) {
            throw beyond(Limits.CELLS + " cells");
        }
    }

    private BadInputException beyond(String limit) {
        return new BadInputException(name + " is larger than the limit of " + limit + ". Split it into several files.");
    }
}
