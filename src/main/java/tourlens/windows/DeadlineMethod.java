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
import tourlens.model.TravelMatrix;
import tourlens.model.Unit;

/** The two heuristics of Giovanardi and Brighenti: the pure one, and the one that takes A* detours. */
record DeadlineMethod(boolean takesDetours) implements Method {
    private static final double LONGEST_WAIT_SECONDS = 4 * 3600;
    private static final double LONGEST_PLAIN_WAIT = 100;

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
        return List.of(tolerance(LONGEST_WAIT_SECONDS, 1, 300, "s"));
    }

    @Override
    public List<Parameter> parameters(Problem problem, @Nullable Model model) {
        return List.of(tolerance(problem));
    }

    @Override
    public Solution solve(Problem problem, Run run) {
        Day day = new Day(problem);
        double tolerance = run.settings().of(tolerance(problem));
        DeadlineWalk.Outcome walk = new DeadlineWalk(day, tolerance, takesDetours, run.steps()).run(run.budget());
        List<Term> facts = new ArrayList<>(
                List.of(Term.number("Cycles", walk.cycles()), Term.time("Final tolerance", walk.tolerance())));
        if (takesDetours) {
            facts.addAll(comparison(walk, new DeadlineWalk(day, tolerance, false, Steps.UNWATCHED).run(run.budget())));
        }
        Schedule schedule = Schedule.of(problem, walk.plan());
        return Solution.of(walk.plan())
                .noting(LateStops.trafficNote(problem))
                .noting(notes(day, walk, schedule))
                .reporting(facts.toArray(Term[]::new))
                .showing(LateStops.marks(schedule));
    }

    /** The columns of the report's Table 5. */
    private static List<Term> comparison(DeadlineWalk.Outcome walk, DeadlineWalk.Outcome pure) {
        List<Term> facts = new ArrayList<>(List.of(
                Term.number("Detours", walk.detourCycles()),
                Term.number("Direct trips", walk.cycles() - walk.detourCycles()),
                Term.number("Detour share (%)", percent(walk.detourCycles(), walk.cycles()))));
        if (walk.interruption().isEmpty() && pure.interruption().isEmpty()) {
            facts.add(Term.number("Cycles saved (%)", percent(pure.cycles() - walk.cycles(), pure.cycles())));
        }
        return facts;
    }

    private static double percent(int part, int whole) {
        return whole == 0 ? 0 : 100.0 * part / whole;
    }

    private static List<String> notes(Day day, DeadlineWalk.Outcome walk, Schedule schedule) {
        List<String> notes = new ArrayList<>();
        walk.interruption()
                .ifPresent(sentence -> notes.add(sentence + " The stops that were left follow in closing order."));
        if (schedule.late() > 0) {
            notes.add("The tour misses " + LateStops.named(day, schedule)
                    + ". Another tour may still keep every window.");
        }
        return notes;
    }

    private static Parameter.Range tolerance(Problem problem) {
        double meanTrip = meanTrip(problem.matrix());
        if (problem.unit() == Unit.SECONDS) {
            return tolerance(LONGEST_WAIT_SECONDS, 10, Math.rint(meanTrip), "s");
        }
        double lastOpening = problem.stops().stream()
                .mapToDouble(stop -> stop.window().start())
                .max()
                .orElseThrow();
        return tolerance(Math.max(LONGEST_PLAIN_WAIT, Math.ceil(lastOpening)), 1, Math.rint(100 * meanTrip) / 100, "");
    }

    private static Parameter.Range tolerance(double most, double step, double standard, String unit) {
        return new Parameter.Range(
                "tolerance",
                "Waiting tolerance",
                "delta",
                "The longest wait for a stop to open before it is deferred. Starts at the problem's mean trip.",
                0,
                most,
                step,
                Math.min(most, standard),
                unit,
                false);
    }

    private static double meanTrip(TravelMatrix times) {
        double sum = 0;
        for (int from = 0; from < times.size(); from++) {
            for (int to = 0; to < times.size(); to++) {
                sum += from == to ? 0 : times.between(from, to);
            }
        }
        return sum / Math.max(1, times.size() * (times.size() - 1));
    }
}
