package tourlens.streets.routing;

import java.util.Arrays;

/** A binary min-heap of arcs by time. An arc whose time improves is pushed again, and the search skips the old entry. */
final class ArcHeap {
    private double[] times = new double[256];
    private int[] arcs = new int[times.length];
    private int size;

    void clear() {
        size = 0;
    }

    /** Infinite if the heap is empty. */
    double leastTime() {
        return size == 0 ? Double.POSITIVE_INFINITY : times[0];
    }

    void push(int arc, double time) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            arcs = Arrays.copyOf(arcs, 2 * size);
        }
        siftUp(size++, arc, time);
    }

    /** Moves the gap to a leaf first, which takes one comparison a level. */
    int pop() {
        int least = arcs[0];
        size--;
        int gap = 0;
        for (int child = 1; child < size; child = 2 * gap + 1) {
            int smaller = child + (times[child + 1] < times[child] ? 1 : 0);
            times[gap] = times[smaller];
            arcs[gap] = arcs[smaller];
            gap = smaller;
        }
        siftUp(gap, arcs[size], times[size]);
        return least;
    }

    private void siftUp(int from, int arc, double time) {
        int gap = from;
        for (int parent = (gap - 1) >> 1; gap > 0 && times[parent] > time; parent = (gap - 1) >> 1) {
            times[gap] = times[parent];
            arcs[gap] = arcs[parent];
            gap = parent;
        }
        times[gap] = time;
        arcs[gap] = arc;
    }
}
