package tourlens.streets.routing;

import java.util.Arrays;

/**
 * The graph that is searched, in flat arrays. It is edge-based: a search goes from arc to arc by the turns that are
 * allowed. Edge {@code e} has two arcs: {@code 2e} in the direction in which it is stored, and {@code 2e + 1} against it.
 */
final class ArcGraph {
    /** The {@link #localArea} of a street that anyone may drive through. */
    static final int THROUGH_STREET = -1;

    /** For each arc; infinite where it is closed. */
    final double[] seconds;

    /** For each edge. */
    final double[] metres;

    /** The arcs that may follow arc {@code a} are {@code turns[firstTurn[a]]} up to {@code turns[firstTurn[a + 1]]}. */
    final int[] firstTurn;

    final int[] turns;

    /** For each edge: see {@link LocalAreas}. */
    final int[] localArea;

    /** For each arc: see {@link SearchStates}. */
    final int[] state;

    final double uTurnSeconds;

    ArcGraph(
            double[] seconds,
            double[] metres,
            int[] firstTurn,
            int[] turns,
            int[] localArea,
            int[] state,
            double uTurnSeconds) {
        this.seconds = seconds;
        this.metres = metres;
        this.firstTurn = firstTurn;
        this.turns = turns;
        this.localArea = localArea;
        this.state = state;
        this.uTurnSeconds = uTurnSeconds;
    }

    static int edgeOf(int arc) {
        return arc >> 1;
    }

    static int opposite(int arc) {
        return arc ^ 1;
    }

    int arcs() {
        return seconds.length;
    }

    boolean isOpen(int arc) {
        return seconds[arc] < Double.POSITIVE_INFINITY;
    }

    /** The graph in which the way from A to B is this graph's way from B to A. */
    ArcGraph reversed() {
        double[] reversedSeconds = new double[arcs()];
        Arrays.setAll(reversedSeconds, arc -> seconds[opposite(arc)]);
        int[] first = new int[arcs() + 1];
        for (int next : turns) {
            first[opposite(next) + 1]++;
        }
        Arrays.parallelPrefix(first, Integer::sum);
        int[] free = first.clone();
        int[] reversedTurns = new int[turns.length];
        for (int arc = 0; arc < arcs(); arc++) {
            for (int turn = firstTurn[arc]; turn < firstTurn[arc + 1]; turn++) {
                reversedTurns[free[opposite(turns[turn])]++] = opposite(arc);
            }
        }
        return new ArcGraph(reversedSeconds, metres, first, reversedTurns, localArea, state, uTurnSeconds);
    }
}
