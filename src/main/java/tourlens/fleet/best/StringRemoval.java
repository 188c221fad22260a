package tourlens.fleet.best;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Takes short runs of customers out of neighbouring routes, which frees time and room in one area. */
final class StringRemoval {
    private static final double MEAN_REMOVED = 12;
    private static final int LONGEST_STRING = 10;
    private static final double SPLIT_CHANCE = 0.5;
    private static final double GAP_GROWS_CHANCE = 0.7;
    private static final double TAIL_SWAP_CHANCE = 0.3;
    private static final int TAIL_SWAP_NEIGHBOURS = 15;

    private final Draft draft;
    private final SplittableRandom random;
    private final int[] customers;
    private final boolean[] ruined;
    private final int[] spared;
    private final double longest;
    private final Move tailSwap = new TailSwap(true);

    StringRemoval(Draft draft, int routes, SplittableRandom random) {
        this.draft = draft;
        this.random = random;
        customers = draft.instance.customers();
        ruined = new boolean[draft.vehicles.length];
        spared = new int[customers.length];
        longest = Math.min(LONGEST_STRING, (double) customers.length / routes);
    }

    /** Writes the customers that it removes to the array, and returns their number. */
    int ruin(int[] removed) {
        int centre = customers[random.nextInt(customers.length)];
        int[] neighbours = draft.instance.neighbours(centre);
        if (random.nextDouble() < TAIL_SWAP_CHANCE) {
            crossRoutes(centre, neighbours);
        }
        int strings = 1 + (int) (random.nextDouble() * (4 * MEAN_REMOVED / (1 + longest) - 1));
        Arrays.fill(ruined, false);
        int count = 0;
        for (int rank = -1; rank < neighbours.length && strings > 0; rank++) {
            int customer = rank < 0 ? centre : neighbours[rank];
            int index = draft.indexOf(customer);
            if (index != Draft.UNPLACED && !ruined[index]) {
                ruined[index] = true;
                count = removeAround(customer, removed, count);
                strings--;
            }
        }
        return count;
    }

    /** Strings alone cannot hand the long end of a route to another vehicle. */
    private void crossRoutes(int centre, int[] neighbours) {
        int other = neighbours[random.nextInt(Math.min(TAIL_SWAP_NEIGHBOURS, neighbours.length))];
        if (tailSwap.penaltyAfter(draft, Penalty.EVEN, centre, other) <= Vehicle.ROUNDING) {
            tailSwap.apply(draft, centre, other);
        }
    }

    /** Removes a string that spans the customer. Half of the strings spare a gap in their middle. */
    private int removeAround(int customer, int[] removed, int count) {
        Vehicle vehicle = draft.vehicleOf(customer);
        int length = 1 + (int) (random.nextDouble() * Math.min(vehicle.size(), longest));
        int gap = 0;
        if (length > 1 && length < vehicle.size() && random.nextDouble() < SPLIT_CHANCE) {
            do {
                gap++;
            } while (length + gap < vehicle.size() && random.nextDouble() < GAP_GROWS_CHANCE);
        }
        int span = length + gap;
        int position = draft.positionOf(customer);
        int first = random.nextInt(Math.max(1, position - span + 1), Math.min(position, vehicle.size() - span + 1) + 1);
        int ahead = gap == 0 ? length : random.nextInt(1, length);
        vehicle.copy(first, ahead, removed, count);
        vehicle.copy(first + ahead, gap, spared, 0);
        vehicle.copy(first + ahead + gap, length - ahead, removed, count + ahead);
        draft.replace(draft.indexOf(customer), first - 1, first + span, spared, 0, gap);
        return count + length;
    }
}
