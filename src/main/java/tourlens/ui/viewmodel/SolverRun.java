package tourlens.ui.viewmodel;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tourlens.method.Mark;
import tourlens.method.Method;
import tourlens.method.Phase;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.method.Step;
import tourlens.model.Problem;
import tourlens.study.Conditions;
import tourlens.study.Job;
import tourlens.study.Recipe;
import tourlens.study.Solver;
import tourlens.ui.plan.PlanSnapshot;

/**
 * One run of a method, as far as it has come.
 *
 * @param serial tells a later state of the same run from another run
 * @param problem with the user's conditions applied
 * @param result null if there is no plan, and while a search runs that began with none
 * @param obstacle why there is no plan; empty if there is or will be one
 */
public record SolverRun(
        long serial,
        Recipe recipe,
        Problem problem,
        List<Step> steps,
        @Nullable Result result,
        String obstacle) {

    static SolverRun pending(long serial, Recipe recipe, Problem problem) {
        return new SolverRun(serial, recipe, problem, List.of(), null, "");
    }

    /** Whether nothing is known of it yet. */
    boolean isPending() {
        return steps.isEmpty() && result == null && obstacle.isEmpty();
    }

    /** Solves and records. {@code live} hears of each step, and may ask for the state so far. */
    public static SolverRun of(
            long serial, Recipe recipe, Problem given, BooleanSupplier stopSignal, Consumer<Supplier<SolverRun>> live) {
        Job job = recipe.job(stopSignal);
        return of(serial, recipe, given, job.start(job.threads()), live);
    }

    static SolverRun of(long serial, Recipe recipe, Problem given, Run run, Consumer<Supplier<SolverRun>> live) {
        Problem problem = Conditions.apply(recipe.method(), given, recipe.settings());
        AtomicReference<Supplier<SolverRun>> soFar = new AtomicReference<>();
        StepLog log = new StepLog(() -> live.accept(Objects.requireNonNull(soFar.get())));
        soFar.set(() -> new SolverRun(serial, recipe, problem, log.steps(), null, ""));
        Result result = Solver.solve(recipe.method(), given, run.with(log));
        return new SolverRun(serial, recipe, result.problem(), log.steps(), result, "");
    }

    /** With its last whole plan as the result, if it has none yet. A search takes stops out while it tries to save a vehicle. */
    SolverRun judged() {
        Optional<Step> whole = steps.stream()
                .filter(step -> step.marks().stream()
                        .noneMatch(mark -> mark instanceof Mark.OnStop on && on.role() == Mark.Role.UNPLACED))
                .reduce((earlier, later) -> later);
        if (result != null || whole.isEmpty()) {
            return this;
        }
        Solution best = Solution.of(whole.get().plan());
        boolean hardWindows = recipe.method().traits().contains(Method.Trait.HARD_WINDOWS);
        return new SolverRun(
                serial,
                recipe,
                problem,
                steps,
                Result.judging(problem, recipe.method().name(), best, hardWindows, 0),
                "");
    }

    SolverRun withoutRemarks() {
        return result == null
                ? this
                : new SolverRun(
                        serial,
                        recipe,
                        problem,
                        steps,
                        new Result(
                                problem,
                                result.method(),
                                Solution.of(result.plan()),
                                result.figures(),
                                result.faults(),
                                result.seconds()),
                        obstacle);
    }

    /** The state at a step; past the last step, the result. */
    public PlanSnapshot snapshot(int position) {
        if (position < steps.size()) {
            return PlanSnapshot.of(problem, steps.get(position));
        }
        Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        if (result != null) {
            return PlanSnapshot.of(result, last == null ? null : last.zones());
        }
        return last == null ? PlanSnapshot.blank(problem, obstacle) : PlanSnapshot.of(problem, last);
    }

    /** The position of a phase's last step, or −1. */
    public int endOf(Phase phase) {
        return IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).phase().equals(phase))
                .max()
                .orElse(-1);
    }
}
