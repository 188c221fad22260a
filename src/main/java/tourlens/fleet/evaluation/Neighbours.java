package tourlens.fleet.evaluation;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import tourlens.model.TravelMatrix;

/** Each customer's nearest others, for granular neighbourhoods. Found on first use, so that a search can stop at once. */
public final class Neighbours {
    private static final int MOST = 100;

    private final TravelMatrix times;
    private final boolean isSymmetric;
    private final int[] customers;
    private final AtomicReferenceArray<int[]> known;

    public Neighbours(TravelMatrix times, boolean isSymmetric, int[] customers) {
        this.times = times;
        this.isSymmetric = isSymmetric;
        this.customers = customers;
        known = new AtomicReferenceArray<>(times.size());
    }

    /** Up to a hundred, nearest first. The array is shared: do not change it. */
    public int[] of(int customer) {
        int[] nearest = known.get(customer);
        return nearest != null ? nearest : find(customer);
    }

    private int[] find(int customer) {
        long[] keys = new long[4 * MOST];
        long worst = Long.MAX_VALUE;
        int count = 0;
        for (int other : customers) {
            double both = times.between(customer, other) + (isSymmetric ? 0 : times.between(other, customer));
            // The bits of a positive float sort as it does, so one long holds both the time and the stop.
            long key = (long) Float.floatToIntBits((float) both) << Integer.SIZE | other;
            if (other != customer && key < worst) {
                keys[count++] = key;
                if (count == keys.length) {
                    Arrays.sort(keys);
                    count = MOST;
                    worst = keys[MOST - 1];
                }
            }
        }
        Arrays.sort(keys, 0, count);
        int[] nearest = new int[Math.min(MOST, count)];
        Arrays.setAll(nearest, rank -> (int) keys[rank]);
        known.set(customer, nearest);
        return nearest;
    }
}
