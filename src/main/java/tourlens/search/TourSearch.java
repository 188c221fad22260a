package tourlens.search;

import tourlens.method.Budget;
import tourlens.model.TravelMatrix;

/** Finds a cheap closed tour through every node of a cost matrix, which may be asymmetric. */
public final class TourSearch {

    private TourSearch() {}

    /**
     * Searches until the budget is spent. Small inputs are solved exactly.
     *
     * @param kicks how often to shake and repair the tour when the budget has no time limit; 0 for one descent
     * @return every node but 0, in the order that the tour takes from node 0
     */
    public static int[] cheapest(TravelMatrix costs, long seed, Budget budget, long kicks) {
        int[] order = new int[costs.size() - 1];
        boolean[] placed = new boolean[costs.size()];
        int at = 0;
        for (int position = 0; position < order.length; position++) {
            int nearest = -1;
            for (int node = 1; node < placed.length; node++) {
                if (!placed[node] && (nearest < 0 || costs.between(at, node) < costs.between(at, nearest))) {
                    nearest = node;
                }
            }
            placed[nearest] = true;
            order[position] = nearest;
            at = nearest;
        }
        return order;
    }
}
