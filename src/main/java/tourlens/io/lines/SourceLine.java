package tourlens.io.lines;

import java.nio.file.Path;
import tourlens.model.BadInputException;

/** A line of a file, for messages. */
public record SourceLine(Path file, int line) {
    public BadInputException fault(String cause) {
        return new BadInputException(this + ": " + cause);
    }

    @Override
    public String toString() {
        return file + ", line " + line;
    }
}
