package tourlens.search;

/**
 * Swaps two adjacent segments of a tour, and may reverse either. With an empty first segment this is 2-opt; with a
 * short one, Or-opt.
 *
 * @param from the position where the first segment starts
 * @param middle the position where the second starts
 * @param to the position where the second ends
 */
public record SegmentExchange(int from, int middle, int to, boolean reversesFirst, boolean reversesSecond) {
    public static SegmentExchange reversing(int from, int to) {
        return new SegmentExchange(from, from, to, false, true);
    }

    /** Moves the segment from {@code start} to {@code end} behind a position outside it. */
    public static SegmentExchange relocating(int start, int end, int behind, boolean reversed) {
        return behind < start
                ? new SegmentExchange(behind + 1, start, end, false, reversed)
                : new SegmentExchange(start, end + 1, behind, reversed, false);
    }

    /** The present position of the stop that the move puts at this one, which lies in the move's range. */
    public int source(int position) {
        int offset = position - from;
        int second = to - middle + 1;
        if (offset < second) {
            return reversesSecond ? to - offset : middle + offset;
        }
        return reversesFirst ? middle - 1 - (offset - second) : from + offset - second;
    }

    /** Makes the move in place. */
    public void applyTo(int[] stops) {
        int[] moved = new int[to - from + 1];
        for (int position = from; position <= to; position++) {
            moved[position - from] = stops[source(position)];
        }
        System.arraycopy(moved, 0, stops, from, moved.length);
    }
}
