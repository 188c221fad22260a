package tourlens.fleet;

import java.util.List;
import tourlens.fleet.best.FleetSearch;
import tourlens.fleet.elimination.RouteElimination;
import tourlens.method.Method;

/** This package's methods, for the catalogue. */
public final class FleetMethods {
    private FleetMethods() {}

    public static List<Method> all() {
        return List.of(new RouteElimination(), new FleetSearch());
    }
}
