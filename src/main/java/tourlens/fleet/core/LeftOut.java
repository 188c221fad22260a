package tourlens.fleet.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import tourlens.measure.Unserved;
import tourlens.method.Mark;
import tourlens.method.Solution;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Rule;
import tourlens.model.Schedule;
import tourlens.model.Trip;
import tourlens.model.Unit;
import tourlens.model.Visit;

/** The stops that a plan leaves out, and why. */
public final class LeftOut {
    private static final int NAMED_REASONS = 20;

    private LeftOut() {}

    /** Adds a mark for each, and a note for each that equal vehicles cannot serve. Results give every reason by {@link Unserved}. */
    public static Solution explainedIn(Solution solution, Problem problem) {
        List<Integer> all =
                Arrays.stream(Unserved.stops(problem, solution.plan())).boxed().toList();
        List<Integer> stops = Rule.usedBy(problem).isEmpty()
                ? all.stream()
                        .filter(stop -> obstacle(problem, stop).isPresent())
                        .toList()
                : List.of();
        List<String> notes = new ArrayList<>();
        stops.stream()
                .limit(NAMED_REASONS)
                .forEach(stop -> notes.add("Customer " + problem.stop(stop).id() + " cannot be served even alone: "
                        + obstacle(problem, stop).orElseThrow() + "."));
        if (stops.size() > NAMED_REASONS) {
            notes.add(stops.stream()
                    .skip(NAMED_REASONS)
                    .map(stop -> problem.stop(stop).id())
                    .collect(Collectors.joining(", ", "Nor can ", ".")));
        }
        return solution.noting(notes)
                .showing(all.stream()
                        .map(stop -> new Mark.OnStop(stop, Mark.Role.UNPLACED))
                        .toList());
    }

    /** Why even a vehicle of its own could not serve the stop; empty if it could. */
    public static Optional<String> obstacle(Problem problem, int stop) {
        Unit unit = problem.unit();
        double capacity = problem.vehicle(0).capacity(0);
        Trip alone = Schedule.of(problem, Plan.tour(stop)).trips().get(0);
        Visit there = alone.visits().get(0);
        if (alone.load() > capacity + Schedule.TOLERANCE) {
            return Optional.of(
                    "its demand of " + Unit.number(alone.load()) + " is over the capacity of " + Unit.number(capacity));
        }
        if (there.late() > 0) {
            return Optional.of("its window ends at "
                    + unit.moment(problem.stop(stop).window().end()) + ", and the direct trip arrives at "
                    + unit.moment(there.arrive()));
        }
        if (alone.visits().get(1).late() > 0) {
            return Optional.of("the vehicle would be back at " + unit.moment(alone.end()) + ", and the depot closes at "
                    + unit.moment(problem.stop(Problem.DEPOT).window().end()));
        }
        return Optional.empty();
    }
}
