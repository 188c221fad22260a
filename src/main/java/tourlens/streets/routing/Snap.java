package tourlens.streets.routing;

import java.util.List;
import tourlens.model.Position;

/**
 * Where a stop joins the streets.
 *
 * @param metres from the stop to the point
 * @param onArcs the point on each arc that passes it: both directions of its edge, or all arcs of its junction
 */
record Snap(Position point, double metres, List<OnArc> onArcs) {

    /** A point at a share of an arc's length, from 0 at its tail to 1 at its head. */
    record OnArc(int arc, double share) {
        OnArc opposite() {
            return new OnArc(ArcGraph.opposite(arc), 1 - share);
        }
    }
}
