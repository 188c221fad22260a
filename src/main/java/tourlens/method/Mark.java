package tourlens.method;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.TravelTimes;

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
        Set<Arc> removed = arcs(before, Change.REMOVED);
        removed.removeAll(arcs(after, Change.REMOVED));
        Set<Arc> added = arcs(after, Change.ADDED);
        added.removeAll(arcs(before, Change.ADDED));
        return Stream.<Mark>concat(removed.stream(), added.stream()).toList();
    }

    private static Set<Arc> arcs(Plan plan, Change change) {
        Set<Arc> arcs = new LinkedHashSet<>();
        for (Route route : plan.routes()) {
            int from = Problem.DEPOT;
            for (int position = 0; position < route.size(); position++) {
                arcs.add(new Arc(from, route.stop(position), change));
                from = route.stop(position);
            }
            if (from != Problem.DEPOT) {
                arcs.add(new Arc(from, Problem.DEPOT, change));
            }
        }
        return arcs;
    }
}
