package tourlens.streets.routing;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadAccess;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PMap;
import com.graphhopper.util.PointList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import tourlens.model.Position;

/** The streets of one profile: GraphHopper's geometry and index, and an {@link ArcGraph} for searching. */
final class StreetGraph {
    private static final Set<RoadAccess> LOCAL_ONLY =
            EnumSet.of(RoadAccess.DESTINATION, RoadAccess.DELIVERY, RoadAccess.CUSTOMERS);

    private final GraphHopper hopper;
    private final TravelProfile profile;
    private final BaseGraph graph;
    private final ArcGraph forward;
    private final ArcGraph backward;

    StreetGraph(GraphHopper hopper, TravelProfile profile) {
        this.hopper = hopper;
        this.profile = profile;
        graph = hopper.getBaseGraph();
        forward = flattened(hopper.createWeighting(hopper.getProfile(profile.word()), new PMap()));
        backward = forward.reversed();
    }

    private ArcGraph flattened(Weighting weighting) {
        double[] seconds = new double[2 * graph.getEdges()];
        double[] metres = new double[graph.getEdges()];
        for (AllEdgesIterator edge = graph.getAllEdges(); edge.next(); ) {
            seconds[2 * edge.getEdge()] = seconds(weighting, edge, false);
            seconds[2 * edge.getEdge() + 1] = seconds(weighting, edge, true);
            metres[edge.getEdge()] = edge.getDistance();
        }
        IntPredicate isOpen = arc -> Double.isFinite(seconds[arc]);
        int[] firstTurn = new int[seconds.length + 1];
        int[] heads = new int[seconds.length];
        IntArrayList turns = new IntArrayList();
        EdgeExplorer explorer = graph.createEdgeExplorer();
        for (int arc = 0; arc < seconds.length; arc++) {
            int junction = arc(arc).getAdjNode();
            heads[arc] = junction;
            for (EdgeIterator next = explorer.setBaseNode(junction); isOpen.test(arc) && next.next(); ) {
                if (isOpen.test(next.getEdgeKey())
                        && Double.isFinite(weighting.calcTurnWeight(ArcGraph.edgeOf(arc), junction, next.getEdge()))) {
                    turns.add(next.getEdgeKey());
                }
            }
            firstTurn[arc + 1] = turns.size();
        }
        int[] localAreas = LocalAreas.of(graph, isOpen, localOnly());
        int[] states = SearchStates.of(heads, seconds, firstTurn, localAreas, profile.uTurnSeconds());
        return new ArcGraph(seconds, metres, firstTurn, turns.toArray(), localAreas, states, profile.uTurnSeconds());
    }

    private static double seconds(Weighting weighting, EdgeIteratorState edge, boolean reverse) {
        return Double.isFinite(weighting.calcEdgeWeight(edge, reverse))
                ? weighting.calcEdgeMillis(edge, reverse) / 1000.0
                : Double.POSITIVE_INFINITY;
    }

    private IntPredicate localOnly() {
        if (profile != TravelProfile.VAN) {
            return edge -> false;
        }
        EnumEncodedValue<RoadAccess> access =
                hopper.getEncodingManager().getEnumEncodedValue(RoadAccess.KEY, RoadAccess.class);
        return edge -> LOCAL_ONLY.contains(arc(2 * edge).get(access));
    }

    GraphHopper hopper() {
        return hopper;
    }

    TravelProfile profile() {
        return profile;
    }

    ArcGraph forward() {
        return forward;
    }

    /** For searching from a leg's end. */
    ArcGraph backward() {
        return backward;
    }

    boolean hasStreets() {
        return IntStream.range(0, forward.arcs()).anyMatch(forward::isOpen);
    }

    boolean covers(Position place) {
        return graph.getBounds().contains(place.y(), place.x());
    }

    EdgeIteratorState arc(int arc) {
        return graph.getEdgeIteratorStateForKey(arc);
    }

    /** The arc's points from its tail to its head. */
    List<Position> line(int arc) {
        PointList points = arc(arc).fetchWayGeometry(FetchMode.ALL);
        return IntStream.range(0, points.size())
                .mapToObj(point -> Position.ofLatLng(points.getLat(point), points.getLon(point)))
                .toList();
    }

    /** The bends of an arc between two shares of its length. */
    List<Position> bends(int arc, double fromShare, double toShare) {
        List<Position> line = line(arc);
        double[] along = new double[line.size()];
        for (int point = 1; point < along.length; point++) {
            along[point] = along[point - 1] + line.get(point - 1).metresTo(line.get(point));
        }
        double length = along[along.length - 1];
        return IntStream.range(0, along.length)
                .filter(point -> along[point] >= fromShare * length && along[point] <= toShare * length)
                .mapToObj(line::get)
                .toList();
    }
}
