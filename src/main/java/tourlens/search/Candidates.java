package tourlens.search;

import java.util.Arrays;
import java.util.Optional;
import tourlens.method.Budget;

/**
 * The few successors that the search tries for each node, cheapest first. Beside the cheapest arcs they hold those that
 * would add least to a spanning tree (Helsgaun's alpha-nearness), since the cheapest alone never leave a cluster.
 */
final class Candidates {
    static final int CHEAPEST = 5;
    static final int PER_NODE = 8;

    private final int[] heads;
    private final double[] costs;

    private Candidates(int size) {
        heads = new int[size * PER_NODE];
        costs = new double[size * PER_NODE];
    }

    /** For more than {@link #PER_NODE} nodes. Empty if the budget ends first. */
    static Optional<Candidates> of(ReducedCosts costs, boolean symmetric, Budget budget) {
        Optional<SpanningTree> tree = SpanningTree.of(costs, symmetric, budget);
        if (tree.isEmpty()) {
            return Optional.empty();
        }
        Candidates candidates = new Candidates(costs.size());
        double[] dearest = new double[costs.size()];
        for (int tail = 0; tail < costs.size(); tail++) {
            if (budget.isOver()) {
                return Optional.empty();
            }
            tree.get().dearestEdgesFrom(tail, dearest);
            candidates.choose(tail, costs, dearest);
        }
        return Optional.of(candidates);
    }

    int head(int tail, int rank) {
        return heads[tail * PER_NODE + rank];
    }

    double cost(int tail, int rank) {
        return costs[tail * PER_NODE + rank];
    }

    private void choose(int tail, ReducedCosts reduced, double[] dearest) {
        int size = reduced.size();
        int first = tail * PER_NODE;
        Arrays.fill(costs, first, first + PER_NODE, Double.POSITIVE_INFINITY);
        // Starting after the tail spreads ties, so that coinciding nodes do not all choose the same few.
        for (int offset = 1; offset < size; offset++) {
            int head = tail + offset < size ? tail + offset : tail + offset - size;
            offer(first, first + CHEAPEST, head, reduced.between(tail, head));
        }
        for (int slot = first; slot < first + CHEAPEST; slot++) {
            dearest[heads[slot]] = Double.NEGATIVE_INFINITY;
        }
        for (int offset = 1; offset < size; offset++) {
            int head = tail + offset < size ? tail + offset : tail + offset - size;
            offer(first + CHEAPEST, first + PER_NODE, head, reduced.between(tail, head) - dearest[head]);
        }
        for (int slot = first + CHEAPEST; slot < first + PER_NODE; slot++) {
            costs[slot] = Double.POSITIVE_INFINITY;
            offer(first, slot + 1, heads[slot], reduced.between(tail, heads[slot]));
        }
    }

    /** Puts the head in its place among these sorted slots, if it beats the last, which drops out. */
    private void offer(int from, int until, int head, double cost) {
        int slot = until - 1;
        if (cost >= costs[slot]) {
            return;
        }
        for (; slot > from && cost < costs[slot - 1]; slot--) {
            heads[slot] = heads[slot - 1];
            costs[slot] = costs[slot - 1];
        }
        heads[slot] = head;
        costs[slot] = cost;
    }
}
