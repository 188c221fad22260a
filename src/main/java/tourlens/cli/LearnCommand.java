package tourlens.cli;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tourlens.method.Learner;
import tourlens.method.Method;
import tourlens.method.Table;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.study.Catalogue;
import tourlens.study.Job;
import tourlens.study.ModelFile;
import tourlens.study.Training;

@Command(name = "learn", description = "Learn a model from past routes; for zones, tune the weights.")
final class LearnCommand implements Action {
    private final Terminal terminal;

    @Mixin
    private InputOptions input = new InputOptions();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "The method that learns (default: the best one for the input).")
    private @Nullable String method;

    @Option(names = "--out", paramLabel = "MODEL", required = true, description = "The model file to write.")
    private Path out = Path.of("");

    @Mixin
    private RunOptions runOptions = new RunOptions();

    @Option(names = "--trials", description = "Show every trial or epoch on standard error.")
    private boolean showsTrials;

    LearnCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Status run() {
        if (Destination.of(out) == null) {
            throw new BadInputException(
                    "--out takes the name of the model file, since the tables go to standard output.");
        }
        Method named = method == null ? null : Catalogue.named(method);
        Job job = runOptions.job(input.threads());
        DataSet history = input.open(terminal, out);
        Method learning = named != null ? named : Catalogue.bestFor(Training.sampleOf(history));
        Learner.Learned learned;
        try {
            learned = Training.learn(learning, history, job, this::show);
        } catch (CancellationException e) {
            throw new BadInputException(
                    "The time was up before there was a model. Raise --time-limit, or leave it out.", e);
        }
        ModelFile.write(out, learning, learned.model());
        terminal.print(null, learned.tables().stream().map(Table::toText).collect(Collectors.joining("\n")));
        terminal.say("Wrote the model for " + learning.name() + " to " + out + ".");
        return Status.DONE;
    }

    private void show(Learner.Trial trial) {
        if (showsTrials) {
            terminal.say(trial.stage() + ": " + trial.sentence());
        } else {
            terminal.report("Learning", trial.done());
        }
    }
}
