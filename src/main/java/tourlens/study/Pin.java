package tourlens.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tourlens.model.Fleet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;

/**
 * A saved solution: a plan that the user has kept. It names stops by id, so that it outlives the loaded route.
 *
 * @param vehicles each vehicle's drop-offs in order
 * @param recipe the settings that it was made under; null for one that came from elsewhere
 * @param names of those vehicles, where the problem lists them; otherwise empty
 */
public record Pin(
        String route,
        String name,
        List<List<String>> vehicles,
        @Nullable Recipe recipe,
        List<String> names) {

    public Pin {
        vehicles = vehicles.stream().map(List::copyOf).toList();
        names = List.copyOf(names);
    }

    public Pin(String route, String name, List<List<String>> vehicles, @Nullable Recipe recipe) {
        this(route, name, vehicles, recipe, List.of());
    }

    public static Pin of(Problem problem, String name, Plan plan, @Nullable Recipe recipe) {
        return new Pin(
                problem.id(),
                name,
                plan.routes().stream()
                        .map(route -> route.stream()
                                .mapToObj(stop -> problem.stop(stop).id())
                                .toList())
                        .toList(),
                recipe,
                IntStream.range(0, problem.listsVehicles() ? plan.routes().size() : 0)
                        .mapToObj(vehicle -> problem.vehicle(vehicle).name())
                        .toList());
    }

    public Pin renamed(String newName) {
        return new Pin(route, newName, vehicles, recipe, names);
    }

    /** Stops that the problem no longer has are left out, and so are the routes of vehicles that it no longer has. */
    public Plan planOn(Problem problem) {
        Map<String, Integer> dropOffs = IntStream.range(problem.listsVehicles() ? 0 : 1, problem.size())
                .boxed()
                .collect(Collectors.toMap(stop -> problem.stop(stop).id(), stop -> stop, (first, second) -> first));
        return new Plan(inOrderOf(problem).stream()
                .map(ids -> Route.of(
                        ids.stream().map(dropOffs::get).filter(Objects::nonNull).toList()))
                .toList());
    }

    private List<List<String>> inOrderOf(Problem problem) {
        Fleet fleet = problem.fleet();
        if (fleet == null || fleet.listed().isEmpty() || names.size() != vehicles.size()) {
            return vehicles;
        }
        List<Integer> places = fleet.listed().stream()
                .map(vehicle -> names.indexOf(vehicle.name()))
                .toList();
        int last = IntStream.range(0, places.size())
                .filter(vehicle -> places.get(vehicle) >= 0)
                .max()
                .orElse(-1);
        return places.subList(0, last + 1).stream()
                .map(place -> place < 0 ? List.<String>of() : vehicles.get(place))
                .toList();
    }
}
