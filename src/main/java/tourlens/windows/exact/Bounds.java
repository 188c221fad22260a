package tourlens.windows.exact;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import tourlens.method.Mark;
import tourlens.method.Phase;
import tourlens.method.Solution;
import tourlens.method.Step;
import tourlens.method.Steps;
import tourlens.method.Term;
import tourlens.model.Plan;
import tourlens.model.Schedule;
import tourlens.model.Unit;
import tourlens.windows.core.LateStops;
import tourlens.windows.core.Objective;
import tourlens.windows.core.TsptwInstance;

/** The best tour and the best lower bound of an exact solve. Each change is a step. */
final class Bounds {
    static final Phase WARM_START = new Phase("start", "Start");
    static final Phase MODEL = new Phase("model", "Model");
    static final Phase PROVE = new Phase("prove", "Prove");

    /** Covers what rounding each arc down to a millionth takes off a tour. */
    private static final double SAME_PER_STOP = 2e-6;

    private final TsptwInstance instance;
    private final Objective objective;
    private final Steps steps;
    private Plan plan;
    private Schedule schedule;
    private double bound;

    Bounds(TsptwInstance instance, Objective objective, Plan first, Steps steps) {
        this.instance = instance;
        this.objective = objective;
        this.steps = steps;
        plan = first;
        schedule = Schedule.of(instance.problem, plan);
        bound = Arrays.stream(instance.shortestLegsOut()).sum();
        report(
                WARM_START,
                () -> "The windows search gives a first tour with a " + value() + "; "
                        + LateStops.counted(instance, schedule) + ".");
    }

    synchronized Plan plan() {
        return plan;
    }

    synchronized boolean isFeasible() {
        return schedule.late() == 0;
    }

    /** Takes the tour if it is feasible and better. Returns whether it is feasible. */
    synchronized boolean offer(int[] dropOffs) {
        Plan before = plan;
        Schedule offered = Schedule.of(instance.problem, Plan.tour(dropOffs));
        boolean feasible = offered.late() == 0;
        if (feasible
                && !isClosed()
                && (!isFeasible() || objective.of(offered) < objective.of(schedule) - Schedule.TOLERANCE)) {
            plan = Plan.tour(dropOffs);
            schedule = offered;
            steps.add(() -> step(PROVE, "The solver found a tour with a " + value() + gapClause() + ".")
                    .marking(Mark.changes(before, plan)));
        }
        return feasible;
    }

    /** Whether the bound has met a feasible tour. */
    synchronized boolean isClosed() {
        return isFeasible() && objective.of(schedule) - bound <= SAME_PER_STOP * instance.size;
    }

    synchronized void raise(Phase phase, double newBound) {
        double capped = isFeasible() ? Math.min(newBound, objective.of(schedule)) : newBound;
        if (capped > bound) {
            bound = capped;
            report(
                    phase,
                    () -> "No tour has a " + objective.words() + " under " + instance.duration(bound) + gapClause()
                            + ".");
        }
    }

    synchronized void report(Phase phase, Supplier<String> sentence) {
        steps.add(() -> step(phase, sentence.get()));
    }

    /** Ends the solve: optimal if the bound has met the tour, and otherwise only the best found. */
    synchronized Solution concluded() {
        if (!isFeasible()) {
            return ending("Stopped without a feasible tour, and without proof that there is none.")
                    .noting(List.of(LateStops.LEAST_LATE));
        }
        boolean met = isClosed();
        bound = met ? objective.of(schedule) : bound;
        Solution solution = ending(
                met
                        ? "Proved optimal: no feasible tour beats a " + value() + "."
                        : "Best found, not proved optimal: a " + value() + gapClause() + ".");
        return solution.proving(met ? Solution.Proof.OPTIMAL : Solution.Proof.NONE)
                .reporting(Term.time("Lower bound", bound), Term.number("Gap (%)", gap()));
    }

    synchronized Solution provedInfeasible(List<String> reasons) {
        return ending("Proved infeasible: no tour keeps every window.")
                .proving(Solution.Proof.INFEASIBLE)
                .noting(reasons)
                .noting(List.of(LateStops.LEAST_LATE));
    }

    private Solution ending(String sentence) {
        report(PROVE, () -> sentence);
        return Solution.of(plan).noting(List.of(sentence)).showing(LateStops.marks(schedule));
    }

    private Step step(Phase phase, String sentence) {
        return Step.of(phase, sentence, plan)
                .marking(LateStops.marks(schedule))
                .measuring(
                        objective.terms(schedule)[0], Term.time("Lower bound", bound), Term.number("Gap (%)", gap()));
    }

    private String value() {
        return objective.words() + " of " + instance.duration(objective.of(schedule));
    }

    private String gapClause() {
        return isFeasible() ? "; the gap is " + Unit.number(gap()) + "%" : "; no feasible tour is known yet";
    }

    /** In percent of the tour's value, and the whole of it while no tour is feasible. */
    private double gap() {
        double value = objective.of(schedule);
        if (!isFeasible()) {
            return 100;
        }
        return value > bound ? 100 * (value - bound) / value : 0;
    }
}
