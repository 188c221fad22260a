package tourlens.traffic.best;

import java.util.List;
import java.util.Set;
import tourlens.method.Method;
import tourlens.method.Parameter;
import tourlens.method.Phase;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.method.Step;
import tourlens.model.Plan;
import tourlens.model.Problem;

/** Our own method under traffic: a local search that times every move at the hours it would be driven. */
public final class TrueTimesMethod implements Method {
    private static final Phase START = new Phase("start", "Start");

    private static final Parameter.Range EFFORT = new Parameter.Range(
            "effort",
            "Effort",
            "",
            "Multiplies the work that the search allows itself. A time limit replaces it.",
            0.1,
            20,
            0.1,
            1,
            "×",
            false);

    @Override
    public String name() {
        return "traffic";
    }

    @Override
    public String title() {
        return "Quickest under traffic";
    }

    @Override
    public String summary() {
        return "Searches for the earliest return, timing every leg at the hour it is driven and keeping time windows.";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.TRAFFIC, Trait.HARD_WINDOWS);
    }

    @Override
    public List<Phase> phases() {
        return List.of(START, IteratedLocalSearch.DESCEND, IteratedLocalSearch.SHAKE);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(EFFORT);
    }

    @Override
    public Solution solve(Problem problem, Run run) {
        InitialTour start = bestStart(problem, run);
        long work = Math.round(run.settings().of(EFFORT) * IteratedLocalSearch.usualWork(problem));
        IteratedLocalSearch search =
                new IteratedLocalSearch(problem, start.route().toArray(), run.seed(), run.budget(), work);
        search.descend(run.steps());
        int[] order = search.iterate(run.steps());
        Solution solution = Solution.of(Plan.tour(order));
        return TourCost.of(problem, order).late() > 0
                ? solution.noting(List.of("The search found no tour that meets every window; this one is least late."))
                : solution;
    }

    private static InitialTour bestStart(Problem problem, Run run) {
        List<InitialTour> starts =
                InitialTour.all(problem, run.seed(), run.budget().share(0.5));
        for (InitialTour start : starts) {
            run.steps()
                    .add(() -> step(
                            start,
                            start.description() + " takes " + start.cost().inWords(problem.unit()) + "."));
        }
        InitialTour best = InitialTour.best(starts);
        run.steps()
                .add(() -> step(
                        best,
                        "Starts from the best of these, which takes "
                                + best.cost().inWords(problem.unit()) + "."));
        return best;
    }

    private static Step step(InitialTour start, String sentence) {
        return start.cost().measure(Step.of(START, sentence, Plan.of(start.route())));
    }
}
