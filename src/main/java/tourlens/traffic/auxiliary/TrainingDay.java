package tourlens.traffic.auxiliary;

import java.util.Comparator;
import java.util.List;
import tourlens.method.Method;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Visit;
import tourlens.traffic.best.IteratedLocalSearch;
import tourlens.traffic.exact.ExactMethod;

/**
 * A past day, labelled with the best tour that could be found for it.
 *
 * @param problem with its fixed times only, which is all that is needed from here on
 * @param arrivals at each drop-off in the problem's order, counted from the departure
 * @param exact whether the tour is proved optimal
 */
record TrainingDay(Problem problem, List<Double> arrivals, boolean exact) {
    /** By the exact method where it applies, and by the local search on longer routes. */
    static TrainingDay labelling(Problem problem, Run run) {
        Run plain = Run.standard().withSeed(run.seed()).with(run.budget().byWork());
        Method exact = new ExactMethod();
        Solution solution = exact.objection(problem).isEmpty()
                ? exact.solve(problem, plain)
                : Solution.of(Plan.tour(IteratedLocalSearch.quickTour(problem, plain.seed(), plain.budget())));
        List<Double> arrivals = Schedule.of(problem, solution.plan())
                .visits()
                .filter(visit -> visit.stop() != Problem.DEPOT)
                .sorted(Comparator.comparingInt(Visit::stop))
                .map(visit -> visit.start() - problem.departure())
                .toList();
        return new TrainingDay(
                problem.withTravel(problem.matrix()), arrivals, solution.proof() == Solution.Proof.OPTIMAL);
    }
}
