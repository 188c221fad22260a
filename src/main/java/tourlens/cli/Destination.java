package tourlens.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tourlens.io.file.AtomicFile;
import tourlens.model.BadInputException;

/** The file that {@code --out} names. */
final class Destination {
    private Destination() {}

    /** Null for standard output, which "-" also stands for. */
    static @Nullable Path of(@Nullable Path out) {
        return out == null || out.toString().equals("-") ? null : out;
    }

    /** Refuses, before any long work, a file that cannot be written or that the command reads. */
    static void check(@Nullable Path out, @Nullable Path... inputs) {
        if (out == null) {
            return;
        }
        AtomicFile.checkWritable(out);
        for (Path input : inputs) {
            if (input != null && AtomicFile.wouldReplace(out, input)) {
                throw new BadInputException("--out " + out + " would overwrite an input. Choose another name.");
            }
        }
    }
}
