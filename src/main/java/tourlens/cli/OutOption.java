package tourlens.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the results go, for a command that may also write them to standard output. */
final class OutOption {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where to write the results (default: standard output).")
    private @Nullable Path out;

    /** Null for standard output. */
    @Nullable
    Path file() {
        return Destination.of(out);
    }
}
