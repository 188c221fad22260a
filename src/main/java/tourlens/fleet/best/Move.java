package tourlens.fleet.best;

/** A small change that involves two different customers, both placed. */
sealed interface Move permits Relocation, Exchange, TailSwap {
    /** What the move adds to the length. Much cheaper than the penalty, so ask this first. */
    double lengthChange(Draft draft, int customer, int other);

    /** The penalty that their vehicles would have together after the move; infinite if there is no such move. */
    double penaltyAfter(Draft draft, Penalty penalty, int customer, int other);

    void apply(Draft draft, int customer, int other);

    static Move[] all() {
        return new Move[] {
            new Relocation(true), new Relocation(false), new Exchange(), new TailSwap(true), new TailSwap(false)
        };
    }
}
