package tourlens.io.vroom;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import tourlens.measure.Unserved;
import tourlens.method.Result;
import tourlens.model.Load;
import tourlens.model.Problem;
import tourlens.model.Trip;

/** A result as VROOM's solution JSON. Times, distances and costs are rounded to whole numbers, as VROOM's are. */
public final class VroomSolution {
    private static final List<String> TOTALS = List.of("setup", "service", "duration", "waiting_time", "priority");

    private VroomSolution() {}

    public static String write(Result result) {
        Problem problem = result.problem();
        StepFields fields = new StepFields(problem);
        ObjectNode solution = JsonNodeFactory.instance.objectNode().put("code", 0);
        ObjectNode summary = solution.putObject("summary");

        ArrayNode unassigned = solution.putArray("unassigned");
        for (int stop : Unserved.stops(problem, result.plan())) {
            fields.putTask(unassigned.addObject(), stop);
        }
        ArrayNode routes = solution.putArray("routes");
        List<Trip> trips = result.schedule().trips();
        for (int vehicle = 0; vehicle < trips.size(); vehicle++) {
            if (trips.get(vehicle).isUsed()) {
                routes.add(new RouteWriter(problem, fields, trips.get(vehicle)).route(vehicle));
            }
        }

        summary.put("cost", sum(routes, "cost")).put("routes", routes.size()).put("unassigned", unassigned.size());
        fields.putAmounts(summary, sumOfLoads(routes, "delivery"), sumOfLoads(routes, "pickup"));
        TOTALS.forEach(key -> summary.put(key, sum(routes, key)));
        fields.putDistance(summary, (double) sum(routes, "distance"));
        ArrayNode violations = summary.putArray("violations");
        routes.forEach(route -> route.path("violations").forEach(violations::add));
        summary.putObject("computing_times").put("solving", Math.round(1000 * result.seconds()));
        return solution + "\n";
    }

    static long sum(ArrayNode objects, String key) {
        return objects.valueStream()
                .mapToLong(object -> object.path(key).asLong())
                .sum();
    }

    private static Load sumOfLoads(ArrayNode routes, String key) {
        Load sum = Load.NONE;
        for (JsonNode route : routes) {
            JsonNode amounts = route.path(key);
            sum = sum.plus(Load.of(IntStream.range(0, amounts.size())
                    .mapToDouble(dimension -> amounts.get(dimension).asDouble())
                    .toArray()));
        }
        return sum;
    }
}
