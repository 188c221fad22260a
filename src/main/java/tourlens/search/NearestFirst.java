package tourlens.search;

import tourlens.model.TravelMatrix;

/** The nearest-neighbour heuristic: always goes on to the nearest unvisited node. */
public final class NearestFirst {
    private NearestFirst() {}

    /** The nodes in the order that a path from {@code start} takes them. Of equally near ones, the first listed wins. */
    public static int[] order(TravelMatrix costs, int start, int[] nodes) {
        int[] order = nodes.clone();
        int from = start;
        for (int position = 0; position < order.length; position++) {
            int nearest = position;
            double least = Double.POSITIVE_INFINITY;
            for (int other = position; other < order.length; other++) {
                double cost = costs.between(from, order[other]);
                if (cost < least) {
                    least = cost;
                    nearest = other;
                }
            }
            // Shifting keeps the rest in their order, so that each row is read from left to right.
            from = order[nearest];
            System.arraycopy(order, position, order, position + 1, nearest - position);
            order[position] = from;
        }
        return order;
    }
}
