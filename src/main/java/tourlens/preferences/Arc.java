package tourlens.preferences;

import java.util.ArrayList;
import java.util.List;
import tourlens.model.Problem;
import tourlens.model.Route;

/** A leg between two stops, or two zones. */
record Arc(int from, int to) {
    /** From the station and back to it. */
    static List<Arc> along(Route tour) {
        List<Arc> arcs = new ArrayList<>();
        int from = Problem.DEPOT;
        for (int to : tour.toArray()) {
            arcs.add(new Arc(from, to));
            from = to;
        }
        if (from != Problem.DEPOT) {
            arcs.add(new Arc(from, Problem.DEPOT));
        }
        return arcs;
    }
}
