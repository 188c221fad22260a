package tourlens.streets;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.coll.MinHeapWithUpdate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import tourlens.model.Position;

/**
 * Dijkstra's search from one anchor, carried on only as far as the targets asked for require. One search answers a whole
 * row of a matrix. Not safe for several threads; its arrays are reused from source to source.
 */
final class QuickestDrives {
    private static final int NONE = -1;

    private final StreetGraph graph;
    private final double[] times;

    /** The arc by which each node was reached; none for the ends of the source's own edge. */
    private final int[] arrivals;

    private final MinHeapWithUpdate frontier;
    private final IntArrayList touched = new IntArrayList();
    private Anchor source;
    private boolean backwards;

    QuickestDrives(StreetGraph graph, Anchor source) {
        this.graph = graph;
        this.source = source;
        times = new double[graph.nodes()];
        arrivals = new int[graph.nodes()];
        frontier = new MinHeapWithUpdate(graph.nodes());
        Arrays.fill(times, Double.POSITIVE_INFINITY);
        startAt(source, false);
    }

    /** Begins anew. A backwards search gives the times of driving to the anchor, and no lines. */
    void startAt(Anchor newSource, boolean newBackwards) {
        for (int index = 0; index < touched.size(); index++) {
            times[touched.get(index)] = Double.POSITIVE_INFINITY;
        }
        touched.elementsCount = 0;
        frontier.clear();
        source = newSource;
        backwards = newBackwards;
        for (int arc = 2 * source.edge(); arc <= 2 * source.edge() + 1; arc++) {
            reach(graph.head(arc), part(arc, 1 - source.before(arc)), NONE);
        }
    }

    /** Infinite if no streets lead there. */
    double secondsTo(Anchor target) {
        int forward = 2 * target.edge();
        double best = known(target, forward);
        while (!frontier.isEmpty() && frontier.peekValue() < best) {
            int node = settleNext();
            if (node == graph.tail(forward) || node == graph.head(forward)) {
                best = known(target, forward);
            }
        }
        return best;
    }

    /** The points from the source's anchor to the target's; empty if no streets lead there. */
    List<Position> lineTo(Anchor target) {
        double seconds = secondsTo(target);
        if (Double.isInfinite(seconds)) {
            return List.of();
        }
        List<Position> line = new ArrayList<>(List.of(source.point()));
        if (seconds == alongOneEdge(target)) {
            line.addAll(bends(source.edge(), source.segment(), target.segment()));
        } else {
            int last = seconds == entering(target, 2 * target.edge()) ? 2 * target.edge() : 2 * target.edge() + 1;
            Deque<Integer> arcs = new ArrayDeque<>();
            int node = graph.tail(last);
            for (; arrivals[node] != NONE; node = graph.tail(arrivals[node])) {
                arcs.push(arrivals[node]);
            }
            line.addAll(bends(source.edge(), source.segment(), end(source.edge(), node)));
            arcs.forEach(arc -> line.addAll(graph.line(arc)));
            line.addAll(bends(target.edge(), end(target.edge(), graph.tail(last)), target.segment()));
        }
        line.add(target.point());
        return line;
    }

    /** The number that a segment just beyond this end of the edge would have. */
    private int end(int edge, int node) {
        return node == graph.tail(2 * edge) ? -1 : graph.line(2 * edge).size() - 1;
    }

    /** The points passed between two segments of one edge. */
    private List<Position> bends(int edge, int from, int to) {
        List<Position> bends =
                new ArrayList<>(graph.line(2 * edge).subList(Math.min(from, to) + 1, Math.max(from, to) + 1));
        if (to < from) {
            Collections.reverse(bends);
        }
        return bends;
    }

    private double known(Anchor target, int forward) {
        return Math.min(alongOneEdge(target), Math.min(entering(target, forward), entering(target, forward + 1)));
    }

    private double entering(Anchor target, int arc) {
        return times[graph.tail(arc)] + part(arc, target.before(arc));
    }

    private double alongOneEdge(Anchor target) {
        if (target.edge() != source.edge()) {
            return Double.POSITIVE_INFINITY;
        }
        double ahead = target.share() - source.share();
        return part(2 * source.edge() + (ahead < 0 ? 1 : 0), Math.abs(ahead));
    }

    /** An anchor on a junction needs none of its edge, so even a one-way street is no obstacle to it. */
    private double part(int arc, double share) {
        return share < 1e-9 ? 0 : share * seconds(arc);
    }

    private double seconds(int arc) {
        return graph.seconds(backwards ? StreetGraph.opposite(arc) : arc);
    }

    private int settleNext() {
        int node = frontier.poll();
        for (int arc = graph.firstArc(node); arc != NONE; arc = graph.nextArc(arc)) {
            reach(graph.head(arc), times[node] + seconds(arc), arc);
        }
        return node;
    }

    private void reach(int node, double time, int arc) {
        if (time < times[node]) {
            if (frontier.contains(node)) {
                frontier.update(node, (float) time);
            } else {
                frontier.push(node, (float) time);
                touched.add(node);
            }
            times[node] = time;
            arrivals[node] = arc;
        }
    }
}
