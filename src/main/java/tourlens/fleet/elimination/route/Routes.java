package tourlens.fleet.elimination.route;

import java.util.Arrays;
import tourlens.model.Plan;
import tourlens.model.Route;

/** The routes of a plan while it is searched. Some may be empty. */
public abstract class Routes {
    /** The array is the subclass's own, and is only read. */
    protected abstract TimedRoute[] routes();

    public final double length() {
        double length = 0;
        for (TimedRoute route : routes()) {
            length += route.length();
        }
        return length;
    }

    public final int vehiclesInUse() {
        int used = 0;
        for (TimedRoute route : routes()) {
            used += route.size() > 0 ? 1 : 0;
        }
        return used;
    }

    /** Leaves out the empty routes. */
    public final Plan plan() {
        return new Plan(Arrays.stream(routes())
                .filter(route -> route.size() > 0)
                .map(route -> Route.of(route.customers()))
                .toList());
    }

    public final Scored scored() {
        return new Scored(plan(), length());
    }
}
