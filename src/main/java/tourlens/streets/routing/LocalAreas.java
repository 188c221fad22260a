package tourlens.streets.routing;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.subnetwork.TarjanSCC;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.storage.BaseGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the streets that are not for driving through: those for destination, delivery or customers only, and whatever can
 * be reached or left only by them. Those that touch form a <em>local area</em>. A leg may leave the local area in which
 * it starts, and enter the one in which it ends, but crosses no other.
 */
final class LocalAreas {
    private final int[] parents;

    private LocalAreas(int nodes) {
        parents = IntStream.range(0, nodes).toArray();
    }

    /** For each edge, the number of its local area or {@link ArcGraph#THROUGH_STREET}. */
    static int[] of(BaseGraph graph, IntPredicate isOpenArc, IntPredicate isRestrictedEdge) {
        BitSet through = throughNodes(graph, isOpenArc, isRestrictedEdge);
        int[] areas = new int[graph.getEdges()];
        Arrays.fill(areas, ArcGraph.THROUGH_STREET);
        LocalAreas touching = new LocalAreas(graph.getNodes());
        for (AllEdgesIterator edge = graph.getAllEdges(); edge.next(); ) {
            boolean joinsThroughNodes = through.get(edge.getBaseNode()) && through.get(edge.getAdjNode());
            if (isOpen(edge.getEdge(), isOpenArc) && (isRestrictedEdge.test(edge.getEdge()) || !joinsThroughNodes)) {
                touching.join(edge.getBaseNode(), edge.getAdjNode());
                areas[edge.getEdge()] = edge.getBaseNode();
            }
        }
        Arrays.setAll(areas, edge -> areas[edge] < 0 ? areas[edge] : touching.root(areas[edge]));
        return areas;
    }

    /** In each separate part of the network, the largest strongly connected component of unrestricted streets. */
    private static BitSet throughNodes(BaseGraph graph, IntPredicate isOpenArc, IntPredicate isRestrictedEdge) {
        LocalAreas parts = new LocalAreas(graph.getNodes());
        for (AllEdgesIterator edge = graph.getAllEdges(); edge.next(); ) {
            if (isOpen(edge.getEdge(), isOpenArc)) {
                parts.join(edge.getBaseNode(), edge.getAdjNode());
            }
        }
        Map<Integer, IntArrayList> largest = new HashMap<>();
        TarjanSCC.findComponents(
                        graph, arc -> isOpenArc.test(arc.getEdgeKey()) && !isRestrictedEdge.test(arc.getEdge()), true)
                .getComponents()
                .forEach(nodes -> largest.merge(
                        parts.root(nodes.get(0)), nodes, (one, other) -> one.size() >= other.size() ? one : other));
        BitSet through = new BitSet();
        largest.values().forEach(nodes -> Arrays.stream(nodes.toArray()).forEach(through::set));
        return through;
    }

    private static boolean isOpen(int edge, IntPredicate isOpenArc) {
        return isOpenArc.test(2 * edge) || isOpenArc.test(2 * edge + 1);
    }

    // Union-find over nodes, with path halving.
    private void join(int one, int other) {
        parents[root(one)] = root(other);
    }

    private int root(int node) {
        int current = node;
        while (parents[current] != current) {
            parents[current] = parents[parents[current]];
            current = parents[current];
        }
        return current;
    }
}
