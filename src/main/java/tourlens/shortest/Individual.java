package tourlens.shortest;

import java.util.stream.IntStream;
import tourlens.model.Route;
import tourlens.model.TravelMatrix;

/** An immutable tour of the population, as a sequence and as each node's two neighbours. */
final class Individual {
    /** The neighbours of node {@code i} are at {@code 2i} and {@code 2i + 1}, in no fixed order. */
    final int[] links;

    final int[] order;
    final int[] position;
    final double cost;

    /** Takes over the array, which must describe one cycle through all nodes. */
    Individual(int[] links, double cost) {
        this.links = links;
        this.cost = cost;
        order = new int[links.length / 2];
        position = new int[order.length];
        int previous = links[0];
        int node = 0;
        for (int place = 0; place < order.length; place++) {
            order[place] = node;
            position[node] = place;
            int next = links[2 * node] + links[2 * node + 1] - previous;
            previous = node;
            node = next;
        }
    }

    static Individual of(Route tour, TravelMatrix costs) {
        int[] links = new int[2 * costs.size()];
        double cost = 0;
        int previous = 0;
        for (int node : IntStream.concat(tour.stream(), IntStream.of(0)).toArray()) {
            links[2 * previous + 1] = node;
            links[2 * node] = previous;
            cost += costs.between(previous, node);
            previous = node;
        }
        return new Individual(links, cost);
    }

    int size() {
        return order.length;
    }

    boolean hasEdge(int one, int other) {
        return links[2 * one] == other || links[2 * one + 1] == other;
    }

    Route route() {
        return Route.of(IntStream.of(order).skip(1).toArray());
    }
}
