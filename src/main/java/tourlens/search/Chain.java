package tourlens.search;

/**
 * A search of variable depth in the manner of Lin and Kernighan: one exchange follows another for as long as the arcs
 * removed cost more than those added, and all are taken back unless the tour gets cheaper.
 */
interface Chain {

    /**
     * Tries to improve the tour, starting by removing an arc at this node.
     *
     * @param changed receives the ends of the arcs that were exchanged
     * @return what was saved; 0 if the tour is as it was
     */
    double improveFrom(int node, NodeQueue changed);
}
