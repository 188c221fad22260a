package tourlens.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Parameter;
import tourlens.method.Phase;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.method.Steps;
import tourlens.method.Term;
import tourlens.model.Problem;
import tourlens.model.Schedule;

/** The two heuristics of Giovanardi and Brighenti: the pure one, and the one that takes A* detours. */
record DeadlineMethod(boolean takesDetours) implements Method {
    @Override
    public String name() {
        return takesDetours ? "deadline-astar" : "deadline";
    }

    @Override
    public String title() {
        return takesDetours ? "Earliest deadline with A*" : "Earliest deadline";
    }

    @Override
    public String summary() {
        return takesDetours
                ? "The A* heuristic of Giovanardi and Brighenti: heads for the stop that closes first, and serves open"
                        + " stops on the way where that takes no longer."
                : "The pure heuristic of Giovanardi and Brighenti: drives to the stop that closes first, unless it"
                        + " would have to wait too long there.";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.HARD_WINDOWS, Trait.FAST);
    }

    @Override
    public List<Phase> phases() {
        return List.of(DeadlineStory.SORT, DeadlineStory.SERVE, DeadlineStory.RETURN);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(WaitingTolerance.GENERAL);
    }

    @Override
    public List<Parameter> parameters(Problem problem, @Nullable Model model) {
        return List.of(WaitingTolerance.of(problem));
    }

    @Override
    public Solution solve(Problem problem, Run run) {
        Day day = new Day(problem);
        double tolerance = run.settings().of(WaitingTolerance.of(problem));
        DeadlineWalk.Outcome walk = new DeadlineWalk(day, tolerance, takesDetours, run.steps()).run(run.budget());
        List<Term> facts = new ArrayList<>(
                List.of(Term.number("Cycles", walk.cycles()), Term.time("Final tolerance", walk.tolerance())));
        if (takesDetours) {
            facts.addAll(detourCounts(walk));
        }
        if (takesDetours && walk.interruption().isEmpty()) {
            facts.addAll(cyclesSaved(walk, new DeadlineWalk(day, tolerance, false, Steps.UNWATCHED).run(run.budget())));
        }
        Schedule schedule = Schedule.of(problem, walk.plan());
        return Solution.of(walk.plan())
                .noting(notes(walk, schedule))
                .reporting(facts.toArray(Term[]::new))
                .showing(LateStops.marks(schedule));
    }

    /** With {@link #cyclesSaved}, the columns of the report's Table 5. */
    private static List<Term> detourCounts(DeadlineWalk.Outcome walk) {
        return List.of(
                Term.number("Detours", walk.detourCycles()),
                Term.number("Direct trips", walk.cycles() - walk.detourCycles()),
                Term.number("Detour share (%)", percent(walk.detourCycles(), walk.cycles())));
    }

    private static List<Term> cyclesSaved(DeadlineWalk.Outcome walk, DeadlineWalk.Outcome pure) {
        return pure.interruption().isEmpty()
                ? List.of(Term.number("Cycles saved (%)", percent(pure.cycles() - walk.cycles(), pure.cycles())))
                : List.of();
    }

    private static double percent(int part, int whole) {
        return whole == 0 ? 0 : 100.0 * part / whole;
    }

    private static List<String> notes(DeadlineWalk.Outcome walk, Schedule schedule) {
        List<String> notes = new ArrayList<>();
        walk.interruption()
                .ifPresent(sentence -> notes.add(sentence + " The stops that were left follow in closing order."));
        if (schedule.late() > 0) {
            notes.add("Another tour may still keep every window.");
        }
        return notes;
    }
}
