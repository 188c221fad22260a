package tourlens.fleet.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import tourlens.fleet.core.Instance;

/**
 * Solomon's I1 insertion: start a route at the farthest customer, and add the one that gains most by not being served
 * alone, until none fits. On the way it learns how often 3-opt insertion succeeds on this problem.
 */
final class FirstPlan {
    private static final int NO_GAP = -1;
    /** How many routes a customer is offered to when there is no time left. */
    private static final int HASTY_ROWS = 50;

    private final Search search;
    private final Instance instance;
    private final Story story;
    private final ThreeOpt threeOpt;
    private final List<Integer> unplaced;
    /** By customer: its cheapest gap in the route being built. */
    private final int[] gapOf;

    private int threeOptTries;
    private int threeOptSuccesses;

    FirstPlan(Search search, Story story) {
        this.search = search;
        this.story = story;
        instance = search.instance();
        threeOpt = new ThreeOpt(instance, search.work());
        unplaced = Arrays.stream(instance.customers())
                .boxed()
                .sorted(Comparator.comparingDouble(customer -> -search.profile().radius(customer)))
                .collect(Collectors.toCollection(ArrayList::new));
        gapOf = new int[instance.size()];
    }

    void build() {
        while (!unplaced.isEmpty() && !search.work().isOver()) {
            int seed = unplaced.remove(0);
            Row row = new Row(instance, seed);
            Row spare = new Row(instance);
            fill(row);
            while (insertByThreeOpt(row, spare)) {
                row.clear().append(spare, 1, spare.size()).close();
                fill(row);
            }
            search.wall().add(row);
            story.built(seed, row);
        }
        if (!unplaced.isEmpty()) {
            finishInHaste();
        }
    }

    /** The share of the tries at 3-opt insertion that succeeded. */
    double threeOptSuccess() {
        return (double) threeOptSuccesses / Math.max(1, threeOptTries);
    }

    private void fill(Row row) {
        unplaced.forEach(customer -> gapOf[customer] = cheapestGap(row, customer, 0, row.size(), NO_GAP));
        for (int next = mostGaining(row); next >= 0 && !search.work().isOver(); next = mostGaining(row)) {
            int customer = unplaced.remove(next);
            int split = gapOf[customer];
            row.insert(split, customer);
            unplaced.forEach(other -> gapOf[other] = gapAfterInsertion(row, other, split));
        }
    }

    /** An index into the unplaced customers; negative if none fits. */
    private int mostGaining(Row row) {
        int best = -1;
        double most = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < unplaced.size(); index++) {
            int customer = unplaced.get(index);
            int gap = gapOf[customer];
            if (gap != NO_GAP) {
                double gain = search.profile().radius(customer) - row.detour(gap, customer);
                if (gain > most) {
                    most = gain;
                    best = index;
                }
            }
        }
        return best;
    }

    /** A fuller route has no more room than before, so a gap that is still good has only the two new ones to beat. */
    private int gapAfterInsertion(Row row, int customer, int split) {
        int old = gapOf[customer];
        int shifted = old > split ? old + 1 : old;
        boolean lost = old == split || (old != NO_GAP && !row.fits(shifted, customer, shifted + 1));
        return lost
                ? cheapestGap(row, customer, 0, row.size(), NO_GAP)
                : cheapestGap(row, customer, split, split + 1, shifted);
    }

    private int cheapestGap(Row row, int customer, int first, int last, int known) {
        search.work().add(last - first + 1);
        if (!row.carries(instance.demand(customer)) || search.work().isOver()) {
            return NO_GAP;
        }
        int best = known;
        double least = known == NO_GAP ? Double.POSITIVE_INFINITY : row.detour(known, customer);
        for (int gap = first; gap <= last; gap++) {
            double detour = row.detour(gap, customer);
            if (detour < least && row.fits(gap, customer, gap + 1)) {
                least = detour;
                best = gap;
            }
        }
        return best;
    }

    /** Tries the few customers and gaps that are least late. */
    private boolean insertByThreeOpt(Row row, Row result) {
        Shortlist leastLate = new Shortlist(search.tuning().count(Constant.REORDER_TRIALS));
        for (int index = 0; index < unplaced.size() && !search.work().isOver(); index++) {
            int customer = unplaced.get(index);
            search.work().add(row.size() + 1);
            for (int gap = 0; gap <= row.size() && row.carries(instance.demand(customer)); gap++) {
                leastLate.offer(row.latenessWith(gap, customer, gap + 1), 0, gap, index);
            }
        }
        for (int rank = 0; rank < leastLate.size(); rank++) {
            int index = leastLate.position(rank);
            threeOptTries++;
            if (threeOpt.insert(row, leastLate.gap(rank), unplaced.get(index), Double.POSITIVE_INFINITY, result)) {
                threeOptSuccesses++;
                unplaced.remove(index);
                return true;
            }
        }
        return false;
    }

    /** When told to stop, still serves everyone: each goes to the end of the first new route that can take it. */
    private void finishInHaste() {
        unplaced.sort(Comparator.comparingDouble(instance::closes));
        List<Row> rows = new ArrayList<>();
        for (int customer : unplaced) {
            rows.stream()
                    .skip(Math.max(0, rows.size() - HASTY_ROWS))
                    .filter(row ->
                            row.carries(instance.demand(customer)) && row.fits(row.size(), customer, row.size() + 1))
                    .findFirst()
                    .ifPresentOrElse(
                            row -> row.insert(row.size(), customer), () -> rows.add(new Row(instance, customer)));
        }
        rows.forEach(search.wall()::add);
        story.hurried(unplaced.size());
    }
}
