package tourlens.streets.routing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Decides where a search must tell arrivals apart. At most junctions only the first arrival matters, as in a node-based
 * search, which is much faster. The arc of arrival matters where it limits the next turn, and so near such a
 * junction that driving round a block could be quicker than a U-turn.
 */
final class SearchStates {
    private SearchStates() {}

    /** For each arc, a number that it shares with the arcs whose arrivals are interchangeable with its own. */
    static int[] of(int[] heads, double[] seconds, int[] firstTurn, int[] localArea, double uTurnSeconds) {
        int nodes = Arrays.stream(heads).max().orElse(-1) + 1;
        int[] exits = new int[nodes];
        IntStream.range(0, heads.length)
                .filter(arc -> Double.isFinite(seconds[arc]))
                .forEach(arc -> exits[heads[ArcGraph.opposite(arc)]]++);
        BitSet restricted = new BitSet();
        BitSet sensitive = new BitSet();
        for (int arc = 0; arc < heads.length; arc++) {
            if (Double.isFinite(seconds[arc]) && firstTurn[arc + 1] - firstTurn[arc] < exits[heads[arc]]) {
                restricted.set(heads[arc]);
            }
            if (localArea[ArcGraph.edgeOf(arc)] != ArcGraph.THROUGH_STREET) {
                sensitive.set(heads[arc]);
            }
        }
        double[] away = secondsFromNeighbours(restricted, nodes, heads, seconds, uTurnSeconds);
        int[] shared = new int[nodes];
        Arrays.fill(shared, -1);
        int[] states = new int[heads.length];
        for (int arc = 0; arc < heads.length; arc++) {
            int node = heads[arc];
            if (shared[node] < 0 || sensitive.get(node) || away[node] <= uTurnSeconds) {
                shared[node] = arc;
            }
            states[arc] = shared[node];
        }
        return states;
    }

    /** From the nearest restricted junction's neighbour, in either direction; exact up to the limit (Bellman and Ford). */
    private static double[] secondsFromNeighbours(
            BitSet restricted, int nodes, int[] heads, double[] seconds, double limit) {
        double[] away = new double[nodes];
        Arrays.setAll(away, node -> restricted.get(node) ? 0 : Double.POSITIVE_INFINITY);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int arc = 0; arc < heads.length; arc++) {
                int tail = heads[ArcGraph.opposite(arc)];
                double reached =
                        restricted.get(tail) ? 0 : away[tail] + Math.min(seconds[arc], seconds[ArcGraph.opposite(arc)]);
                if (reached <= limit && reached < away[heads[arc]]) {
                    away[heads[arc]] = reached;
                    changed = true;
                }
            }
        }
        return away;
    }
}
