package tourlens.fleet.best;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import tourlens.fleet.core.Instance;
import tourlens.model.Problem;

/**
 * Makes room for a customer by taking up to five others out of one route: those whose failures to fit sum to the least.
 * It walks each route and decides at every stop whether to keep it, eject it, or serve the newcomer first.
 */
final class Ejection {
    private static final int MOST_EJECTED = 5;
    /** Long routes without windows have too many subsets; the cheap ones come first, so a cut loses little. */
    private static final int MOST_DECISIONS = 200_000;

    private final Draft draft;
    private final Instance instance;
    private final int[] failures;
    private final SplittableRandom random;
    private final int[] ejected = new int[MOST_EJECTED];
    private final int[] bestEjected = new int[MOST_EJECTED];
    // The last walk to keep each position, by the number ejected and by whether the newcomer is in.
    private final int[] seenPrice;
    private final double[] seenClock;
    private final double[] seenExcess;

    private Vehicle vehicle;
    private int index;
    private int newcomer;
    private int allowed;
    private int decisions;
    private int bestPrice;
    private int bestCount;
    private int bestIndex;
    private int bestFollows;

    Ejection(Draft draft, int[] failures, SplittableRandom random) {
        this.draft = draft;
        this.failures = failures;
        this.random = random;
        instance = draft.instance;
        vehicle = draft.vehicles[0];
        seenPrice = new int[label(instance.size() + 1, 0, false)];
        seenClock = new double[seenPrice.length];
        seenExcess = new double[seenPrice.length];
    }

    /** Inserts the customer and hands over those that made way; false if no route has room even then. */
    boolean insert(int customer, IntConsumer pool) {
        newcomer = customer;
        bestPrice = Integer.MAX_VALUE;
        decisions = 0;
        int offset = random.nextInt(draft.vehicles.length);
        // Single ejections first, since their price cuts most of the deeper search short.
        for (int most : new int[] {1, 2, MOST_EJECTED}) {
            allowed = most;
            for (int turn = 0; turn < draft.vehicles.length && bestPrice > most; turn++) {
                index = (offset + turn) % draft.vehicles.length;
                vehicle = draft.vehicles[index];
                Arrays.fill(seenPrice, 0, label(vehicle.size() + 1, 0, false), Integer.MAX_VALUE);
                double excess = vehicle.load() + instance.demand(customer) - instance.capacity();
                walk(1, Problem.DEPOT, vehicle.leave(0), excess, 0, 0, Draft.UNPLACED);
            }
        }
        draft.work += 4L * decisions;
        if (bestPrice == Integer.MAX_VALUE) {
            return false;
        }
        for (int count = 0; count < bestCount; count++) {
            draft.remove(bestEjected[count]);
            pool.accept(bestEjected[count]);
        }
        draft.insert(customer, bestIndex, bestFollows == Problem.DEPOT ? 0 : draft.positionOf(bestFollows));
        return true;
    }

    /**
     * Decides on the stops from {@code position} on.
     *
     * @param at the stop served last, which is left at {@code clock}
     * @param excess the load that has yet to go
     * @param follows the stop that the newcomer follows, or {@link Draft#UNPLACED} while it is not in
     */
    private void walk(int position, int at, double clock, double excess, int count, int price, int follows) {
        boolean isIn = follows != Draft.UNPLACED;
        for (; price < bestPrice && ++decisions < MOST_DECISIONS; position++) {
            int stop = vehicle.stop(position);
            double arrival = clock + instance.travel(at, stop);
            if (isIn) {
                if (excess <= Vehicle.ROUNDING && vehicle.warpOnArrival(position, arrival) == 0) {
                    record(count, price, follows);
                    return;
                }
                if (count == allowed || price + 1 >= bestPrice) {
                    return;
                }
            } else if (clock > instance.closes(newcomer)) {
                return;
            } else {
                double reached = clock + instance.travel(at, newcomer);
                if (reached <= instance.closes(newcomer) + Vehicle.ROUNDING) {
                    walk(position, newcomer, leaving(newcomer, reached), excess, count, price, at);
                }
            }
            if (position > vehicle.size()) {
                return;
            }
            if (count < allowed && price + failures[stop] < bestPrice) {
                ejected[count] = stop;
                walk(
                        position + 1,
                        at,
                        clock,
                        excess - instance.demand(stop),
                        count + 1,
                        price + failures[stop],
                        follows);
            }
            at = stop;
            clock = leaving(stop, arrival);
            if (arrival > instance.closes(stop) || isOutdone(position, clock, excess, count, price, isIn)) {
                return;
            }
        }
    }

    /** Whether the untouched route, or an earlier walk, left this position as early, as light and as cheaply. */
    private boolean isOutdone(int position, double clock, double excess, int count, int price, boolean isIn) {
        if (!isIn
                && count > 0
                && clock >= vehicle.leave(position)
                && vehicle.overload(vehicle.load() + instance.demand(newcomer)) == 0) {
            return true;
        }
        int label = label(position, count, isIn);
        if (seenPrice[label] <= price && seenClock[label] <= clock && seenExcess[label] <= Math.max(0, excess)) {
            return true;
        }
        seenPrice[label] = price;
        seenClock[label] = clock;
        seenExcess[label] = excess;
        return false;
    }

    private static int label(int position, int count, boolean isIn) {
        return 2 * (position * (MOST_EJECTED + 1) + count) + (isIn ? 1 : 0);
    }

    private double leaving(int stop, double arrival) {
        return instance.start(stop, arrival) + instance.service(stop);
    }

    private void record(int count, int price, int follows) {
        System.arraycopy(ejected, 0, bestEjected, 0, count);
        bestCount = count;
        bestPrice = price;
        bestIndex = index;
        bestFollows = follows;
    }
}
