package tourlens.fleet.elimination;

/** The cheapest few of the candidates offered, cheapest first. Each is a row, a gap in it, and perhaps a position. */
final class Shortlist {
    private final double[] costs;
    private final int[] rows;
    private final int[] gaps;
    private final int[] positions;
    private int size;

    Shortlist(int length) {
        costs = new double[length];
        rows = new int[length];
        gaps = new int[length];
        positions = new int[length];
    }

    void clear() {
        size = 0;
    }

    void offer(double cost, int row, int gap) {
        offer(cost, row, gap, 0);
    }

    void offer(double cost, int row, int gap, int position) {
        if (size < costs.length) {
            size++;
        } else if (size == 0 || cost >= costs[size - 1]) {
            return;
        }
        int rank = size - 1;
        for (; rank > 0 && costs[rank - 1] > cost; rank--) {
            costs[rank] = costs[rank - 1];
            rows[rank] = rows[rank - 1];
            gaps[rank] = gaps[rank - 1];
            positions[rank] = positions[rank - 1];
        }
        costs[rank] = cost;
        rows[rank] = row;
        gaps[rank] = gap;
        positions[rank] = position;
    }

    int size() {
        return size;
    }

    int row(int rank) {
        return rows[rank];
    }

    int gap(int rank) {
        return gaps[rank];
    }

    int position(int rank) {
        return positions[rank];
    }
}
