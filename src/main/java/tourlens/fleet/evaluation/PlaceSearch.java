package tourlens.fleet.evaluation;

/** Looks for places for the unserved requests of a plan, with no further vehicle. It can be paused, so that several take turns. */
public interface PlaceSearch {
    /** Goes on for about this much work, or until every request that must be served has a place. */
    void advance(long work);

    /** Those that are still without one. */
    int[] unplaced();

    /** Keeps every rule between two calls of {@link #advance}. */
    SearchPlan plan();
}
