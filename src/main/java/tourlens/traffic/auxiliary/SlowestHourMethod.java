package tourlens.traffic.auxiliary;

import java.util.List;
import java.util.Set;
import tourlens.method.Mark;
import tourlens.method.Method;
import tourlens.method.Parameter;
import tourlens.method.Phase;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.method.Step;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.TravelMatrix;
import tourlens.traffic.times.TravelTimeBounds;

/** HTSP, the baseline of Adamo et al.: every leg is planned at its slowest. */
public final class SlowestHourMethod implements Method {
    private static final Phase COSTS = new Phase("costs", "Costs");

    @Override
    public String name() {
        return "traffic-max";
    }

    @Override
    public String title() {
        return "Slowest hour";
    }

    @Override
    public String summary() {
        return "The baseline of Adamo, Ghiani, Greco and Guerriero: plans every leg at its slowest time of the day.";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.TRAFFIC);
    }

    @Override
    public List<Phase> phases() {
        return List.of(COSTS, FixedCostTour.TOUR, FixedCostTour.DRIVE);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Solution solve(Problem problem, Run run) {
        return TravelTimeBounds.slowest(problem.travel(), run.budget())
                .map(slowest -> solveOn(slowest, problem, run))
                .orElseGet(() -> FixedCostTour.on(problem.matrix(), List.of(), problem, run)
                        .noting(List.of("Stopped before the slowest times were known, so the tour ignores the hour.")));
    }

    private static Solution solveOn(TravelMatrix slowest, Problem problem, Run run) {
        run.steps().add(() -> Step.of(COSTS, "Each leg is given its time at the slowest hour of the day.", Plan.EMPTY)
                .marking(new Mark.Fitted(slowest)));
        return FixedCostTour.on(slowest, List.of(), problem, run);
    }
}
