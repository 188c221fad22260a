package tourlens.search;

/** The nodes near which the tour has changed, so that a search from them may now succeed. Each is queued at most once (don't-look bits). */
public final class NodeQueue {
    private final int[] ring;
    private final boolean[] waiting;
    private int first;
    private int count;

    public NodeQueue(int size) {
        ring = new int[size];
        waiting = new boolean[size];
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public void add(int node) {
        if (!waiting[node]) {
            waiting[node] = true;
            int slot = first + count++;
            ring[slot < ring.length ? slot : slot - ring.length] = node;
        }
    }

    public int take() {
        int node = ring[first];
        first = first + 1 < ring.length ? first + 1 : 0;
        count--;
        waiting[node] = false;
        return node;
    }
}
