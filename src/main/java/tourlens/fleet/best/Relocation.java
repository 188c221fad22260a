package tourlens.fleet.best;

import tourlens.model.Problem;

/** Moves a customer to just behind another, or just ahead of it. */
record Relocation(boolean behind) implements Move {
    @Override
    public double lengthChange(Draft draft, int customer, int other) {
        double saved = draft.legTo(customer)
                + draft.legFrom(customer)
                - draft.instance.travel(draft.previous(customer), draft.next(customer));
        return draft.vehicleOf(other).detour(after(draft, other), customer) - saved;
    }

    @Override
    public double penaltyAfter(Draft draft, Penalty penalty, int customer, int other) {
        Vehicle source = draft.vehicleOf(customer);
        Vehicle target = draft.vehicleOf(other);
        int from = draft.positionOf(customer);
        int after = after(draft, other);
        if (source != target) {
            double demand = draft.instance.demand(customer);
            return penalty.of(source, source.warpJoining(from - 1, source, from + 1), source.load() - demand)
                    + penalty.of(target, target.warpVia(after, customer, after + 1), target.load() + demand);
        }
        if (after == from || after == from - 1) {
            return Double.POSITIVE_INFINITY;
        }
        draft.work += Math.abs(after - from);
        double warp = after < from
                ? source.warpRearranged(after, customer, after + 1, from - 1, Problem.DEPOT, from + 1)
                : source.warpRearranged(from - 1, Problem.DEPOT, from + 1, after, customer, after + 1);
        return penalty.of(source, warp, source.load());
    }

    @Override
    public void apply(Draft draft, int customer, int other) {
        draft.remove(customer);
        draft.insert(customer, draft.indexOf(other), after(draft, other));
    }

    private int after(Draft draft, int other) {
        return draft.positionOf(other) - (behind ? 0 : 1);
    }
}
