package tourlens.edit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tourlens.measure.Placement;
import tourlens.measure.Violation;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Schedule;
import tourlens.model.Trip;
import tourlens.model.Vehicle;

/**
 * Stops moved by hand, as the schedule judges it. A move may break rules.
 *
 * @param plan after the move
 * @param vehicle that the stops go to
 * @param extraCost negative for a saving; the price of a stop that was left out counts
 * @param broken the rules that the move breaks or breaks further, as sentences without their full stop
 */
public record Move(Plan plan, int vehicle, double extraCost, List<String> broken) {
    public Move {
        broken = List.copyOf(broken);
    }

    /** Puts the stops, in the order that they had, into a gap of what remains of the vehicle's route; 0 is its start. */
    public static Move toGap(Problem problem, Plan plan, Set<Integer> stops, int vehicle, int gap) {
        List<Integer> route = new ArrayList<>(plan.route(vehicle).stream()
                .filter(stop -> !stops.contains(stop))
                .boxed()
                .toList());
        route.addAll(gap, inOrder(plan, stops));
        return judged(problem, plan, without(problem, plan, stops).with(vehicle, tidied(problem, route)), vehicle);
    }

    /** Puts each stop in turn at its best place in the vehicle's route. The other end of a pair comes along. */
    public static Move toVehicle(Problem problem, Plan plan, Set<Integer> stops, int vehicle) {
        Set<Integer> all = withPartners(problem, stops);
        Plan rest = without(problem, plan, all);
        Route route = rest.route(vehicle);
        for (int stop : inOrder(plan, all)) {
            if (route.stream().noneMatch(placed -> placed == stop)) {
                route = Placement.best(problem, vehicle, route, stop).route();
            }
        }
        return judged(problem, plan, rest.with(vehicle, route), vehicle);
    }

    public boolean isFeasible() {
        return broken.isEmpty();
    }

    /** Every rule that a vehicle's route breaks, in the words of {@link #broken}. */
    public static List<String> brokenBy(Problem problem, Trip trip) {
        return Violation.of(problem, trip).stream()
                .map(violation -> sentence(problem, trip.vehicle(), violation))
                .toList();
    }

    static Set<Integer> withPartners(Problem problem, Set<Integer> stops) {
        if (stops.stream().allMatch(stop -> problem.stop(stop).rules().pair().isEmpty())) {
            return stops;
        }
        int[] partners = problem.partners();
        return stops.stream()
                .flatMap(stop -> Stream.of(stop, partners[stop]))
                .filter(stop -> stop >= 0)
                .collect(Collectors.toSet());
    }

    private static List<Integer> inOrder(Plan plan, Set<Integer> stops) {
        return Stream.concat(
                        plan.stops().boxed().filter(stops::contains),
                        stops.stream().sorted())
                .distinct()
                .toList();
    }

    static Plan without(Problem problem, Plan plan, Set<Integer> stops) {
        return new Plan(plan.routes().stream()
                .map(route -> route.stream().noneMatch(stops::contains)
                        ? route
                        : tidied(
                                problem,
                                route.stream()
                                        .boxed()
                                        .filter(stop -> !stops.contains(stop))
                                        .toList()))
                .toList());
    }

    /** Without the reloads that have no stop before or after them. */
    private static Route tidied(Problem problem, List<Integer> stops) {
        List<Integer> kept = new ArrayList<>();
        for (int stop : stops) {
            if (!problem.isDepot(stop) || (!kept.isEmpty() && !problem.isDepot(kept.get(kept.size() - 1)))) {
                kept.add(stop);
            }
        }
        boolean endsInReload = !kept.isEmpty() && problem.isDepot(kept.get(kept.size() - 1));
        return Route.of(endsInReload ? kept.subList(0, kept.size() - 1) : kept);
    }

    static Move judged(Problem problem, Plan before, Plan after, int target) {
        double extraCost = 0;
        List<String> broken = new ArrayList<>();
        for (int vehicle = 0; vehicle < after.routes().size(); vehicle++) {
            if (!after.route(vehicle).equals(before.route(vehicle))) {
                Trip was = Schedule.trip(problem, vehicle, before.route(vehicle));
                Trip is = Schedule.trip(problem, vehicle, after.route(vehicle));
                extraCost += is.cost()
                        - prices(problem, after.route(vehicle))
                        - was.cost()
                        + prices(problem, before.route(vehicle));
                List<Violation> earlier = Violation.of(problem, was);
                Violation.of(problem, is).stream()
                        .filter(violation -> earlier.stream().noneMatch(old -> covers(old, violation)))
                        .map(violation -> sentence(problem, is.vehicle(), violation))
                        .forEach(broken::add);
            }
        }
        return new Move(after, target, extraCost, broken);
    }

    /** What leaving out the route's stops would cost, of those that have a price. */
    private static double prices(Problem problem, Route route) {
        return route.stream()
                .mapToDouble(stop -> problem.stop(stop).rules().penalty())
                .filter(Double::isFinite)
                .sum();
    }

    private static boolean covers(Violation old, Violation now) {
        boolean atStop = EnumSet.of(Violation.Kind.WINDOW, Violation.Kind.SKILL, Violation.Kind.PAIR)
                .contains(now.kind());
        return old.kind() == now.kind()
                && old.dimension() == now.dimension()
                && (!atStop || old.stop() == now.stop())
                && now.excess() <= old.excess() + Schedule.TOLERANCE;
    }

    private static String sentence(Problem problem, Vehicle vehicle, Violation violation) {
        boolean off =
                violation.kind() == Violation.Kind.STOPS && vehicle.limits().stops() == 0;
        return title(vehicle) + " " + (off ? "is off today" : violation.words(problem, vehicle));
    }

    /** What a sentence calls a vehicle, whose name may be a bare number. */
    static String title(Vehicle vehicle) {
        return vehicle.name().matches("\\d+") ? "Vehicle " + vehicle.name() : vehicle.name();
    }
}
