package tourlens.method;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.TravelTimes;
import tourlens.model.Vehicle;

/** Something for the map or the timeline to point out. Zones are numbered as in the step's zoning. */
public sealed interface Mark {

    /** What happened to a link between two stops or two zones. */
    enum Change {
        ADDED,
        REMOVED,
        /** Weighed, and not taken. */
        CONSIDERED
    }

    /** Why a stop stands out. */
    enum Role {
        FOCUS,
        ENTRY,
        EXIT,
        /** Taken out of the plan, or passed over for now. */
        UNPLACED,
        LATE
    }

    record Arc(int from, int to, Change change) implements Mark {}

    record ZoneArc(int from, int to, Change change) implements Mark {}

    record OnStop(int stop, Role role) implements Mark {}

    record OnZone(int zone) implements Mark {}

    /** The plan's route that is being worked on. */
    record OnRoute(int route) implements Mark {}

    /** A learned tendency to go from one zone to another, with a weight from 0 to 1. */
    record Flow(int from, int to, double weight) implements Mark {}

    /** When a stop is predicted to be reached, on the problem's clock. */
    record ArrivalRange(int stop, double earliest, double latest) implements Mark {}

    /** One step of a fitted speed profile, on the problem's clock. Only the ratios between speeds have a meaning. */
    record Speed(double from, double until, double speed) implements Mark {}

    /** The travel times that the method worked with in place of the true ones. */
    record Fitted(TravelTimes travel) implements Mark {}

    /** The arcs that one plan lacks and the other has, as removed and added. */
    static List<Mark> changes(Plan before, Plan after) {
        return changes(before, after, route -> Vehicle.named(""));
    }

    /** The same where vehicles may start and end at other depots than stop 0. */
    static List<Mark> changes(Problem problem, Plan before, Plan after) {
        return changes(before, after, problem::vehicle);
    }

    private static List<Mark> changes(Plan before, Plan after, IntFunction<Vehicle> vehicles) {
        Set<Arc> removed = arcs(before, Change.REMOVED, vehicles);
        removed.removeAll(arcs(after, Change.REMOVED, vehicles));
        Set<Arc> added = arcs(after, Change.ADDED, vehicles);
        added.removeAll(arcs(before, Change.ADDED, vehicles));
        return Stream.<Mark>concat(removed.stream(), added.stream()).toList();
    }

    private static Set<Arc> arcs(Plan plan, Change change, IntFunction<Vehicle> vehicles) {
        Set<Arc> arcs = new LinkedHashSet<>();
        for (int index = 0; index < plan.routes().size(); index++) {
            Route route = plan.route(index);
            Vehicle vehicle = vehicles.apply(index);
            int from = vehicle.start();
            for (int position = 0; route.size() > 0 && position <= route.size(); position++) {
                int to = position < route.size() ? route.stop(position) : vehicle.end();
                if (from != Vehicle.OPEN && to != Vehicle.OPEN) {
                    arcs.add(new Arc(from, to, change));
                }
                from = to;
            }
        }
        return arcs;
    }
}
