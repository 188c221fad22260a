package tourlens.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tourlens.io.amazon.AmazonFormat;
import tourlens.io.plans.Proposals;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.RouteSummary;
import tourlens.study.Catalogue;
import tourlens.study.Job;
import tourlens.study.Scoring;

@Command(name = "score", description = "Judge given sequences or a solution file.")
final class ScoreCommand implements Action {
    private final Terminal terminal;

    @Mixin
    private InputOptions input = new InputOptions();

    @Option(
            names = "--proposed",
            paramLabel = "FILE",
            required = true,
            description =
                    "Challenge or VROOM JSON, JSON lines, a CSV or xlsx table, a .sol or .tour file, or a list of stop ids.")
    private Path proposed = Path.of("");

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "Judge by this method's rules (default: windows are hard for fleets and benchmarks only).")
    private @Nullable String method;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A condition, such as rounding or congestion. Repeatable.")
    private List<String> settings = new ArrayList<>();

    @Mixin
    private ResultOptions results = new ResultOptions();

    /** Judging is neither random nor long, but a script may give every command the same common options. */
    @Option(
            names = {"--seed", "--time-limit"},
            hidden = true)
    List<String> withoutEffect = new ArrayList<>();

    ScoreCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Status run() {
        Destination.check(results.out(), proposed);
        Proposals proposals = Proposals.read(proposed);
        DataSet all = input.open(terminal, results.out());
        DataSet data = input.select(all, results.routes());
        checkMatch(proposals, all, data);
        Scoring scoring = new Scoring(
                method == null ? null : Catalogue.named(method),
                new Settings(Assignments.of("--set", settings)),
                AmazonFormat.invalidScores(input.path()));
        Job job = new Job(
                Settings.DEFAULTS, null, Run.DEFAULT_SEED, OptionalDouble.empty(), input.threads(), () -> false);
        boolean alone = all.routes().size() == 1;
        return results.write(
                data, job, "Scoring", terminal, (problem, run) -> judge(problem, proposals, scoring, alone));
    }

    private void checkMatch(Proposals proposals, DataSet all, DataSet chosen) {
        if (proposals.routes().isEmpty() && chosen.routes().size() > 1) {
            throw new BadInputException(proposed + " holds one plan and names no route, but the input has "
                    + chosen.routes().size() + ". Choose one with --route.");
        }
        Set<String> known = all.routes().stream().map(RouteSummary::id).collect(Collectors.toSet());
        List<String> strangers =
                proposals.routes().stream().filter(id -> !known.contains(id)).toList();
        if (!strangers.isEmpty()) {
            terminal.warn(proposed + " names routes that the input lacks: " + InputOptions.some(strangers) + ".");
        }
    }

    private Result judge(Problem problem, Proposals proposals, Scoring scoring, boolean alone) {
        Optional<Plan> plan;
        try {
            plan = alone ? proposals.planForOnly(problem) : proposals.planFor(problem);
        } catch (BadInputException e) {
            // One invalid proposal among many is a result. A lone plan that does not fit is the wrong file.
            if (proposals.routes().isEmpty()) {
                throw new BadInputException(proposed + ": " + e.getMessage(), e);
            }
            return scoring.reject(problem, "The proposal is invalid. " + e.getMessage());
        }
        return plan.map(found -> proposals
                        .statedCost()
                        .map(stated -> scoring.judge(problem, found, stated))
                        .orElseGet(() -> scoring.judge(problem, found)))
                .orElseGet(() -> scoring.reject(problem, "There is no proposal for this route."));
    }
}
