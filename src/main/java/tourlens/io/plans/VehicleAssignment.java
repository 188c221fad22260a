package tourlens.io.plans;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tourlens.io.file.Excerpt;
import tourlens.io.file.FormulaGuard;
import tourlens.io.file.PlaceIds;
import tourlens.model.BadInputException;
import tourlens.model.Fleet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Vehicle;

/** Gives each proposed route to one of a problem's listed vehicles. A depot inside a route stays, as a reload. */
final class VehicleAssignment {
    private final Problem problem;
    private final List<Vehicle> fleet;
    private final PlaceIds names = new PlaceIds();
    private final TreeMap<Integer, Route> routes = new TreeMap<>();

    /** Without {@code byName}, vehicles go by their numbers from 1 alone. */
    VehicleAssignment(Problem problem, boolean byName) {
        this.problem = problem;
        Fleet given = problem.fleet();
        fleet = given == null ? List.of() : given.listed();
        if (byName) {
            fleet.forEach(vehicle -> names.add(vehicle.name()));
        }
    }

    /** Routes that name their vehicles choose first. */
    Plan plan(List<List<Integer>> proposed, List<String> vehicles) {
        for (int route = 0; route < vehicles.size(); route++) {
            if (!vehicles.get(route).isEmpty()) {
                assign(named(vehicles.get(route)), proposed.get(route));
            }
        }
        for (int route = 0; route < proposed.size(); route++) {
            if (route >= vehicles.size() || vehicles.get(route).isEmpty()) {
                assign(firstFree(proposed.get(route)), proposed.get(route));
            }
        }
        int lastUsed = routes.entrySet().stream()
                .filter(route -> route.getValue().size() > 0)
                .mapToInt(Map.Entry::getKey)
                .max()
                .orElse(-1);
        return new Plan(IntStream.range(0, Math.max(lastUsed + 1, fleet.size()))
                .mapToObj(vehicle -> routes.getOrDefault(vehicle, Route.of()))
                .toList());
    }

    private int named(String name) {
        String plain = FormulaGuard.remove(name).strip();
        return names.find(name).orElseGet(() -> names.find(plain).orElseGet(() -> numbered(plain)));
    }

    /** A number beyond the fleet is kept, so that the plan's faults can say that it needs too many vehicles. */
    private int numbered(String name) {
        boolean namesHaveNumbers = IntStream.range(0, names.size())
                .anyMatch(vehicle -> names.id(vehicle).matches("(?s)\\d++( .*)?")
                        && !names.id(vehicle).matches("(?s)" + (vehicle + 1) + "( .*)?"));
        if (!namesHaveNumbers && name.matches("0*[1-9]\\d{0,3}")) {
            return Integer.parseInt(name) - 1;
        }
        throw new BadInputException(problem.id() + " has no vehicle " + Excerpt.quoted(name) + ". It has "
                + Excerpt.listed(fleet.stream().map(Vehicle::name).toList(), 8) + ".");
    }

    /** For a route that begins at a depot, one that starts there, if any is left. */
    private int firstFree(List<Integer> stops) {
        return IntStream.range(0, fleet.size())
                .filter(vehicle -> !routes.containsKey(vehicle))
                .filter(vehicle -> stops.isEmpty()
                        || !problem.isDepot(stops.get(0))
                        || fleet.get(vehicle).start() == stops.get(0))
                .findFirst()
                .orElseGet(() -> Math.max(fleet.size(), routes.isEmpty() ? 0 : routes.lastKey() + 1));
    }

    private void assign(int number, List<Integer> stops) {
        Vehicle vehicle = problem.vehicle(number);
        int from = !stops.isEmpty() && stops.get(0) == vehicle.start() ? 1 : 0;
        int to = stops.size() - (stops.size() > from && stops.get(stops.size() - 1) == vehicle.end() ? 1 : 0);
        if (routes.put(number, Route.of(stops.subList(from, to))) != null) {
            throw new BadInputException(
                    "Vehicle " + vehicle.name() + " has two routes. Join them, with a depot between.");
        }
    }
}
