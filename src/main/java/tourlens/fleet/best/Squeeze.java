package tourlens.fleet.best;

import java.util.SplittableRandom;

/** Forces a customer in where it breaks the rules least, then tries to mend them by moves that lower the penalty. */
final class Squeeze {
    private static final double PRICE_STEP = 0.99;
    private static final double PRICE_RANGE = 100;
    private final Draft draft;
    private final Repair repair;
    private Penalty penalty = Penalty.EVEN;

    Squeeze(Draft draft, SplittableRandom random) {
        this.draft = draft;
        repair = new Repair(draft, false, random);
    }

    /** Leaves the draft as it was if the rules cannot be mended. */
    boolean insert(int customer) {
        draft.keep();
        force(customer);
        Vehicle broken = repair.run(penalty);
        if (broken != null) {
            // Whichever rule was the harder to keep costs more next time.
            double factor = broken.overload() < broken.warp() ? 1 / PRICE_STEP : PRICE_STEP;
            penalty = new Penalty(Math.min(PRICE_RANGE, Math.max(1 / PRICE_RANGE, penalty.perWarp() * factor)));
            draft.undo();
        }
        return broken == null;
    }

    private void force(int customer) {
        double least = Double.POSITIVE_INFINITY;
        int bestIndex = 0;
        int bestAfter = 0;
        for (int index = 0; index < draft.vehicles.length; index++) {
            Vehicle vehicle = draft.vehicles[index];
            double load = vehicle.load() + draft.instance.demand(customer);
            for (int after = 0; after <= vehicle.size(); after++) {
                double cost = penalty.of(vehicle, vehicle.warpVia(after, customer, after + 1), load);
                if (cost < least) {
                    least = cost;
                    bestIndex = index;
                    bestAfter = after;
                }
            }
        }
        draft.work += 2L * draft.instance.size();
        draft.insert(customer, bestIndex, bestAfter);
    }
}
