package tourlens.search;

/** The exchanges of the chain being tried. An arc that it has added may not be removed, or it would undo itself. */
final class Trail {
    private final int[] touched;
    private int count;

    /** Room for this many exchanges of three arcs. */
    Trail(int exchanges) {
        touched = new int[6 * exchanges];
    }

    void clear() {
        count = 0;
    }

    void add(int tail, int head) {
        touched[count++] = tail;
        touched[count++] = head;
    }

    boolean holdsArc(int tail, int head) {
        for (int index = 0; index < count; index += 2) {
            if (touched[index] == tail && touched[index + 1] == head) {
                return true;
            }
        }
        return false;
    }

    boolean holdsEdge(int one, int other) {
        return holdsArc(one, other) || holdsArc(other, one);
    }

    void wake(NodeQueue queue) {
        for (int index = 0; index < count; index++) {
            queue.add(touched[index]);
        }
    }
}
