package tourlens.fleet.elimination;

import java.util.Arrays;
import java.util.stream.Stream;
import tourlens.fleet.elimination.route.Instance;

/**
 * Section 4.3: places a customer directly, by 3-opt or by reordering, or else swaps it for another customer and does
 * the same for that one. A search that fails leaves the routes as they were.
 */
final class DepthFirstSearch {
    /** How the last customer of a chain got in. */
    enum Entry {
        DIRECT,
        THREE_OPT,
        REORDERING
    }

    private final SearchContext search;
    private final Instance instance;
    private final RouteSet routes;
    private final boolean usesThreeOpt;
    private final ThreeOptInsertion threeOpt;
    private final IntelligentReordering reordering;
    private final SwapFinder swaps;
    private final int depth;
    private final int mostSwaps;
    private final double detourWeight;
    private final CandidateList latePlaces;
    // By level of the search: the swaps to try, a route to build in, and the customer that needs a place.
    private final CandidateList[] candidates;
    private final SearchRoute[] spares;
    private final int[] chain;
    /** The cycle blocking: for each customer, the last search in which it was swapped out. */
    private final long[] swappedOutIn;

    private long searches;
    private int swapsLeft;
    private double limit;
    private int chainLength;
    private Entry entry = Entry.DIRECT;

    DepthFirstSearch(SearchContext search, boolean usesThreeOpt) {
        this.search = search;
        this.usesThreeOpt = usesThreeOpt;
        instance = search.instance();
        routes = search.routes();
        threeOpt = new ThreeOptInsertion(instance, search.work());
        reordering = new IntelligentReordering(instance, search.work());
        swaps = new SwapFinder(instance, search.work());
        depth = search.parameters().depth(search.profile().meanWidth());
        mostSwaps = search.parameters().count(EliminationParameter.SWAPS);
        detourWeight = search.parameters().of(EliminationParameter.DETOUR_WEIGHT);
        latePlaces = new CandidateList(search.parameters().count(EliminationParameter.REORDER_TRIALS));
        candidates = Stream.generate(() -> new CandidateList(search.parameters().count(EliminationParameter.BRANCHES)))
                .limit(depth)
                .toArray(CandidateList[]::new);
        spares = Stream.generate(() -> new SearchRoute(instance))
                .limit(depth + 1L)
                .toArray(SearchRoute[]::new);
        chain = new int[depth + 1];
        swappedOutIn = new long[instance.size()];
    }

    /** Tries to put the customer on a route other than the target, adding at most {@code costLimit} at each level. */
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
        if (insert(customer) || insertByReordering(customer, level)) {
            return true;
        }
        return level < depth && swapsLeft > 0 && swap(customer, level);
    }

    /** Takes the cheapest place that is on time, and notes the most promising of the late ones. */
    private boolean insert(int customer) {
        latePlaces.clear();
        double least = limit;
        int bestRoute = RouteSet.NONE;
        int bestGap = 0;
        // Reordering seldom removes more lateness than this.
        double repairable = search.profile().meanDepotDistance() + instance.service(customer);
        for (int index = 0; index < routes.size(); index++) {
            SearchRoute route = routes.route(index);
            search.work().add(route.size() + 1);
            if (!isOpen(index) || !route.hasCapacityFor(instance.demand(customer))) {
                continue;
            }
            for (int gap = 0; gap <= route.size(); gap++) {
                double detour = route.detour(gap, customer);
                if (detour > least) {
                    continue;
                }
                double lateness = route.latenessWith(gap, customer, gap + 1);
                if (lateness <= SearchRoute.TOLERANCE) {
                    least = detour;
                    bestRoute = index;
                    bestGap = gap;
                } else if (lateness <= repairable) {
                    double delay = route.addedWaiting(gap, customer) + lateness;
                    latePlaces.offer(detourWeight * detour + (1 - detourWeight) * delay, index, gap);
                }
            }
        }
        if (bestRoute == RouteSet.NONE) {
            return false;
        }
        routes.route(bestRoute).insert(bestGap, customer);
        entry = Entry.DIRECT;
        return true;
    }

    private boolean insertByReordering(int customer, int level) {
        for (int rank = 0; usesThreeOpt && rank < latePlaces.size(); rank++) {
            if (threeOpt.insert(
                    routes.route(latePlaces.route(rank)), latePlaces.gap(rank), customer, limit, spares[level])) {
                return enter(latePlaces.route(rank), level, Entry.THREE_OPT);
            }
        }
        for (int rank = 0; rank < latePlaces.size(); rank++) {
            if (reordering.insert(
                    routes.route(latePlaces.route(rank)), latePlaces.gap(rank), customer, limit, spares[level])) {
                return enter(latePlaces.route(rank), level, Entry.REORDERING);
            }
        }
        return false;
    }

    private boolean enter(int index, int level, Entry how) {
        spares[level] = routes.exchange(index, spares[level]);
        entry = how;
        return true;
    }

    private boolean swap(int customer, int level) {
        CandidateList options = listSwaps(customer, candidates[level]);
        for (int rank = 0;
                rank < options.size() && swapsLeft > 0 && !search.work().isOver();
                rank++) {
            int index = options.route(rank);
            SearchRoute route = routes.route(index);
            int leaving = route.stop(options.position(rank));
            if (isBlocked(leaving)) {
                continue;
            }
            swappedOutIn[leaving] = searches;
            swapsLeft--;
            search.work().add(2L * route.size());
            SwapFinder.apply(route, options.gap(rank), options.position(rank), customer, spares[level]);
            spares[level] = routes.exchange(index, spares[level]);
            if (descend(leaving, level + 1)) {
                return true;
            }
            spares[level] = routes.exchange(index, spares[level]);
        }
        return false;
    }

    private boolean isBlocked(int leaving) {
        return swappedOutIn[leaving] == searches;
    }

    private CandidateList listSwaps(int customer, CandidateList options) {
        options.clear();
        for (int index = 0; index < routes.size(); index++) {
            if (!isOpen(index)) {
                continue;
            }
            SearchRoute route = routes.route(index);
            swaps.find(route, customer);
            for (int position = 1; position <= route.size(); position++) {
                int leaving = route.stop(position);
                if (Double.isFinite(swaps.cost(position))
                        && swaps.cost(position) <= limit
                        && !isBlocked(leaving)
                        && route.hasCapacityFor(instance.demand(customer) - instance.demand(leaving))) {
                    options.offer(swaps.cost(position), index, swaps.gap(position), position);
                }
            }
        }
        return options;
    }

    private boolean isOpen(int index) {
        return index != routes.target() && routes.route(index).size() > 0;
    }
}
