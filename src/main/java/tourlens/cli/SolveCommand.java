package tourlens.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.study.Job;
import tourlens.study.Solver;
import tourlens.study.Training;

@Command(name = "solve", description = "Solve every route of the input.")
final class SolveCommand implements Action {
    private final Terminal terminal;

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private MethodOptions method = new MethodOptions();

    @Mixin
    private RunOptions runOptions = new RunOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Status run() {
        MethodOptions.Choice choice = method.choice(runOptions.settings());
        Job job = runOptions.job(input.threads()).with(runOptions.settings(), choice.model());
        Destination.check(results.out(), method.modelFile());
        DataSet data = input.select(input.open(terminal, results.out()), results.routes());
        if (data.routes().size() > 1 && !job.settings().values().isEmpty()) {
            // A misspelt setting should fail at once, and not after every route has been loaded.
            Problem sample = Training.sampleOf(data);
            Solver.checked(choice.methodFor(sample), sample, choice.model(), job.settings());
        }
        return results.write(
                data,
                job,
                "Solving",
                terminal,
                (problem, run) -> Solver.solve(choice.methodFor(problem), problem, run));
    }
}
