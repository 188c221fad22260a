package tourlens.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tourlens.model.Fleet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Rule;
import tourlens.model.Schedule;
import tourlens.model.TravelMatrix;
import tourlens.model.Trip;
import tourlens.model.Unit;

/** Finds the rules that a plan breaks. */
public final class Faults {
    private static final int NAMED_STOPS = 8;

    private Faults() {}

    /** One sentence for each kind of fault, or under further {@link Rule}s for each broken rule; none for a feasible plan. */
    public static List<String> of(Problem problem, Plan plan, boolean hardWindows) {
        List<String> faults = new ArrayList<>();
        int[] visits = new int[problem.size()];
        plan.stops().forEach(stop -> visits[stop]++);
        name(
                faults,
                "Not served",
                idsOf(
                        problem,
                        stop -> visits[stop] == 0 && !problem.stop(stop).rules().isOptional()));
        name(faults, "Served more than once", idsOf(problem, stop -> visits[stop] > 1));

        Schedule schedule = Schedule.of(problem, plan);
        boolean byVehicle = !Rule.usedBy(problem).isEmpty();
        if (hardWindows && !byVehicle) {
            name(
                    faults,
                    "Late",
                    schedule.visits()
                            .filter(visit -> visit.late() > 0)
                            .map(visit -> problem.stop(visit.stop()).id() + " by "
                                    + problem.unit().duration(visit.late()))
                            .toList());
        }
        name(
                faults,
                "There is no way",
                schedule.visits()
                        .filter(visit -> problem.matrix().between(visit.from(), visit.stop()) == TravelMatrix.NO_WAY)
                        .map(visit -> "from " + problem.stop(visit.from()).id() + " to "
                                + problem.stop(visit.stop()).id())
                        .toList());
        Fleet fleet = problem.fleet();
        long used = plan.routes().stream().filter(route -> route.size() > 0).count();
        int available = fleet == null ? 1 : fleet.vehicles();
        if (used > available) {
            faults.add("The plan needs " + used + " vehicles; the problem has " + available + ".");
        }
        for (int vehicle = available;
                problem.listsVehicles()
                        && used <= available
                        && vehicle < plan.routes().size();
                vehicle++) {
            if (plan.route(vehicle).size() > 0) {
                faults.add(
                        "The plan has a route for vehicle " + (vehicle + 1) + "; the problem has " + available + ".");
            }
        }
        for (Trip trip : schedule.trips()) {
            nameViolations(
                    faults,
                    problem,
                    trip,
                    kind -> byVehicle ? hardWindows || kind != Violation.Kind.WINDOW : kind == Violation.Kind.RELOAD);
        }
        if (fleet != null && !byVehicle) {
            name(faults, "Over the capacity of " + Unit.number(fleet.capacity()), overloaded(schedule, fleet));
        }
        return List.copyOf(faults);
    }

    private static void nameViolations(
            List<String> faults, Problem problem, Trip trip, Predicate<Violation.Kind> counts) {
        Violation.of(problem, trip).stream()
                .filter(violation -> counts.test(violation.kind()))
                .forEach(violation -> faults.add(
                        "Vehicle " + trip.vehicle().name() + " " + violation.words(problem, trip.vehicle()) + "."));
    }

    private static List<String> overloaded(Schedule schedule, Fleet fleet) {
        List<Trip> trips = schedule.trips();
        return IntStream.range(0, trips.size())
                .filter(vehicle -> trips.get(vehicle).load() > fleet.capacity() + Schedule.TOLERANCE)
                .mapToObj(vehicle -> "vehicle " + (vehicle + 1) + " with "
                        + Unit.number(trips.get(vehicle).load()))
                .toList();
    }

    private static List<String> idsOf(Problem problem, IntPredicate faulty) {
        return problem.customers()
                .filter(faulty)
                .mapToObj(stop -> problem.stop(stop).id())
                .toList();
    }

    private static void name(List<String> faults, String fault, List<String> culprits) {
        if (!culprits.isEmpty()) {
            int named = Math.min(NAMED_STOPS, culprits.size());
            String more = named < culprits.size() ? " and " + (culprits.size() - named) + " more" : "";
            faults.add(fault + ": " + String.join(", ", culprits.subList(0, named)) + more + ".");
        }
    }
}
