package tourlens.model;

import java.util.List;
import java.util.stream.IntStream;

/** One route for each vehicle. While a method is at work, a plan may leave stops out. */
public record Plan(List<Route> routes) {
    public static final Plan EMPTY = new Plan(List.of());

    public Plan {
        routes = List.copyOf(routes);
    }

    public static Plan of(Route route) {
        return new Plan(List.of(route));
    }

    /** A single vehicle's plan; the depot is left out. */
    public static Plan tour(int... dropOffs) {
        return of(Route.of(dropOffs));
    }

    /** Every drop-off, route after route. */
    public IntStream stops() {
        return routes.stream().flatMapToInt(Route::stream);
    }
}
