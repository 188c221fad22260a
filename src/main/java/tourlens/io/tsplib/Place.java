package tourlens.io.tsplib;

import java.nio.file.Path;
import tourlens.model.BadInputException;

/** A line of a file, for messages. */
record Place(Path file, int line) {
    private static final int LONGEST_QUOTE = 30;

    BadInputException fault(String cause) {
        return new BadInputException(this + ": " + cause);
    }

    static String quote(String text) {
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "\"";
    }

    @Override
    public String toString() {
        return file + ", line " + line;
    }
}
