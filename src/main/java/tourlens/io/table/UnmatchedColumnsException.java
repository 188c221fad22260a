package tourlens.io.table;

import tourlens.model.BadInputException;

/**
 * A table's headings do not tell what its columns hold. Let the user assign them, and open the input again with field
 * and heading in {@code ReadOptions.columns}; an empty heading says that no column holds the field.
 */
public final class UnmatchedColumnsException extends BadInputException {
    private final String reason;

    public UnmatchedColumnsException(String table, String reason, String remedy) {
        super(table + ": " + reason + remedy);
        this.reason = reason;
    }

    /** The message without the table's name and the remedy, which is for the command line. */
    public String reason() {
        return reason;
    }
}
