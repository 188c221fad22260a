package tourlens.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tourlens.io.file.Excerpt;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.RouteSummary;
import tourlens.study.Source;

/** The input of a command that works through a data set, and the threads that it may use. */
final class InputOptions {
    private static final int MOST_THREADS = 1024;
    private static final int NAMED_ROUTES = 3;

    @Parameters(paramLabel = "INPUT", description = "A file or folder of routes, in any format that Tourlens reads.")
    private Path input = Path.of("");

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads to use (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    Path path() {
        return input;
    }

    int threads() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads + ".");
        }
        return threads;
    }

    /** Opens the input, once it is clear that the results would not overwrite any of it. */
    DataSet open(Terminal terminal, @Nullable Path out) {
        Source files = source.of(input);
        Destination.check(out, input);
        Destination.check(out, files.attachments().toArray(Path[]::new));
        DataSet data = files.open(terminal);
        Destination.check(out, data.files().toArray(Path[]::new));
        data.warnings().forEach(terminal::warn);
        if (data.routes().isEmpty()) {
            throw new BadInputException(input + " holds no routes.");
        }
        return data;
    }

    /** The routes with these ids, or all of them for no ids. */
    DataSet select(DataSet data, List<String> ids) {
        List<String> known = data.routes().stream().map(RouteSummary::id).toList();
        for (String id : ids) {
            if (!known.contains(id)) {
                List<String> near =
                        known.stream().filter(other -> other.contains(id)).toList();
                throw new BadInputException(input + " has no route \"" + id + "\". "
                        + (near.isEmpty() ? "It has " + some(known) + "." : "Did you mean " + some(near) + "?"));
            }
        }
        return ids.isEmpty() ? data : data.only(route -> ids.contains(route.id()));
    }

    static String some(List<String> ids) {
        return Excerpt.listed(ids, NAMED_ROUTES);
    }
}
