package tourlens.driver.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.model.TravelMatrix;

/** Single-linkage clustering, by way of Prim's minimum spanning tree. */
final class SingleLinkage {
    private SingleLinkage() {}

    /** For each two drop-offs, the size of the first cluster that holds both. The costs must be symmetric. */
    static int[][] clusterSizes(int size, TravelMatrix.Cells costs) {
        int[] parent = spanningTree(size, costs);
        List<List<Integer>> clusterOf = new ArrayList<>();
        for (int stop = 0; stop < size; stop++) {
            clusterOf.add(List.of(stop));
        }
        int[][] sizes = new int[size][size];
        List<Integer> cheapestFirst = IntStream.range(2, size)
                .boxed()
                .sorted(Comparator.comparingDouble(stop -> costs.between(stop, parent[stop])))
                .toList();
        for (int stop : cheapestFirst) {
            List<Integer> left = clusterOf.get(stop);
            List<Integer> right = clusterOf.get(parent[stop]);
            List<Integer> joined = Stream.concat(left.stream(), right.stream()).toList();
            for (int one : left) {
                for (int other : right) {
                    sizes[one][other] = joined.size();
                    sizes[other][one] = joined.size();
                }
            }
            joined.forEach(member -> clusterOf.set(member, joined));
        }
        return sizes;
    }

    /** Each drop-off's parent in the tree whose root is stop 1. */
    private static int[] spanningTree(int size, TravelMatrix.Cells costs) {
        int[] parent = new int[size];
        double[] least = new double[size];
        boolean[] inTree = new boolean[size];
        int last = 1;
        for (int added = 2; added < size; added++) {
            inTree[last] = true;
            int next = 0;
            for (int stop = 2; stop < size; stop++) {
                if (!inTree[stop]) {
                    double cost = costs.between(last, stop);
                    if (parent[stop] == 0 || cost < least[stop]) {
                        least[stop] = cost;
                        parent[stop] = last;
                    }
                    next = next == 0 || least[stop] < least[next] ? stop : next;
                }
            }
            last = next;
        }
        return parent;
    }
}
