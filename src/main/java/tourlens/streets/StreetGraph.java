package tourlens.streets;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.index.LocationIndex;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PMap;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import tourlens.model.Position;

/**
 * An imported network, with its driving times in flat arrays for searching. Edge {@code e} has two arcs: {@code 2e} in
 * the direction in which it is stored, and {@code 2e + 1} against it.
 */
final class StreetGraph {
    private final BaseGraph graph;
    private final LocationIndex index;
    private final EnumEncodedValue<RoadClass> roadClass;
    private final BooleanEncodedValue cutOff;

    /** For each arc; infinite where a van may not drive. */
    private final double[] seconds;

    /** The node at which each arc ends. */
    private final int[] heads;

    /** For each node, one of the arcs that leave it, or −1. */
    private final int[] firstArcs;

    /** For each arc, the next one that leaves the same node, or −1. */
    private final int[] nextArcs;

    StreetGraph(GraphHopper hopper) {
        graph = hopper.getBaseGraph();
        index = hopper.getLocationIndex();
        roadClass = hopper.getEncodingManager().getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
        cutOff = hopper.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(StreetImport.PROFILE));
        seconds = new double[2 * graph.getEdges()];
        heads = new int[seconds.length];
        nextArcs = new int[seconds.length];
        firstArcs = new int[graph.getNodes()];
        Arrays.fill(firstArcs, -1);
        Weighting van = hopper.createWeighting(hopper.getProfile(StreetImport.PROFILE), new PMap());
        for (AllEdgesIterator edge = graph.getAllEdges(); edge.next(); ) {
            link(2 * edge.getEdge(), edge.getBaseNode(), edge.getAdjNode(), drive(van, edge, false));
            link(2 * edge.getEdge() + 1, edge.getAdjNode(), edge.getBaseNode(), drive(van, edge, true));
        }
    }

    private static double drive(Weighting van, EdgeIteratorState edge, boolean reverse) {
        return Double.isFinite(van.calcEdgeWeight(edge, reverse))
                ? van.calcEdgeMillis(edge, reverse) / 1000.0
                : Double.POSITIVE_INFINITY;
    }

    private void link(int arc, int tail, int head, double time) {
        seconds[arc] = time;
        heads[arc] = head;
        nextArcs[arc] = firstArcs[tail];
        firstArcs[tail] = arc;
    }

    static boolean isForward(int arc) {
        return arc % 2 == 0;
    }

    static int opposite(int arc) {
        return arc ^ 1;
    }

    boolean hasStreets() {
        return Arrays.stream(seconds).anyMatch(Double::isFinite);
    }

    int nodes() {
        return firstArcs.length;
    }

    int firstArc(int node) {
        return firstArcs[node];
    }

    int nextArc(int arc) {
        return nextArcs[arc];
    }

    int head(int arc) {
        return heads[arc];
    }

    int tail(int arc) {
        return heads[opposite(arc)];
    }

    double seconds(int arc) {
        return seconds[arc];
    }

    boolean covers(Position place) {
        return graph.getBounds().contains(place.y(), place.x());
    }

    /** The nearest point on a street that a van can both reach and leave, if there is one within a few kilometres. */
    Optional<Anchor> anchor(Position place) {
        Snap snap = index.findClosest(place.y(), place.x(), edge -> isDrivable(edge.getEdge()) && !edge.get(cutOff));
        return snap.isValid() ? Optional.of(project(place, snap.getClosestEdge().getEdge())) : Optional.empty();
    }

    private Anchor project(Position place, int edge) {
        List<Position> line = line(2 * edge);
        double length = 0;
        double before = 0;
        int nearestSegment = 0;
        Position nearest = line.get(0);
        for (int segment = 0; segment + 1 < line.size(); segment++) {
            Position start = line.get(segment);
            Position point = nearestOnSegment(place, start, line.get(segment + 1));
            if (place.metresTo(point) < place.metresTo(nearest)) {
                before = length + start.metresTo(point);
                nearestSegment = segment;
                nearest = point;
            }
            length += start.metresTo(line.get(segment + 1));
        }
        double share = length == 0 ? 0 : Math.min(1, before / length);
        return new Anchor(edge, share, nearestSegment, nearest, place.metresTo(nearest));
    }

    private static Position nearestOnSegment(Position place, Position start, Position end) {
        double shrink = StrictMath.pow(StrictMath.cos(Math.toRadians(place.y())), 2);
        double east = end.x() - start.x();
        double north = end.y() - start.y();
        double squared = shrink * east * east + north * north;
        double along = shrink * east * (place.x() - start.x()) + north * (place.y() - start.y());
        double share = squared == 0 ? 0 : Math.max(0, Math.min(1, along / squared));
        return new Position(start.x() + share * east, start.y() + share * north);
    }

    /** The arc's points from its tail to its head. */
    List<Position> line(int arc) {
        PointList points = graph.getEdgeIteratorStateForKey(arc).fetchWayGeometry(FetchMode.ALL);
        return IntStream.range(0, points.size())
                .mapToObj(point -> Position.ofLatLng(points.getLat(point), points.getLon(point)))
                .toList();
    }

    /** The edges in and around a box, in the order of their numbers. */
    IntStream edgesWithin(Position southWest, Position northEast) {
        BitSet edges = new BitSet();
        index.query(new BBox(southWest.x(), northEast.x(), southWest.y(), northEast.y()), edges::set);
        return edges.stream();
    }

    int rank(int edge) {
        return switch (graph.getEdgeIteratorStateForKey(2 * edge).get(roadClass)) {
            case MOTORWAY, TRUNK -> 0;
            case PRIMARY, SECONDARY -> 1;
            case TERTIARY -> 2;
            default -> 3;
        };
    }

    private boolean isDrivable(int edge) {
        return Double.isFinite(seconds[2 * edge]) || Double.isFinite(seconds[2 * edge + 1]);
    }
}
