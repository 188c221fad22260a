package tourlens.streets.routing;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tourlens.model.Position;
import tourlens.streets.address.StreetNames;

/** Joins stops to the streets that serve them. */
final class Snapper {
    /** A stop further than this from the street of its address is served from the nearest street. */
    private static final double NAMED_STREET_METRES = 150;

    /** A point this close to a junction is the junction. */
    private static final double JUNCTION_METRES = 0.05;

    private final StreetGraph streets;
    private final BaseGraph graph;
    private final BooleanEncodedValue cutOff;
    private final BooleanEncodedValue noStopping;
    private final Map<String, String> nameKeys = new HashMap<>();

    Snapper(StreetGraph streets) {
        this.streets = streets;
        graph = streets.hopper().getBaseGraph();
        cutOff = flag(Subnetwork.key(streets.profile().word()));
        noStopping = flag(DeliveryTags.NO_STOPPING);
    }

    private BooleanEncodedValue flag(String name) {
        return streets.hopper().getEncodingManager().getBooleanEncodedValue(name);
    }

    /**
     * The nearest point of the named street, or else of any street where one may stop and that can be both reached and
     * left. Empty if there is none within a few kilometres.
     */
    Optional<Snap> snap(Position place, @Nullable String street) {
        return Optional.ofNullable(street)
                .map(this::nameKey)
                .flatMap(key -> nearest(place, edge -> nameKey(edge.getName()).equals(key)))
                .filter(snap -> snap.metres() <= NAMED_STREET_METRES)
                .or(() -> nearest(place, edge -> true));
    }

    private String nameKey(String name) {
        return nameKeys.computeIfAbsent(name, StreetNames::key);
    }

    private Optional<Snap> nearest(Position place, Predicate<EdgeIteratorState> wanted) {
        var found = streets.hopper()
                .getLocationIndex()
                .findClosest(place.y(), place.x(), edge -> serves(edge) && wanted.test(edge));
        return found.isValid()
                ? Optional.of(project(place, found.getClosestEdge().getEdge()))
                : Optional.empty();
    }

    private boolean serves(EdgeIteratorState edge) {
        return !edge.get(noStopping) && isConnected(edge);
    }

    private boolean isConnected(EdgeIteratorState edge) {
        ArcGraph arcs = streets.forward();
        return !edge.get(cutOff) && (arcs.isOpen(2 * edge.getEdge()) || arcs.isOpen(2 * edge.getEdge() + 1));
    }

    private Snap project(Position place, int edge) {
        List<Position> line = streets.line(2 * edge);
        double length = 0;
        double before = 0;
        Position nearest = line.get(0);
        for (int segment = 0; segment + 1 < line.size(); segment++) {
            Position start = line.get(segment);
            Position point = nearestOnSegment(place, start, line.get(segment + 1));
            if (place.metresTo(point) < place.metresTo(nearest)) {
                before = length + start.metresTo(point);
                nearest = point;
            }
            length += start.metresTo(line.get(segment + 1));
        }
        EdgeIteratorState stored = streets.arc(2 * edge);
        List<Snap.OnArc> onArcs = Math.min(before, length - before) < JUNCTION_METRES
                ? atJunction(before < length / 2 ? stored.getBaseNode() : stored.getAdjNode())
                : onEdge(stored, before / length);
        return new Snap(
                nearest,
                place.metresTo(nearest),
                onArcs.stream().flatMap(on -> Stream.of(on, on.opposite())).toList());
    }

    private List<Snap.OnArc> atJunction(int node) {
        List<Snap.OnArc> leaving = new ArrayList<>();
        for (EdgeIterator edge = graph.createEdgeExplorer().setBaseNode(node); edge.next(); ) {
            leaving.add(new Snap.OnArc(edge.getEdgeKey(), 0));
        }
        return leaving;
    }

    /** GraphHopper copies an edge for each turn restriction that runs along it, and the stop lies on every copy. */
    private List<Snap.OnArc> onEdge(EdgeIteratorState edge, double share) {
        List<Snap.OnArc> copies = new ArrayList<>();
        graph.forEdgeAndCopiesOfEdge(
                graph.createEdgeExplorer(), edge, copy -> copies.add(new Snap.OnArc(copy.getEdgeKey(), share)));
        return copies;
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
}
