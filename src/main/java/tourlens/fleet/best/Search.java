package tourlens.fleet.best;

/** One line of search that can be paused, so that several take turns or share the cores. */
interface Search {
    /** Goes on for about this much work, or until it is done. */
    void advance(long work);
}
