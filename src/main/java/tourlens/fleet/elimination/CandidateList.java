package tourlens.fleet.elimination;

/** The cheapest few of the candidates offered, cheapest first. Each is a route, a gap in it, and perhaps a position. */
final class CandidateList {
    private final double[] costs;
    private final int[] routes;
    private final int[] gaps;
    private final int[] positions;
    private int size;

    CandidateList(int length) {
        costs = new double[length];
        routes = new int[length];
        gaps = new int[length];
        positions = new int[length];
    }

    void clear() {
        size = 0;
    }

    void offer(double cost, int route, int gap) {
        offer(cost, route, gap, 0);
    }

    void offer(double cost, int route, int gap, int position) {
        if (size < costs.length) {
            size++;
        } else if (size == 0 || cost >= costs[size - 1]) {
            return;
        }
        int rank = size - 1;
        for (; rank > 0 && costs[rank - 1] > cost; rank--) {
            costs[rank] = costs[rank - 1];
            routes[rank] = routes[rank - 1];
            gaps[rank] = gaps[rank - 1];
            positions[rank] = positions[rank - 1];
        }
        costs[rank] = cost;
        routes[rank] = route;
        gaps[rank] = gap;
        positions[rank] = position;
    }

    int size() {
        return size;
    }

    int route(int rank) {
        return routes[rank];
    }

    int gap(int rank) {
        return gaps[rank];
    }

    int position(int rank) {
        return positions[rank];
    }
}
