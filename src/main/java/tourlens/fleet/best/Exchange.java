package tourlens.fleet.best;

/** Lets two customers take each other's places. */
final class Exchange implements Move {
    private final int[] pair = new int[2];

    @Override
    public double lengthChange(Draft draft, int customer, int other) {
        return inPlaceOf(draft, customer, other) + inPlaceOf(draft, other, customer);
    }

    private static double inPlaceOf(Draft draft, int leaving, int coming) {
        return draft.instance.travel(draft.previous(leaving), coming)
                + draft.instance.travel(coming, draft.next(leaving))
                - draft.legTo(leaving)
                - draft.legFrom(leaving);
    }

    @Override
    public double penaltyAfter(Draft draft, Penalty penalty, int customer, int other) {
        Vehicle one = draft.vehicleOf(customer);
        Vehicle two = draft.vehicleOf(other);
        int here = draft.positionOf(customer);
        int there = draft.positionOf(other);
        if (one != two) {
            double gained = draft.instance.demand(other) - draft.instance.demand(customer);
            return penalty.of(one, one.warpVia(here - 1, other, here + 1), one.load() + gained)
                    + penalty.of(two, two.warpVia(there - 1, customer, there + 1), two.load() - gained);
        }
        int first = Math.min(here, there);
        int last = Math.max(here, there);
        if (last == first + 1) {
            // That is a relocation.
            return Double.POSITIVE_INFINITY;
        }
        draft.work += last - first;
        double warp = one.warpRearranged(first - 1, one.stop(last), first + 1, last - 1, one.stop(first), last + 1);
        return penalty.of(one, warp, one.load());
    }

    @Override
    public void apply(Draft draft, int customer, int other) {
        int index = draft.indexOf(customer);
        int position = draft.positionOf(customer);
        int otherIndex = draft.indexOf(other);
        int otherPosition = draft.positionOf(other);
        pair[0] = customer;
        pair[1] = other;
        draft.replace(index, position - 1, position + 1, pair, 0, 0);
        int shifted = index == otherIndex && otherPosition > position ? otherPosition - 1 : otherPosition;
        draft.replace(otherIndex, shifted - 1, shifted + 1, pair, 0, 1);
        draft.replace(index, position - 1, position, pair, 1, 1);
    }
}
