package tourlens.traffic;

/**
 * Swaps two neighbouring stretches of a tour, turning either round if asked. The first stretch may be empty.
 *
 * @param first the position where the first stretch starts
 * @param split the position where the second starts
 * @param last the position where the second ends
 */
record Move(int first, int split, int last, boolean turnFirst, boolean turnSecond) {
    static Move reversing(int first, int last) {
        return new Move(first, first, last, false, true);
    }

    /** Takes the stretch from {@code start} to {@code end} behind a position outside it. */
    static Move carrying(int start, int end, int behind, boolean turned) {
        return behind < start
                ? new Move(behind + 1, start, end, false, turned)
                : new Move(start, end + 1, behind, turned, false);
    }

    /** Where the stop comes from that the move puts at this position, which lies from first to last. */
    int source(int position) {
        int offset = position - first;
        if (offset <= last - split) {
            return turnSecond ? last - offset : split + offset;
        }
        offset -= last - split + 1;
        return turnFirst ? split - 1 - offset : first + offset;
    }
}
