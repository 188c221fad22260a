package tourlens.io.table;

import java.util.List;
import java.util.Map;
import tourlens.model.BadInputException;

/**
 * A table's headings do not tell what its columns hold. Let the user assign them, and open the input again with field
 * and heading in {@code ReadOptions.columns}; an empty heading says that no column holds the field.
 */
public final class UnmatchedColumnsException extends BadInputException {
    private final String reason;
    private final transient List<String> headings;
    private final transient List<List<String>> preview;
    private final transient Map<String, String> guessed;

    public UnmatchedColumnsException(
            String reason,
            String remedy,
            List<String> headings,
            List<List<String>> preview,
            Map<String, String> guessed) {
        super(reason + remedy);
        this.reason = reason;
        this.headings = List.copyOf(headings);
        this.preview = List.copyOf(preview);
        this.guessed = Map.copyOf(guessed);
    }

    /** What a column can hold, the most needed first. */
    public static List<String> fields() {
        return Field.assignable().stream().map(Field::key).toList();
    }

    /** The message without its remedy, which is for the command line. */
    public String reason() {
        return reason;
    }

    /** All different, and none empty. */
    public List<String> headings() {
        return headings;
    }

    /** The first rows, each with one cell for each heading. */
    public List<List<String>> preview() {
        return preview;
    }

    /** Headings by field, as far as they could be told. */
    public Map<String, String> guessed() {
        return guessed;
    }
}
