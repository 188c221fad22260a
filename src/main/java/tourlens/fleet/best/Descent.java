package tourlens.fleet.best;

import java.util.Arrays;
import java.util.SplittableRandom;
import tourlens.fleet.core.Instance;
import tourlens.fleet.core.Scored;
import tourlens.method.Budget;
import tourlens.model.Plan;

/** Makes moves that shorten the plan and keep every rule, until none is left. */
final class Descent {
    private static final int NEIGHBOURS = 20;
    private static final double LEAST_GAIN = 1e-9;
    private static final int TRIES_BETWEEN_CHECKS = 64;

    private final Draft draft;
    private final int[] customers;
    private final long[] triedAt;
    private final Move[] moves = Move.all();

    Descent(Draft draft, SplittableRandom random) {
        this.draft = draft;
        customers = draft.instance.customers();
        Shuffle.first(customers.length, customers, random);
        triedAt = new long[draft.instance.size()];
    }

    static Scored from(Instance instance, Plan plan, SplittableRandom random, Budget budget) {
        Draft draft = new Draft(instance, plan, plan.routes().size());
        new Descent(draft, random).run(0, budget);
        return draft.scored();
    }

    /** Starts from the vehicles that have changed since the draft's work stood at this count. */
    void run(long since, Budget budget) {
        int tries = 0;
        Arrays.fill(triedAt, since);
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int customer : customers) {
                if (draft.vehicleOf(customer).changedAt > triedAt[customer]) {
                    if (++tries % TRIES_BETWEEN_CHECKS == 0 && budget.isOver()) {
                        return;
                    }
                    triedAt[customer] = draft.work;
                    improved |= improve(customer);
                }
            }
            draft.work += customers.length;
        }
    }

    private boolean improve(int customer) {
        int[] neighbours = draft.instance.neighbours(customer);
        int count = Math.min(NEIGHBOURS, neighbours.length);
        double leastGain = LEAST_GAIN * (1 + draft.vehicleOf(customer).length());
        boolean improved = false;
        for (int rank = 0; rank < count; rank++) {
            int other = neighbours[rank];
            for (Move move : moves) {
                double change = move.lengthChange(draft, customer, other);
                if (change < -leastGain
                        && move.penaltyAfter(draft, Penalty.EVEN, customer, other) <= Vehicle.ROUNDING / 2) {
                    move.apply(draft, customer, other);
                    improved = true;
                }
            }
        }
        draft.work += 15L * count;
        return improved;
    }
}
