package tourlens.io.plans;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import tourlens.io.vroom.VroomIds;
import tourlens.model.Plan;
import tourlens.model.Problem;

/** The routes of a VROOM solution, or the vehicles of a VROOM problem, with their steps. Their times are not read. */
record VroomRoutes(List<JsonNode> routes) implements Proposal {
    /** The schedule places these itself. */
    private static final Set<String> IMPLIED = Set.of("start", "end", "break");

    static boolean recognises(JsonNode routes) {
        return routes.valueStream().anyMatch(route -> route.path("steps").isArray());
    }

    @Override
    public Plan planFor(Problem problem) {
        VroomIds ids = new VroomIds(problem);
        List<List<String>> stops = routes.stream()
                .map(route -> route.path("steps")
                        .valueStream()
                        .filter(step -> !IMPLIED.contains(step.path("type").asText()))
                        .map(step -> ids.stop(step.path("type").asText(), either(step, "id", "job"))
                                .id())
                        .toList())
                .toList();
        List<String> vehicles = problem.listsVehicles()
                ? routes.stream()
                        .map(route ->
                                ids.vehicle(either(route, "vehicle", "id")).name())
                        .toList()
                : List.of();
        return new NamedRoutes(stops, vehicles, NamedRoutes.Naming.IDS).planFor(problem);
    }

    private static String either(JsonNode object, String key, String otherKey) {
        return object.path(object.has(key) ? key : otherKey).asText();
    }
}
