package tourlens.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;

/**
 * A tour that the user has kept. It names stops by id, so that it outlives the loaded route.
 *
 * @param vehicles each vehicle's drop-offs in order
 * @param recipe the settings that it was made under; null for one that came from elsewhere
 */
public record Pin(
        String route,
        String name,
        List<List<String>> vehicles,
        @Nullable Recipe recipe) {

    public Pin {
        vehicles = vehicles.stream().map(List::copyOf).toList();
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
                recipe);
    }

    public Pin renamed(String newName) {
        return new Pin(route, newName, vehicles, recipe);
    }

    /** Stops that the problem no longer has are left out. */
    public Plan planOn(Problem problem) {
        Map<String, Integer> dropOffs = IntStream.range(problem.listsVehicles() ? 0 : 1, problem.size())
                .boxed()
                .collect(Collectors.toMap(stop -> problem.stop(stop).id(), stop -> stop, (first, second) -> first));
        return new Plan(vehicles.stream()
                .map(ids -> Route.of(
                        ids.stream().map(dropOffs::get).filter(Objects::nonNull).toList()))
                .toList());
    }
}
