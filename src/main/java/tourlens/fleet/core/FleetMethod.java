package tourlens.fleet.core;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import tourlens.method.Mark;
import tourlens.method.Method;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.method.Step;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;

/**
 * What surrounds every search for a fleet's plan. The search sees one time for each trip, and only the customers that
 * can be served. Its plan is then fitted to the times of the hour, and those left out are named.
 */
public abstract class FleetMethod implements Method {
    private static final String TRAFFIC_NOTE =
            "The fleet is planned on one time for each trip, then mended where the times of the hour make it late.";

    /** Serves all of the instance's customers, and ends in the phase {@link FleetPhases#SHORTEN}. */
    protected abstract Solution search(Instance instance, Run run);

    @Override
    public final Set<Trait> traits() {
        return Set.of(Trait.FLEET, Trait.HARD_WINDOWS);
    }

    @Override
    public final Optional<String> objection(Problem problem) {
        return problem.fleet() == null
                ? Optional.of("It plans a fleet: the stops need demands, and the vehicles a capacity.")
                : Optional.empty();
    }

    @Override
    public final Solution solve(Problem problem, Run run) {
        Solution solution =
                problem.travel().variesWithTime() ? inTraffic(problem, run) : search(new Instance(problem), run);
        return LeftOut.explainedIn(solution, problem);
    }

    private Solution inTraffic(Problem problem, Run run) {
        Solution found = search(new Instance(problem.withTravel(ExpectedTimes.of(problem))), run);
        Plan mended = Mending.of(problem, found.plan());
        run.steps().add(() -> mendingStep(problem, found.plan(), mended));
        return new Solution(mended, found.proof(), found.notes(), found.facts(), found.marks())
                .noting(List.of(TRAFFIC_NOTE));
    }

    private static Step mendingStep(Problem problem, Plan found, Plan mended) {
        Scored driven = new Scored(mended, Schedule.of(problem, mended).travel());
        String what = mended.equals(found)
                ? "The plan keeps its windows in the times of the hour too: "
                : "Mended the plan to keep its windows in the times of the hour: ";
        return driven.measuring(Step.of(FleetPhases.SHORTEN, what + driven.summary(problem.unit()) + ".", mended))
                .marking(Mark.changes(found, mended));
    }
}
