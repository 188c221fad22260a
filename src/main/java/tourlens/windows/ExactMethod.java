package tourlens.windows;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import tourlens.method.Method;
import tourlens.method.Parameter;
import tourlens.method.Phase;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.method.Steps;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.search.OrTools;

/** The integer model of Giovanardi and Brighenti, started from our own search's tour. */
final class ExactMethod implements Method {
    private static final int MOST_DROP_OFFS = 250;

    private static final double WARM_START_SHARE = 0.25;
    private static final Parameter.Range EFFORT = new Parameter.Range(
            "effort",
            "Solver effort",
            "",
            "The solver's own count of work, a few seconds to the unit. A time limit replaces it.",
            0.1,
            600,
            0.1,
            3,
            "",
            false);

    @Override
    public String name() {
        return "windows-exact";
    }

    @Override
    public String title() {
        return "Exact within windows";
    }

    @Override
    public String summary() {
        return "The integer model of Giovanardi and Brighenti. It proves a tour optimal or the windows impossible, or"
                + " else says how far from optimal its best tour may be.";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.HARD_WINDOWS);
    }

    @Override
    public List<Phase> phases() {
        return List.of(Bracket.WARM_START, Bracket.MODEL, Bracket.PROVE);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Objective.CHOICE, EFFORT);
    }

    @Override
    public Optional<String> objection(Problem problem) {
        if (problem.travel().variesWithTime()) {
            return Optional.of("Its model needs travel times that hold at any hour.");
        }
        if (problem.size() - 1 > MOST_DROP_OFFS) {
            return Optional.of("It takes up to " + MOST_DROP_OFFS + " stops, and this problem has "
                    + (problem.size() - 1) + ". The method windows has no such limit.");
        }
        return Optional.empty();
    }

    @Override
    public Solution solve(Problem problem, Run run) {
        Run warmUp = run.with(Steps.UNWATCHED)
                .with(run.budget().share(WARM_START_SHARE).byWork());
        return solveFrom(new SearchMethod().solve(problem, warmUp).plan(), new Day(problem), run);
    }

    /** The first plan may be any whole tour. */
    static Solution solveFrom(Plan first, Day day, Run run) {
        Objective objective = Objective.of(run.settings());
        Bracket bracket = new Bracket(day, objective, first, run.steps());
        List<String> obstacles = bracket.isPunctual() ? List.of() : Obstacles.in(day);
        if (!obstacles.isEmpty()) {
            bracket.tell(Bracket.MODEL, () -> "No model is needed. " + obstacles.get(0));
            return bracket.provedInfeasible(obstacles);
        }
        if (day.size <= 2) {
            bracket.tell(Bracket.MODEL, () -> "No model is needed, since there is only one tour.");
            bracket.raise(Bracket.PROVE, objective.of(Schedule.of(day.problem, first)));
            return bracket.isPunctual() ? bracket.concluded() : bracket.provedInfeasible(List.of());
        }
        if (run.budget().isOver()) {
            bracket.tell(Bracket.MODEL, () -> "Stopped before the model was built.");
            return bracket.concluded();
        }
        Trips trips = new Trips(day);
        tellTrips(bracket, trips, "Narrowed each window to what can be reached");
        if (bracket.isPunctual()) {
            new Tightening(trips, objective, first, run.budget()).run(bound -> bracket.raise(Bracket.MODEL, bound));
            tellTrips(bracket, trips, "Ruled out the trips that cannot lead to a better tour");
        }
        if (bracket.isClosed() || run.budget().isOver()) {
            return bracket.concluded();
        }
        return prove(trips, objective, bracket, run);
    }

    private static Solution prove(Trips trips, Objective objective, Bracket bracket, Run run) {
        OrTools.load();
        if (run.budget().isOver()) {
            return bracket.concluded();
        }
        IntegerModel model = new IntegerModel(trips, objective);
        if (bracket.isPunctual()) {
            model.startFrom(bracket.plan().stops().toArray());
        }
        Prover prover = new Prover(model, bracket, run, run.settings().of(EFFORT));
        return prover.provesInfeasible() ? bracket.provedInfeasible(List.of()) : bracket.concluded();
    }

    private static void tellTrips(Bracket bracket, Trips trips, String action) {
        int all = trips.day.size * (trips.day.size - 1);
        bracket.tell(Bracket.MODEL, () -> action + "; " + trips.possible().size() + " of " + all + " trips remain.");
    }
}
