package tourlens.windows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import tourlens.Problems;
import tourlens.io.Inputs;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Step;
import tourlens.method.Steps;
import tourlens.method.Term;
import tourlens.model.DataSet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.study.Catalogue;
import tourlens.study.Solver;
import tourlens.windows.core.Objective;

/** Short ways to run the methods. */
public final class Runs {
    private Runs() {}

    public static Problem read(Path file) {
        DataSet data = Inputs.open(file);
        return data.load(data.routes().get(0).id());
    }

    public static Result solve(String method, Problem problem, Run run) {
        return Solver.solve(Catalogue.named(method), problem, run);
    }

    public static Run with(String setting, String value) {
        return Run.standard().with(Settings.DEFAULTS.with(setting, value));
    }

    /** Not a number if the method has no such fact. */
    public static double fact(Result result, String name) {
        return result.solution().facts().stream()
                .filter(fact -> fact.name().equals(name))
                .mapToDouble(Term::value)
                .findFirst()
                .orElse(Double.NaN);
    }

    public static Run minimising(Objective objective) {
        return with("objective", objective.name());
    }

    public static Run watched(Run run, List<Step> steps) {
        return run.with((Steps) step -> steps.add(step.get()));
    }

    public static Plan inInputOrder(Problem problem) {
        return Plan.tour(IntStream.range(1, problem.size()).toArray());
    }

    /** By brute force, with the least lateness first. */
    public static Schedule best(Problem problem, Objective objective) {
        List<Schedule> all = new ArrayList<>();
        Problems.everyTour(problem.size() - 1, plan -> all.add(Schedule.of(problem, plan)));
        double leastLate = all.stream().mapToDouble(Schedule::late).min().orElseThrow();
        return all.stream()
                .filter(schedule -> schedule.late() <= leastLate + 1e-9)
                .min(Comparator.comparingDouble(objective::of))
                .orElseThrow();
    }
}
