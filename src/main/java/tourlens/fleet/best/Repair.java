package tourlens.fleet.best;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Mends broken rules by one move after another, each of which lowers the penalty. */
final class Repair {
    private static final int NEIGHBOURS = 30;
    private static final double LEAST_GAIN = 1e-9;

    private final Draft draft;
    private final boolean mindsLength;
    private final SplittableRandom random;
    private final Move[] moves = Move.all();
    private Penalty penalty = Penalty.EVEN;
    private double bestCost;
    private int bestMove;
    private int bestCustomer;
    private int bestOther;

    /** Of the moves that help, takes the one that lowers the penalty most, or else the penalty and the length together. */
    Repair(Draft draft, boolean mindsLength, SplittableRandom random) {
        this.draft = draft;
        this.mindsLength = mindsLength;
        this.random = random;
    }

    /** Returns a vehicle that no move helps, or null once every rule is kept. */
    @Nullable
    Vehicle run(Penalty newPenalty) {
        penalty = newPenalty;
        Vehicle broken = anyBroken();
        while (broken != null && mend(broken)) {
            broken = anyBroken();
        }
        return broken;
    }

    private @Nullable Vehicle anyBroken() {
        Vehicle chosen = null;
        int seen = 0;
        for (Vehicle vehicle : draft.vehicles) {
            if (!vehicle.isFeasible() && random.nextInt(++seen) == 0) {
                chosen = vehicle;
            }
        }
        return chosen;
    }

    private boolean mend(Vehicle broken) {
        bestCost = Double.POSITIVE_INFINITY;
        for (int position = 1; position <= broken.size(); position++) {
            if (matters(broken, position)) {
                weighMovesOf(broken.stop(position), broken);
            }
        }
        boolean found = bestCost < Double.POSITIVE_INFINITY;
        if (found) {
            moves[bestMove].apply(draft, bestCustomer, bestOther);
        }
        return found;
    }

    /** On a long route most customers are cut off from the trouble by a wait: leaving them out would change nothing. */
    private static boolean matters(Vehicle broken, int position) {
        return broken.overload() > 0
                || broken.warpJoining(position - 1, broken, position + 1) < broken.warp() - LEAST_GAIN;
    }

    private void weighMovesOf(int customer, Vehicle broken) {
        int[] neighbours = draft.instance.neighbours(customer);
        int count = Math.min(NEIGHBOURS, neighbours.length);
        double own = penalty.of(broken);
        for (int rank = 0; rank < count; rank++) {
            int other = neighbours[rank];
            if (draft.indexOf(other) != Draft.UNPLACED) {
                Vehicle partner = draft.vehicleOf(other);
                weigh(customer, other, partner == broken ? own : own + penalty.of(partner));
            }
        }
        draft.work += 25L * count;
    }

    private void weigh(int customer, int other, double before) {
        // Relative, since sums of large times are off by more than any fixed amount, and the moves could cycle.
        double leastGain = LEAST_GAIN * (1000 + before);
        for (int move = 0; move < moves.length; move++) {
            double added = mindsLength ? moves[move].lengthChange(draft, customer, other) : 0;
            if (added - before < bestCost) {
                double gain = before - moves[move].penaltyAfter(draft, penalty, customer, other);
                if (gain > leastGain && added - gain < bestCost) {
                    bestCost = added - gain;
                    bestMove = move;
                    bestCustomer = customer;
                    bestOther = other;
                }
            }
        }
    }
}
