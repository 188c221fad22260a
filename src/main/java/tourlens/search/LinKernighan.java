package tourlens.search;

/**
 * Lin and Kernighan's variable-depth search. In a chain, one exchange follows another for as long as the arcs
 * removed cost more than those added, and all are undone unless the tour gets cheaper.
 */
interface LinKernighan {

    /**
     * Tries to improve the tour, starting by removing an arc at this node.
     *
     * @param changed receives the ends of the arcs that were exchanged
     * @return what was saved; 0 if the tour is as it was
     */
    double improveFrom(int node, NodeQueue changed);
}
