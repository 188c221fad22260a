package tourlens.windows;

/**
 * Swaps two neighbouring blocks of a tour, the positions {@code from} to {@code middle - 1} and {@code middle} to
 * {@code to}. Either may be turned round on the way, and the first may be empty.
 */
record Move(int from, int middle, int to, boolean turnsFirst, boolean turnsSecond) {
    static Move reversing(int from, int to) {
        return new Move(from, from, to, false, true);
    }

    /** Where the stop that the move puts at this position stands now. */
    int source(int position) {
        int offset = position - from;
        int second = to - middle + 1;
        if (offset < second) {
            return turnsSecond ? to - offset : middle + offset;
        }
        return turnsFirst ? middle - 1 - (offset - second) : from + offset - second;
    }
}
