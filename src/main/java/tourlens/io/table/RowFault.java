package tourlens.io.table;

import tourlens.model.BadInputException;

/** A fault in one row of a table, and perhaps in one of its cells. */
public final class RowFault extends BadInputException {
    private final String table;
    private final int row;
    private final String heading;
    private final String reason;

    RowFault(Sheet sheet, int row, String heading, String reason) {
        super(sheet.place(row) + ": " + reason);
        this.table = sheet.name();
        this.row = row;
        this.heading = heading;
        this.reason = reason;
    }

    /** The sheet's name. */
    public String table() {
        return table;
    }

    public int row() {
        return row;
    }

    /** Empty if the fault is the whole row's. */
    public String heading() {
        return heading;
    }

    /** The message without its place. */
    public String reason() {
        return reason;
    }

    /** A table may have a fault in every row, and no user sees a trace. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
