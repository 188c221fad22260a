package tourlens.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tourlens.io.OutputFormat;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Parameter;
import tourlens.method.Settings;
import tourlens.method.Table;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.study.Batch;
import tourlens.study.Catalogue;
import tourlens.study.Contender;
import tourlens.study.Evaluation;
import tourlens.study.Job;
import tourlens.study.ModelFile;
import tourlens.study.Training;

@Command(name = "evaluate", description = "Compare methods with the drivers and with each other.")
final class EvaluateCommand implements Action {
    private static final String LEARN = "learn";
    private static final Parameter.Choice LEARNS = new Parameter.Choice(LEARN, "", "", List.of("yes", "no"), false);

    /** A comma before the next name; any other comma is a decimal one. */
    private static final Pattern BETWEEN_SETTINGS = Pattern.compile(",(?=\\s*\\p{Alpha})");

    private final Terminal terminal;

    @Mixin
    private InputOptions input = new InputOptions();

    @Option(
            names = "--method",
            paramLabel = "NAME[:SETTINGS]",
            description = "A method, with any settings of its own, as in zones:w1=0.5,w2=0. Repeatable; the others are"
                    + " compared with the first. The setting learn=no keeps it from learning in folds.")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "A model, for the method that learned it. Repeatable.")
    private List<Path> models = new ArrayList<>();

    @Option(
            names = "--folds",
            paramLabel = "K",
            description = "Solve each of K folds with a model learned from the others.")
    private @Nullable Integer folds;

    @Mixin
    private RunOptions steering = new RunOptions();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where to write the results (default: standard output).")
    private @Nullable Path out;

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
        Path file = Destination.of(out);
        boolean json = ResultOptions.formatOf(format, file, List.of(OutputFormat.TEXT, OutputFormat.JSON))
                == OutputFormat.JSON;
        if (folds != null && folds < 2) {
            throw new BadInputException("--folds must be at least 2, not " + folds + ".");
        }
        Job job = steering.job(input.threads());
        Destination.check(file, models.toArray(Path[]::new));
        DataSet data = input.open(terminal, file);
        Tally tally = new Tally(terminal);
        RouteLines lines = new RouteLines(data);
        Evaluation evaluation = Evaluation.of(
                data,
                contenders(data),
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

    private List<Contender> contenders(DataSet data) {
        Map<String, Model> given = new LinkedHashMap<>();
        for (Path file : models) {
            ModelFile stored = ModelFile.read(file);
            if (given.put(stored.method().name(), stored.model()) != null) {
                throw new BadInputException(
                        "Give one model for " + stored.method().name() + ", not several.");
            }
        }
        List<String> entries = methods.isEmpty() ? List.copyOf(given.keySet()) : methods;
        if (entries.isEmpty()) {
            return List.of(Contender.of(Catalogue.bestFor(Training.sampleOf(data))));
        }
        List<Contender> contenders =
                entries.stream().map(entry -> contender(entry, given)).toList();
        for (String name : given.keySet()) {
            if (contenders.stream()
                    .noneMatch(contender -> contender.method().name().equals(name))) {
                throw new BadInputException("There is a model for " + name + ", but no --method " + name + ".");
            }
        }
        return contenders;
    }

    private Contender contender(String entry, Map<String, Model> given) {
        String[] parts = entry.split(":", 2);
        Method method = Catalogue.named(parts[0].strip());
        Settings settings = new Settings(Assignments.of(
                "--method " + method.name() + ":",
                parts.length < 2 ? List.of() : List.of(BETWEEN_SETTINGS.split(parts[1], -1))));
        boolean learns = method.learner().isPresent() && settings.of(LEARNS).equals("yes");
        Model model = given.get(method.name());
        if (folds != null && learns && model != null) {
            throw new BadInputException("With --folds, " + method.name()
                    + " learns from the other folds and cannot use --model." + " Leave one of the two out.");
        }
        String label = method.name() + (parts.length < 2 ? "" : ":" + parts[1]);
        return new Contender(label, method, settings.without(LEARN), model, learns);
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
