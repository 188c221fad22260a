package tourlens.streets;

import tourlens.model.Position;

/**
 * Where a stop meets the streets.
 *
 * @param share how far along the edge, from 0 to 1, in the direction in which it is stored
 * @param segment the straight piece of the edge's line that holds the point
 * @param metres from the stop to that point
 */
record Anchor(int edge, double share, int segment, Position point, double metres) {
    /** The share of an arc of this edge that lies before the anchor. */
    double before(int arc) {
        return StreetGraph.isForward(arc) ? share : 1 - share;
    }
}
