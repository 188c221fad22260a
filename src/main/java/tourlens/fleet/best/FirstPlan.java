package tourlens.fleet.best;

import java.util.SplittableRandom;
import tourlens.fleet.core.Instance;
import tourlens.model.Plan;

/** A quick plan that keeps every rule: customers in random order, each where it adds least, or else in a new route. */
final class FirstPlan {
    private FirstPlan() {}

    static Plan of(Instance instance, SplittableRandom random) {
        int[] customers = instance.customers();
        Shuffle.first(customers.length, customers, random);
        Draft draft = new Draft(instance, Plan.EMPTY, customers.length);
        int used = 0;
        for (int customer : customers) {
            double least = Double.POSITIVE_INFINITY;
            int bestIndex = used;
            int bestAfter = 0;
            for (int index = 0; index < used; index++) {
                Vehicle vehicle = draft.vehicles[index];
                boolean fits = vehicle.canCarry(customer);
                for (int after = 0; fits && after <= vehicle.size(); after++) {
                    double detour = vehicle.detour(after, customer);
                    if (detour < least && vehicle.hasTimeFor(after, customer)) {
                        least = detour;
                        bestIndex = index;
                        bestAfter = after;
                    }
                }
            }
            draft.insert(customer, bestIndex, bestAfter);
            used = Math.max(used, bestIndex + 1);
        }
        return draft.plan();
    }
}
