package tourlens.fleet.elimination;

import java.util.Arrays;
import tourlens.fleet.elimination.route.Instance;
import tourlens.fleet.elimination.route.Routes;
import tourlens.fleet.elimination.route.TimedRoute;
import tourlens.model.Plan;

/** The routes that the search works on. One may be the target of an attempt, and then takes no customers. */
final class RouteSet extends Routes {
    static final int NONE = -1;

    private final Instance instance;
    private SearchRoute[] routes = new SearchRoute[0];
    private int target = NONE;

    RouteSet(Instance instance) {
        this.instance = instance;
    }

    int size() {
        return routes.length;
    }

    SearchRoute route(int index) {
        return routes[index];
    }

    int indexOf(SearchRoute route) {
        return Arrays.asList(routes).indexOf(route);
    }

    void add(SearchRoute route) {
        routes = Arrays.copyOf(routes, routes.length + 1);
        routes[routes.length - 1] = route;
    }

    /** Puts a route in another's place and returns the old one, to be put back or reused. */
    SearchRoute exchange(int index, SearchRoute route) {
        SearchRoute old = routes[index];
        routes[index] = route;
        return old;
    }

    /** The index of the route that is being emptied, or {@link #NONE}. */
    int target() {
        return target;
    }

    void setTarget(int index) {
        target = index;
    }

    /** Ends the attempt and drops the empty routes. Until then, every route keeps its index. */
    void dropEmptyRoutes() {
        target = NONE;
        routes = Arrays.stream(routes).filter(route -> route.size() > 0).toArray(SearchRoute[]::new);
    }

    @Override
    protected TimedRoute[] routes() {
        return routes;
    }

    /** Starts again from a plan, with no target. */
    void restore(Plan plan) {
        target = NONE;
        routes = plan.routes().stream()
                .map(route -> new SearchRoute(instance, route.toArray()))
                .toArray(SearchRoute[]::new);
    }
}
