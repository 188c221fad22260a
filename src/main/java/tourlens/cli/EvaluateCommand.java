package tourlens.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tourlens.io.OutputFormat;
import tourlens.method.Table;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.study.Batch;
import tourlens.study.Evaluation;
import tourlens.study.Job;

@Command(name = "evaluate", description = "Compare methods with the drivers and with each other.")
final class EvaluateCommand implements Action {
    private final Terminal terminal;

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private ContenderOptions entered = new ContenderOptions();

    @Option(
            names = "--folds",
            paramLabel = "K",
            description = "Solve each of K folds with a model learned from the others.")
    private @Nullable Integer folds;

    @Mixin
    private RunOptions runOptions = new RunOptions();

    @Mixin
    private OutOption out = new OutOption();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text for tables, or json for a line for each route and method.")
    private @Nullable String format;

    @Option(names = "--summary", description = "With json, write one line of means for each method instead.")
    private boolean summary;

    EvaluateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Status run() {
        Path file = out.file();
        boolean json = Formats.isJson(format, file);
        if (folds != null && folds < 2) {
            throw new BadInputException("--folds must be at least 2, not " + folds + ".");
        }
        Job job = runOptions.job(input.threads());
        Destination.check(file, entered.modelFiles());
        DataSet data = input.open(terminal, file);
        Tally tally = new Tally(terminal);
        RouteLines lines = new RouteLines(data);
        Evaluation evaluation = Evaluation.of(
                data,
                entered.contenders(data, folds != null),
                folds == null ? Evaluation.NO_FOLDS : folds,
                job,
                terminal,
                json && !summary ? tally.andThen(lines) : tally);
        String tables = evaluation.tables().stream().map(Table::toText).collect(Collectors.joining("\n"));
        if (!json) {
            terminal.print(file, tables);
        } else if (summary) {
            terminal.print(file, EvaluationJson.lines(evaluation));
        } else {
            terminal.write(file, lines::writeTo);
            terminal.say(tables.stripTrailing());
        }
        return tally.status();
    }

    /** Gathers the JSON lines, which come fold by fold, to write them in the input's order. */
    private static final class RouteLines implements Consumer<Batch.Outcome> {
        private final Map<String, ByteArrayOutputStream> byRoute = new LinkedHashMap<>();

        RouteLines(DataSet data) {
            data.routes().forEach(route -> byRoute.put(route.id(), new ByteArrayOutputStream()));
        }

        @Override
        public void accept(Batch.Outcome outcome) {
            try {
                OutputFormat.JSON.write(
                        Stream.ofNullable(outcome.result()).toList(),
                        Objects.requireNonNull(byRoute.get(outcome.id())));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        void writeTo(OutputStream stream) throws IOException {
            for (ByteArrayOutputStream lines : byRoute.values()) {
                lines.writeTo(stream);
            }
        }
    }
}
