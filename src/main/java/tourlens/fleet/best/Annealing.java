package tourlens.fleet.best;

import java.util.Arrays;
import java.util.SplittableRandom;
import tourlens.fleet.core.Instance;
import tourlens.fleet.core.Scored;
import tourlens.model.Plan;

/** Shortens a plan by removing strings and reinserting them under annealing (Christiaens and Vanden Berghe, 2020). */
final class Annealing implements Search {
    // Temperatures, as shares of the trip to a near neighbour.
    private static final double HOT = 8;
    private static final double COLD = 0.15;
    private static final int NEAR = 4;

    private final Draft draft;
    private final Goal goal;
    private final SplittableRandom random;
    private final StringRemoval removal;
    private final Reinsertion reinsertion;
    private final int[] removed;
    private final double nearTrip;
    private final long allowed;
    private Scored best;

    /** Cools down over the given work. */
    Annealing(Instance instance, Plan start, int vehicles, Goal goal, long allowed, SplittableRandom random) {
        this.goal = goal;
        this.allowed = allowed;
        this.random = random;
        draft = new Draft(instance, start, vehicles);
        best = draft.scored();
        removed = new int[instance.size()];
        nearTrip = Arrays.stream(instance.customers())
                .mapToDouble(customer -> {
                    int[] near = instance.neighbours(customer);
                    return instance.travel(customer, near[Math.min(NEAR, near.length - 1)]);
                })
                .average()
                .orElseThrow();
        removal = new StringRemoval(draft, best.vehicles(), random);
        reinsertion = new Reinsertion(draft, random);
    }

    Scored best() {
        return best;
    }

    boolean isCold() {
        return draft.work >= allowed;
    }

    @Override
    public void advance(long work) {
        for (long until = Math.min(allowed, draft.work + work); draft.work < until; ) {
            double temperature = nearTrip * HOT * StrictMath.pow(COLD / HOT, (double) draft.work / allowed);
            double ceiling = draft.length() + Vehicle.ROUNDING - temperature * StrictMath.log(1 - random.nextDouble());
            int count = removal.ruin(removed);
            if (reinsertion.insertAll(removed, count, ceiling - draft.length()) && draft.isFeasible()) {
                draft.keep();
                if (goal.prefers(draft, best)) {
                    best = draft.scored();
                }
            } else {
                draft.undo();
            }
            draft.work += 60 + 3L * draft.vehicles.length;
        }
    }
}
