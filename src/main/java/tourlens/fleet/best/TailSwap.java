package tourlens.fleet.best;

/**
 * Links the customers of two vehicles, which exchange the rest of their routes (2-opt*).
 *
 * @param onward whether the link leads from the customer to the other, or back
 */
record TailSwap(boolean onward) implements Move {
    @Override
    public double lengthChange(Draft draft, int customer, int other) {
        int from = onward ? customer : other;
        int to = onward ? other : customer;
        return draft.vehicleOf(from)
                .tailSwapCost(draft.positionOf(from), draft.vehicleOf(to), draft.positionOf(to) - 1);
    }

    @Override
    public double penaltyAfter(Draft draft, Penalty penalty, int customer, int other) {
        int from = onward ? customer : other;
        int to = onward ? other : customer;
        Vehicle one = draft.vehicleOf(from);
        Vehicle two = draft.vehicleOf(to);
        if (one == two) {
            return Double.POSITIVE_INFINITY;
        }
        int last = draft.positionOf(from);
        int first = draft.positionOf(to);
        double load = one.loadUpTo(last) + two.load() - two.loadUpTo(first - 1);
        return penalty.of(one, one.warpJoining(last, two, first), load)
                + penalty.of(two, two.warpJoining(first - 1, one, last + 1), one.load() + two.load() - load);
    }

    @Override
    public void apply(Draft draft, int customer, int other) {
        int from = onward ? customer : other;
        int to = onward ? other : customer;
        draft.swapTails(draft.indexOf(from), draft.positionOf(from), draft.indexOf(to), draft.positionOf(to) - 1);
    }
}
