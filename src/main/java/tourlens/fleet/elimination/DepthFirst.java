package tourlens.fleet.elimination;

import java.util.Arrays;
import java.util.stream.Stream;
import tourlens.fleet.core.Instance;

/**
 * Section 4.3: places a customer directly, by 3-opt or by reordering, or else swaps it for another customer and does
 * the same for that one. A search that fails leaves the wall as it was.
 */
final class DepthFirst {
    /** How the last customer of a chain got in. */
    enum Entry {
        DIRECT,
        THREE_OPT,
        REORDERING
    }

    private final Search search;
    private final Instance instance;
    private final Wall wall;
    private final boolean usesThreeOpt;
    private final ThreeOpt threeOpt;
    private final Reordering reordering;
    private final Swaps swaps;
    private final int depth;
    private final int mostSwaps;
    private final double detourWeight;
    private final Shortlist latePlaces;
    // By level of the search: the swaps to try, a row to build in, and the customer that needs a place.
    private final Shortlist[] candidates;
    private final Row[] spares;
    private final int[] chain;
    /** The cycle blocking: for each customer, the last search in which it was swapped out. */
    private final long[] swappedOutIn;

    private long searches;
    private int swapsLeft;
    private double limit;
    private int chainLength;
    private Entry entry = Entry.DIRECT;

    DepthFirst(Search search, boolean usesThreeOpt) {
        this.search = search;
        this.usesThreeOpt = usesThreeOpt;
        instance = search.instance();
        wall = search.wall();
        threeOpt = new ThreeOpt(instance, search.work());
        reordering = new Reordering(instance, search.work());
        swaps = new Swaps(instance, search.work());
        depth = search.tuning().depth(search.profile().meanWidth());
        mostSwaps = search.tuning().count(Constant.SWAPS);
        detourWeight = search.tuning().of(Constant.DETOUR_WEIGHT);
        latePlaces = new Shortlist(search.tuning().count(Constant.REORDER_TRIALS));
        candidates = Stream.generate(() -> new Shortlist(search.tuning().count(Constant.BRANCHES)))
                .limit(depth)
                .toArray(Shortlist[]::new);
        spares = Stream.generate(() -> new Row(instance)).limit(depth + 1L).toArray(Row[]::new);
        chain = new int[depth + 1];
        swappedOutIn = new long[instance.size()];
    }

    /** Tries to put the customer on a row that is not under attack, adding at most {@code costLimit} at each level. */
    boolean place(int customer, double costLimit) {
        limit = costLimit;
        swapsLeft = mostSwaps;
        swappedOutIn[customer] = ++searches;
        return descend(customer, 0);
    }

    /** After a success: the customer, then each one that had to make room for the one before. */
    int[] chain() {
        return Arrays.copyOf(chain, chainLength);
    }

    Entry entry() {
        return entry;
    }

    private boolean descend(int customer, int level) {
        chain[level] = customer;
        chainLength = level + 1;
        if (insert(customer) || squeeze(customer, level)) {
            return true;
        }
        return level < depth && swapsLeft > 0 && swap(customer, level);
    }

    /** Takes the cheapest place that is on time, and notes the most promising of the late ones. */
    private boolean insert(int customer) {
        latePlaces.clear();
        double least = limit;
        int bestRow = Wall.NONE;
        int bestGap = 0;
        // Reordering seldom wins back more time than this.
        double curable = search.profile().meanRadius() + instance.service(customer);
        for (int index = 0; index < wall.size(); index++) {
            Row row = wall.row(index);
            search.work().add(row.size() + 1);
            if (!isOpen(index) || !row.carries(instance.demand(customer))) {
                continue;
            }
            for (int gap = 0; gap <= row.size(); gap++) {
                double detour = row.detour(gap, customer);
                if (detour > least) {
                    continue;
                }
                double lateness = row.latenessWith(gap, customer, gap + 1);
                if (lateness <= Row.SLACK) {
                    least = detour;
                    bestRow = index;
                    bestGap = gap;
                } else if (lateness <= curable) {
                    double delay = row.addedWaiting(gap, customer) + lateness;
                    latePlaces.offer(detourWeight * detour + (1 - detourWeight) * delay, index, gap);
                }
            }
        }
        if (bestRow == Wall.NONE) {
            return false;
        }
        wall.row(bestRow).insert(bestGap, customer);
        entry = Entry.DIRECT;
        return true;
    }

    private boolean squeeze(int customer, int level) {
        for (int rank = 0; usesThreeOpt && rank < latePlaces.size(); rank++) {
            if (threeOpt.insert(wall.row(latePlaces.row(rank)), latePlaces.gap(rank), customer, limit, spares[level])) {
                return enter(latePlaces.row(rank), level, Entry.THREE_OPT);
            }
        }
        for (int rank = 0; rank < latePlaces.size(); rank++) {
            if (reordering.insert(
                    wall.row(latePlaces.row(rank)), latePlaces.gap(rank), customer, limit, spares[level])) {
                return enter(latePlaces.row(rank), level, Entry.REORDERING);
            }
        }
        return false;
    }

    private boolean enter(int index, int level, Entry how) {
        spares[level] = wall.exchange(index, spares[level]);
        entry = how;
        return true;
    }

    private boolean swap(int customer, int level) {
        Shortlist options = listSwaps(customer, candidates[level]);
        for (int rank = 0;
                rank < options.size() && swapsLeft > 0 && !search.work().isOver();
                rank++) {
            int index = options.row(rank);
            Row row = wall.row(index);
            int leaving = row.stop(options.position(rank));
            if (isBlocked(leaving)) {
                continue;
            }
            swappedOutIn[leaving] = searches;
            swapsLeft--;
            search.work().add(2L * row.size());
            Swaps.apply(row, options.gap(rank), options.position(rank), customer, spares[level]);
            spares[level] = wall.exchange(index, spares[level]);
            if (descend(leaving, level + 1)) {
                return true;
            }
            spares[level] = wall.exchange(index, spares[level]);
        }
        return false;
    }

    private boolean isBlocked(int leaving) {
        return swappedOutIn[leaving] == searches;
    }

    private Shortlist listSwaps(int customer, Shortlist options) {
        options.clear();
        for (int index = 0; index < wall.size(); index++) {
            if (!isOpen(index)) {
                continue;
            }
            Row row = wall.row(index);
            swaps.find(row, customer);
            for (int position = 1; position <= row.size(); position++) {
                int leaving = row.stop(position);
                if (Double.isFinite(swaps.cost(position))
                        && swaps.cost(position) <= limit
                        && !isBlocked(leaving)
                        && row.carries(instance.demand(customer) - instance.demand(leaving))) {
                    options.offer(swaps.cost(position), index, swaps.gap(position), position);
                }
            }
        }
        return options;
    }

    private boolean isOpen(int index) {
        return index != wall.attacked() && wall.row(index).size() > 0;
    }
}
