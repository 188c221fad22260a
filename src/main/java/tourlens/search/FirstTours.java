package tourlens.search;

import java.util.Arrays;
import tourlens.model.TravelMatrix;

/** Tours to start from, as all nodes in order. */
final class FirstTours {

    private FirstTours() {}

    static int[] nearestNeighbour(TravelMatrix costs) {
        int[] order = new int[costs.size()];
        Arrays.setAll(order, node -> node);
        for (int position = 1; position < order.length; position++) {
            int nearest = position;
            double least = Double.POSITIVE_INFINITY;
            for (int other = position; other < order.length; other++) {
                double cost = costs.between(order[position - 1], order[other]);
                if (cost < least) {
                    least = cost;
                    nearest = other;
                }
            }
            // Shifting keeps the rest in ascending order, so that each row is read from left to right.
            int node = order[nearest];
            System.arraycopy(order, position, order, position + 1, nearest - position);
            order[position] = node;
        }
        return order;
    }

    /** Karp's patching: joins each cycle to that of node 0 by the cheapest swap of two successors. */
    static int[] patched(TravelMatrix costs, int[] successors) {
        int size = costs.size();
        int[] members = new int[size];
        boolean[] seen = new boolean[size];
        int count = 0;
        for (int first = 0; first < size; first++) {
            int joined = count;
            for (int node = first; !seen[node]; node = successors[node]) {
                seen[node] = true;
                members[count++] = node;
            }
            if (joined > 0 && count > joined) {
                join(costs, successors, members, joined, count);
            }
        }
        int[] order = new int[size];
        for (int position = 1; position < size; position++) {
            order[position] = successors[order[position - 1]];
        }
        return order;
    }

    /** The members before {@code joined} are one cycle, and those from there to {@code count} another. */
    private static void join(TravelMatrix costs, int[] successors, int[] members, int joined, int count) {
        int bestOld = members[0];
        int bestNew = members[joined];
        double least = Double.POSITIVE_INFINITY;
        for (int oldIndex = 0; oldIndex < joined; oldIndex++) {
            int old = members[oldIndex];
            double saved = costs.between(old, successors[old]);
            for (int newIndex = joined; newIndex < count; newIndex++) {
                int fresh = members[newIndex];
                double extra = costs.between(old, successors[fresh])
                        + costs.between(fresh, successors[old])
                        - costs.between(fresh, successors[fresh])
                        - saved;
                if (extra < least) {
                    least = extra;
                    bestOld = old;
                    bestNew = fresh;
                }
            }
        }
        int displaced = successors[bestOld];
        successors[bestOld] = successors[bestNew];
        successors[bestNew] = displaced;
    }
}
