package tourlens.traffic.exact;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import tourlens.method.Mark;
import tourlens.method.Method;
import tourlens.method.Parameter;
import tourlens.method.Phase;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.method.Step;
import tourlens.method.Term;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.traffic.best.IteratedLocalSearch;
import tourlens.traffic.best.TourCost;

/** The quickest tour under traffic, with proof, for short routes. It labels the days that Adamo et al. learn from. */
public final class ExactMethod implements Method {
    private static final Phase BOUND = new Phase("bound", "Bound");
    private static final Phase SUBSETS = new Phase("subsets", "Subsets");

    @Override
    public String name() {
        return "traffic-exact";
    }

    @Override
    public String title() {
        return "Exact under traffic";
    }

    @Override
    public String summary() {
        return "Proves which tour is back first under traffic and time windows, by dynamic programming over sets of stops."
                + " For up to " + SubsetDynamicProgram.MOST_STOPS + " stops with the depot.";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.TRAFFIC, Trait.HARD_WINDOWS);
    }

    @Override
    public List<Phase> phases() {
        return List.of(BOUND, SUBSETS);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Optional<String> objection(Problem problem) {
        return problem.size() <= SubsetDynamicProgram.MOST_STOPS
                ? Optional.empty()
                : Optional.of("It takes at most " + SubsetDynamicProgram.MOST_STOPS
                        + " stops with the depot, and this route has " + problem.size() + ". Use the method traffic.");
    }

    @Override
    public Solution solve(Problem problem, Run run) {
        int[] known = IteratedLocalSearch.quickTour(problem, run.seed(), run.budget());
        TourCost cost = TourCost.of(problem, known);
        Plan plan = Plan.tour(known);
        run.steps()
                .add(() -> cost.measure(Step.of(
                        BOUND, "A quick search gives the tour to beat: " + cost.inWords(problem.unit()) + ".", plan)));

        boolean feasible = cost.late() == 0;
        SubsetDynamicProgram search =
                new SubsetDynamicProgram(problem, feasible ? cost.finish() : Double.POSITIVE_INFINITY);
        while (!search.isDone()) {
            if (!search.extend(run.budget())) {
                String stopped = "Stopped before the proof was complete; this is the best tour found.";
                return conclude(stopped, plan, plan, run).noting(List.of(stopped));
            }
            run.steps().add(() -> progress(search, plan));
        }

        Optional<Plan> quicker = search.quickest().map(Plan::tour);
        if (quicker.isPresent()) {
            String duration =
                    problem.unit().duration(Schedule.of(problem, quicker.get()).finish());
            return conclude("The best of all orders takes " + duration + ".", plan, quicker.get(), run)
                    .proving(Solution.Proof.OPTIMAL);
        }
        if (feasible) {
            return conclude("No order is quicker, so the tour to beat is optimal.", plan, plan, run)
                    .proving(Solution.Proof.OPTIMAL);
        }
        String impossible = "No order meets every window; this is the least late tour that a quick search found.";
        return conclude(impossible, plan, plan, run).noting(List.of(impossible)).proving(Solution.Proof.INFEASIBLE);
    }

    private static Step progress(SubsetDynamicProgram search, Plan known) {
        String sentence = String.format(
                Locale.ROOT,
                "Sets of %d served first that may still lead to a better tour: %,d.",
                search.depth(),
                search.sets());
        return Step.of(SUBSETS, sentence, known).measuring(Term.number("Sets", search.sets()));
    }

    private static Solution conclude(String sentence, Plan known, Plan plan, Run run) {
        run.steps().add(() -> Step.of(SUBSETS, sentence, plan)
                .marking(Mark.changes(known, plan))
                .measuring(Term.number("Sets", 0)));
        return Solution.of(plan);
    }
}
