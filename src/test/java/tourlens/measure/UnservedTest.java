package tourlens.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tourlens.fleet.RandomDays;
import tourlens.model.Fleet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Schedule;
import tourlens.model.Vehicle;

class UnservedTest {
    @Test
    void everyReasonAgreesWithTryingEveryPlace() {
        Map<Unserved.Reason, Integer> seen = new EnumMap<>(Unserved.Reason.class);
        for (int seed = 0; seed < 400; seed++) {
            Problem problem = RandomDays.of(seed, 7, 1 + seed % 2);
            Plan plan = somePlan(problem, new Random(seed));
            for (Unserved unserved : Unserved.of(problem, plan)) {
                assertThat(unserved.reason())
                        .as("seed %d, %s", seed, unserved)
                        .isEqualTo(trueReason(problem, plan, ends(problem, unserved.stop())));
                seen.merge(unserved.reason(), 1, Integer::sum);
            }
        }
        assertThat(seen).containsOnlyKeys(Unserved.Reason.values());
    }

    private static List<Integer> ends(Problem problem, int stop) {
        int partner = problem.partners()[stop];
        return partner < 0 ? List.of(stop) : List.of(Math.min(stop, partner), Math.max(stop, partner));
    }

    private static Plan somePlan(Problem problem, Random random) {
        Plan plan = Plan.EMPTY;
        for (int stop : problem.customers()
                .filter(customer -> ends(problem, customer).get(0) == customer)
                .toArray()) {
            int vehicle = random.nextInt(problem.fleet().vehicles());
            List<Route> places = feasiblePlaces(problem, vehicle, plan.route(vehicle), ends(problem, stop));
            plan = places.isEmpty() || random.nextInt(4) == 0
                    ? plan
                    : plan.with(vehicle, places.get(random.nextInt(places.size())));
        }
        return plan;
    }

    private static List<Route> feasiblePlaces(Problem problem, int vehicle, Route route, List<Integer> ends) {
        List<List<Integer>> additions = new ArrayList<>(List.of(ends));
        if (ends.size() == 1 && route.size() > 0) {
            problem.vehicle(vehicle)
                    .reloads()
                    .depots()
                    .forEach(depot ->
                            additions.addAll(List.of(List.of(depot, ends.get(0)), List.of(ends.get(0), depot))));
        }
        List<Route> places = new ArrayList<>();
        for (List<Integer> added : additions) {
            for (int gap = 0; gap <= route.size(); gap++) {
                for (int later = gap; later <= (ends.size() == 2 ? route.size() : gap); later++) {
                    List<Integer> stops = new ArrayList<>(route.stream().boxed().toList());
                    stops.addAll(later, added.subList(1, added.size()));
                    stops.add(gap, added.get(0));
                    if (!problem.isDepot(stops.get(0))
                            && !problem.isDepot(stops.get(stops.size() - 1))
                            && RandomDays.keepsRules(problem, vehicle, Route.of(stops))) {
                        places.add(Route.of(stops));
                    }
                }
            }
        }
        return places;
    }

    private static Unserved.Reason trueReason(Problem problem, Plan plan, List<Integer> ends) {
        double cheapest = IntStream.range(0, problem.fleet().vehicles())
                .mapToDouble(vehicle -> feasiblePlaces(problem, vehicle, plan.route(vehicle), ends).stream()
                        .mapToDouble(
                                route -> Schedule.trip(problem, vehicle, route).cost()
                                        - Schedule.trip(problem, vehicle, plan.route(vehicle))
                                                .cost())
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .min()
                .orElseThrow();
        if (Double.isFinite(cheapest)) {
            return cheapest
                            >= ends.stream()
                                            .mapToDouble(end ->
                                                    problem.stop(end).rules().penalty())
                                            .sum()
                                    - 1e-6
                    ? Unserved.Reason.PRICE
                    : Unserved.Reason.OMITTED;
        }
        // Each further kind of rule is put back, until no vehicle is left that can serve the stop alone.
        UnaryOperator<Vehicle> anyLimit = vehicle -> vehicle.withLimits(Vehicle.Limits.NONE);
        if (problem.fleet().listed().stream()
                .noneMatch(vehicle -> ends.stream().allMatch(end -> problem.mayServe(vehicle, end)))) {
            return Unserved.Reason.SKILL;
        }
        if (!canServeAlone(
                problem, ends, anyLimit, Set.of(Violation.Kind.WINDOW, Violation.Kind.SHIFT, Violation.Kind.BREAK))) {
            return Unserved.Reason.LOAD;
        }
        if (!canServeAlone(problem, ends, anyLimit, Set.of())) {
            return Unserved.Reason.WINDOW;
        }
        return canServeAlone(problem, ends, UnaryOperator.identity(), Set.of())
                ? Unserved.Reason.FULL
                : Unserved.Reason.LIMIT;
    }

    private static boolean canServeAlone(
            Problem problem, List<Integer> ends, UnaryOperator<Vehicle> change, Set<Violation.Kind> ignored) {
        Problem changed = problem.withFleet(
                Fleet.of(problem.fleet().listed().stream().map(change).toList())
                        .withAllowedLateness(problem.fleet().allowedLateness()));
        return IntStream.range(0, changed.fleet().vehicles())
                .anyMatch(vehicle -> Violation.of(changed, Schedule.trip(changed, vehicle, Route.of(ends))).stream()
                        .allMatch(violation -> ignored.contains(violation.kind())));
    }
}
