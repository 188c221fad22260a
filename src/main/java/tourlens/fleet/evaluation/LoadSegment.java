package tourlens.fleet.evaluation;

import org.jspecify.annotations.Nullable;

/** What a run of stops does to the load in one dimension, with a link to the same for the next dimension. */
final class LoadSegment {
    final @Nullable LoadSegment nextDimension;

    /** On board when the vehicle last left a depot. */
    double fromDepot;
    /** Pickups less deliveries. */
    double change;
    /** The most that the change has been, at least 0. */
    double rise;
    /** The part of the change that is for pairs, which stays on board through a reload. */
    double forPairs;
    /** The excess load of the runs between depots that are complete. */
    double closedExcess;

    LoadSegment(int dimensions) {
        nextDimension = dimensions > 1 ? new LoadSegment(dimensions - 1) : null;
    }

    void setStop(double delivery, double pickup, boolean ofPair) {
        fromDepot = ofPair ? 0 : delivery;
        change = pickup - delivery;
        rise = Math.max(0, change);
        forPairs = ofPair ? change : 0;
    }

    /** In every dimension. Either part may be this segment. */
    void setJoined(LoadSegment first, LoadSegment second) {
        double later = first.change + second.rise;
        rise = later > first.rise ? later : first.rise;
        fromDepot = first.fromDepot + second.fromDepot;
        change = first.change + second.change;
        forPairs = first.forPairs + second.forPairs;
        closedExcess = first.closedExcess + second.closedExcess;
        if (nextDimension != null && first.nextDimension != null && second.nextDimension != null) {
            nextDimension.setJoined(first.nextDimension, second.nextDimension);
        }
    }

    double excess(double capacity) {
        double over = fromDepot + rise - capacity;
        return over > 0 ? closedExcess + over : closedExcess;
    }

    /** For a route's head that ends at a depot. */
    void reloadAtEnd(double[] capacity, int dimension) {
        closedExcess = excess(capacity[dimension]);
        fromDepot = forPairs;
        change = 0;
        rise = 0;
        if (nextDimension != null) {
            nextDimension.reloadAtEnd(capacity, dimension + 1);
        }
    }

    /** For a route's tail that starts at a depot. What it delivers to pairs and does not pick up is on board there. */
    void reloadAtStart(double[] capacity, int dimension) {
        closedExcess = excess(capacity[dimension] + forPairs);
        fromDepot = 0;
        change = 0;
        rise = 0;
        if (nextDimension != null) {
            nextDimension.reloadAtStart(capacity, dimension + 1);
        }
    }
}
