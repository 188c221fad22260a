package tourlens.fleet.best;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tourlens.fleet.core.Instance;
import tourlens.model.Problem;

/** Puts customers back one by one where each costs least. It overlooks a place now and then, which varies the result. */
final class Reinsertion {
    private static final double BLINK_CHANCE = 0.01;

    private final Draft draft;
    private final Instance instance;

    private final SplittableRandom random;
    /** Orders of insertion: by each stop's key, least first. */
    private final double[][] orders;

    Reinsertion(Draft draft, SplittableRandom random) {
        this.draft = draft;
        this.random = random;
        instance = draft.instance;
        orders = new double[][] {
            keys(stop -> -instance.demand(stop)),
            keys(stop -> -instance.travel(Problem.DEPOT, stop)),
            keys(stop -> instance.travel(Problem.DEPOT, stop)),
            keys(stop -> instance.closes(stop) - instance.opens(stop)),
            keys(instance::opens),
            keys(stop -> -instance.closes(stop))
        };
    }

    private double[] keys(IntToDoubleFunction key) {
        return IntStream.range(0, instance.size()).mapToDouble(key).toArray();
    }

    /** Returns false, with customers left out, as soon as they have added more than the allowance to the cost. */
    boolean insertAll(int[] customers, int count, double allowance) {
        Shuffle.first(count, customers, random);
        int order = random.nextInt(orders.length + 3);
        if (order < orders.length) {
            sort(customers, count, orders[order]);
        }
        for (int next = 0; next < count && allowance > 0; next++) {
            allowance -= insert(customers[next], allowance);
        }
        return allowance > 0;
    }

    private static void sort(int[] customers, int count, double[] keys) {
        for (int next = 1; next < count; next++) {
            int customer = customers[next];
            int slot = next;
            for (; slot > 0 && keys[customers[slot - 1]] > keys[customer]; slot--) {
                customers[slot] = customers[slot - 1];
            }
            customers[slot] = customer;
        }
    }

    /** Returns the added cost, or the limit if the customer stays out because no place costs less. */
    private double insert(int customer, double limit) {
        double least = limit;
        int bestIndex = Draft.UNPLACED;
        int bestAfter = 0;
        int looked = 0;
        boolean triedEmpty = false;
        double closes = instance.closes(customer);
        double ready = instance.opens(customer) + instance.service(customer);
        for (int index = 0; index < draft.vehicles.length; index++) {
            Vehicle vehicle = draft.vehicles[index];
            if (!vehicle.canCarry(customer) || (vehicle.size() == 0 && triedEmpty)) {
                continue;
            }
            triedEmpty |= vehicle.size() == 0;
            int after = 0;
            while (after < vehicle.size() && vehicle.latest(after + 1) < ready) {
                after++;
            }
            for (; after <= vehicle.size() && vehicle.leave(after) <= closes; after++) {
                looked++;
                double detour = vehicle.detour(after, customer);
                if (detour < least && vehicle.hasTimeFor(after, customer) && random.nextDouble() >= BLINK_CHANCE) {
                    least = detour;
                    bestIndex = index;
                    bestAfter = after;
                }
            }
        }
        draft.work += looked + 3L * draft.vehicles.length;
        if (bestIndex != Draft.UNPLACED) {
            draft.insert(customer, bestIndex, bestAfter);
        }
        return least;
    }
}
