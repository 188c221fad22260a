package tourlens.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tourlens.method.WarmStart;
import tourlens.model.BadInputException;
import tourlens.model.Fleet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Vehicle;

/**
 * A problem as its input gives it, the user's edits, and the problem that results.
 *
 * @param estimated the ids of the new and moved stops whose travel is only estimated
 * @param warnings about those stops, and about stored edits that no longer apply
 */
public record EditedProblem(Problem input, Edits edits, Problem problem, Set<String> estimated, List<String> warnings) {

    /** For a problem that has no street network. */
    public static final UnaryOperator<Problem> NO_STREETS = UnaryOperator.identity();

    public static EditedProblem of(Problem input) {
        return new EditedProblem(input, Edits.NONE, input, Set.of(), List.of());
    }

    /**
     * Applies stored edits. One that no longer fits the input is dropped, with a warning.
     *
     * @param streets routes a problem whose times are estimated
     */
    public static EditedProblem restored(Problem input, Edits edits, UnaryOperator<Problem> streets) {
        Rows rows = new Rows(input);
        List<Edit> kept = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Edit edit : edits.changes()) {
            try {
                rows.apply(edit);
                kept.add(edit);
            } catch (BadInputException outdated) {
                warnings.add("An edit no longer fits the input, and is dropped. " + outdated.getMessage());
            }
        }
        Edits fitting = new Edits(kept, edits.vehiclesOff(), edits.lockedStops(), edits.lockedVehicles());
        return of(input).with(fitting, rows, streets, warnings);
    }

    /** The same input with other edits. Throws a {@link BadInputException} for one that is wrong. */
    public EditedProblem with(Edits next, UnaryOperator<Problem> streets) {
        if (next.changes().equals(edits.changes()) && next.vehiclesOff().equals(edits.vehiclesOff())) {
            return new EditedProblem(input, next, problem, estimated, warnings);
        }
        Rows rows = new Rows(input);
        next.changes().forEach(rows::apply);
        return with(next, rows, streets, List.of());
    }

    private EditedProblem with(Edits next, Rows rows, UnaryOperator<Problem> streets, List<String> dropped) {
        // Routing takes long, so travel is kept while no stop comes, goes or moves.
        EditedTravel travel = EditedTravel.samePlaces(problem.stops(), rows.stops())
                ? new EditedTravel(problem, estimated)
                : EditedTravel.of(input, rows.stops(), streets);
        Problem edited = rows.toProblem(travel.problem(), next.vehiclesOff());
        List<String> all = new ArrayList<>(dropped);
        if (!travel.estimated().isEmpty()) {
            String label = "Travel to and from these new or moved stops is estimated from straight lines: "
                    + String.join(", ", new TreeSet<>(travel.estimated())) + ".";
            all.add(label);
            // On the problem too, so that what is exported from it carries the label.
            edited = edited.warnings().contains(label) ? edited : edited.warning(List.of(label));
        }
        return new EditedProblem(input, next, edited, travel.estimated(), all);
    }

    /** The problem with a few changes that add and move no stop. */
    static Problem changed(Problem problem, List<Edit> changes) {
        Rows rows = new Rows(problem);
        changes.forEach(rows::apply);
        return rows.toProblem(problem, Set.of());
    }

    /** With its own limit on stops, even if it is off. */
    public List<Vehicle> listedVehicles() {
        Rows rows = new Rows(input);
        edits.changes().forEach(rows::apply);
        Fleet fleet = rows.toProblem(problem, Set.of()).fleet();
        return fleet == null ? List.of() : fleet.listed();
    }

    public boolean isLocked(int stop) {
        return edits.lockedStops().contains(problem.stop(stop).id());
    }

    public boolean isVehicleLocked(int vehicle) {
        return edits.lockedVehicles().contains(problem.vehicle(vehicle).name());
    }

    public boolean isOff(int vehicle) {
        return edits.vehiclesOff().contains(problem.vehicle(vehicle).name());
    }

    /** Continues from a plan under the locks. The stops of a vehicle that is off must find another. */
    public WarmStart warmStart(Plan plan, Plan pinned) {
        int vehicles = Math.max(
                plan.routes().size(),
                problem.listsVehicles()
                        ? Objects.requireNonNull(problem.fleet()).vehicles()
                        : 0);
        Plan start = new Plan(IntStream.range(0, vehicles)
                .mapToObj(vehicle -> isOff(vehicle) ? Route.of() : plan.route(vehicle))
                .toList());
        return new WarmStart(
                start,
                start.stops().filter(this::isLocked).boxed().collect(Collectors.toSet()),
                IntStream.range(0, vehicles)
                        .filter(vehicle -> isVehicleLocked(vehicle) || isOff(vehicle))
                        .boxed()
                        .collect(Collectors.toSet()),
                pinned);
    }
}
