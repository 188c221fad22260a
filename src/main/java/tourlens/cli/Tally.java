package tourlens.cli;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import tourlens.method.Result;
import tourlens.model.Problem;
import tourlens.model.TravelTimes;
import tourlens.study.Batch;

/** Tells the user what went wrong with each route, and keeps the exit status that follows from it. */
final class Tally implements Consumer<Batch.Outcome> {
    private final Terminal terminal;
    private final Set<String> warned = new HashSet<>();
    private Status status = Status.DONE;

    Tally(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void accept(Batch.Outcome outcome) {
        Result result = outcome.result();
        if (result == null) {
            terminal.error(String.valueOf(outcome.error()));
            status = status.orWorse(Status.BAD_INPUT);
            return;
        }
        if (warned.add(outcome.id())) {
            warnAbout(result.problem());
        }
        if (!result.feasible()) {
            terminal.say(
                    "infeasible: " + outcome.id() + " (" + result.method() + "): " + String.join(" ", result.faults()));
            status = status.orWorse(Status.INFEASIBLE);
        }
    }

    Status status() {
        return status;
    }

    private void warnAbout(Problem problem) {
        problem.warnings().forEach(warning -> terminal.warn(problem.id(), warning));
        if (problem.travel().origin() == TravelTimes.Origin.ESTIMATED
                && problem.warnings().stream().noneMatch(warning -> warning.contains("estimated"))) {
            terminal.warn(problem.id(), "Travel times are estimated from straight-line distances.");
        }
    }
}
