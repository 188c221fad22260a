package tourlens.streets.routing;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tourlens.model.Position;

/**
 * Edge-based Dijkstra from one source, continued only as far as the targets asked for require, so that one search answers
 * a whole row of a matrix. Not safe for several threads; its arrays are reused from source to source.
 */
final class DijkstraOneToMany {
    /** Arcs settled between two looks at the target. */
    private static final int BATCH = 16;

    private final ArcGraph graph;

    // For each arc: the seconds and metres at its tail, the turn onto it included, and the arc before it.
    private final double[] entered;
    private final double[] driven;

    /** {@code ~i} stands for the source's i-th arc, which is driven only in part. */
    private final int[] previous;

    /** For each search state: the earliest arrival so far. Later ones are not followed further. */
    private final double[] arrived;

    /** Ordered by the time at the arc's head. */
    private final ArcHeap frontier = new ArcHeap();

    private final IntArrayList touched = new IntArrayList();
    private List<Snap.OnArc> source = List.of();
    private int ownArea;

    // The quickest way to the last target: where it ends, and where it starts if it stays on one arc.
    private Snap.@Nullable OnArc end;
    private Snap.@Nullable OnArc directStart;

    DijkstraOneToMany(ArcGraph graph) {
        this.graph = graph;
        entered = new double[graph.arcs()];
        driven = new double[graph.arcs()];
        previous = new int[graph.arcs()];
        Arrays.fill(entered, Double.POSITIVE_INFINITY);
        arrived = entered.clone();
    }

    /** Begins anew. A vehicle may leave a stop in either direction. */
    void startAt(Snap start) {
        for (int index = 0; index < touched.size(); index++) {
            entered[touched.get(index)] = Double.POSITIVE_INFINITY;
            arrived[graph.state[touched.get(index)]] = Double.POSITIVE_INFINITY;
        }
        touched.elementsCount = 0;
        frontier.clear();
        source = start.onArcs().stream().filter(on -> graph.isOpen(on.arc())).toList();
        ownArea = source.stream()
                .mapToInt(on -> graph.localArea[ArcGraph.edgeOf(on.arc())])
                .max()
                .orElse(ArcGraph.THROUGH_STREET);
        for (int index = 0; index < source.size(); index++) {
            int arc = source.get(index).arc();
            double rest = 1 - source.get(index).share();
            relaxTurns(arc, ~index, rest * graph.seconds[arc], rest * metresOf(arc));
        }
    }

    /** Infinite if no streets lead there. */
    double secondsTo(Snap target) {
        double best = bestKnown(target);
        while (frontier.leastTime() < best) {
            for (int count = 0; count < BATCH && frontier.leastTime() < best; count++) {
                settleNext();
            }
            best = bestKnown(target);
        }
        return best;
    }

    /** The length of the way that {@link #secondsTo} last found. */
    double metres() {
        Snap.OnArc last = Objects.requireNonNull(end);
        return directStart != null
                ? (last.share() - directStart.share()) * metresOf(last.arc())
                : driven[last.arc()] + last.share() * metresOf(last.arc());
    }

    /** The bends and junctions of the way that {@link #secondsTo} last found. */
    List<Position> line(StreetGraph streets) {
        Snap.OnArc last = Objects.requireNonNull(end);
        if (directStart != null) {
            return streets.bends(last.arc(), directStart.share(), last.share());
        }
        Deque<List<Position>> pieces = new ArrayDeque<>(List.of(streets.bends(last.arc(), 0, last.share())));
        int arc = previous[last.arc()];
        for (; arc >= 0; arc = previous[arc]) {
            pieces.push(streets.line(arc));
        }
        pieces.push(streets.bends(source.get(~arc).arc(), source.get(~arc).share(), 1));
        return pieces.stream().flatMap(List::stream).toList();
    }

    private double bestKnown(Snap target) {
        double best = Double.POSITIVE_INFINITY;
        for (int index = 0; index < target.onArcs().size(); index++) {
            Snap.OnArc on = target.onArcs().get(index);
            if (!graph.isOpen(on.arc())) {
                continue;
            }
            double seconds = entered[on.arc()] + on.share() * graph.seconds[on.arc()];
            Snap.OnArc sameArc = sourceBefore(on);
            if (sameArc != null) {
                seconds = (on.share() - sameArc.share()) * graph.seconds[on.arc()];
            }
            if (seconds < best) {
                best = seconds;
                end = on;
                directStart = sameArc;
            }
        }
        return best;
    }

    private Snap.@Nullable OnArc sourceBefore(Snap.OnArc target) {
        for (int index = 0; index < source.size(); index++) {
            Snap.OnArc start = source.get(index);
            if (start.arc() == target.arc() && start.share() <= target.share()) {
                return start;
            }
        }
        return null;
    }

    private void settleNext() {
        double time = frontier.leastTime();
        int arc = frontier.pop();
        if (time == arrived[graph.state[arc]]) {
            relaxTurns(arc, arc, time, driven[arc] + metresOf(arc));
        }
    }

    private void relaxTurns(int arc, int label, double time, double metres) {
        int area = graph.localArea[ArcGraph.edgeOf(arc)];
        boolean mustStay = area != ArcGraph.THROUGH_STREET && area != ownArea;
        for (int turn = graph.firstTurn[arc]; turn < graph.firstTurn[arc + 1]; turn++) {
            int next = graph.turns[turn];
            double turned = next == ArcGraph.opposite(arc) ? time + graph.uTurnSeconds : time;
            if (turned < entered[next] && (!mustStay || graph.localArea[ArcGraph.edgeOf(next)] == area)) {
                if (entered[next] == Double.POSITIVE_INFINITY) {
                    touched.add(next);
                }
                entered[next] = turned;
                driven[next] = metres;
                previous[next] = label;
                double arrival = turned + graph.seconds[next];
                if (arrival < arrived[graph.state[next]]) {
                    arrived[graph.state[next]] = arrival;
                    frontier.push(next, arrival);
                }
            }
        }
    }

    private double metresOf(int arc) {
        return graph.metres[ArcGraph.edgeOf(arc)];
    }
}
