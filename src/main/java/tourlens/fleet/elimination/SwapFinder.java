package tourlens.fleet.elimination;

import java.util.Arrays;
import tourlens.fleet.elimination.route.Instance;
import tourlens.search.Effort;

/** Finds the ways for a customer to enter a route while one other customer leaves it, from any position. */
final class SwapFinder {
    private final Instance instance;
    private final Effort work;
    // By the position that leaves: the gap that adds least, and what it adds.
    private final int[] gaps;
    private final double[] costs;

    SwapFinder(Instance instance, Effort work) {
        this.instance = instance;
        this.work = work;
        gaps = new int[instance.size() + 1];
        costs = new double[instance.size() + 1];
    }

    /** Looks at the windows only; the caller checks the load. */
    void find(SearchRoute route, int customer) {
        Arrays.fill(costs, 1, route.size() + 1, Double.POSITIVE_INFINITY);
        work.add(2L * route.size() + 2);
        double ready = instance.opens(customer) + instance.service(customer);
        for (int gap = 0; gap <= route.size(); gap++) {
            if (gap < route.size()
                    && route.latest(gap + 2) + SearchRoute.TOLERANCE >= ready
                    && route.fits(gap, customer, gap + 2)) {
                keep(gap + 1, gap, route.detour(gap, customer, gap + 2) - route.saving(gap + 1));
            }
            leavingBefore(route, gap, customer);
            leavingAfter(route, gap, customer);
        }
    }

    /** The distance added if this position leaves; infinite if that makes no room. */
    double cost(int position) {
        return costs[position];
    }

    /** Where the customer then goes, numbered as before the swap. */
    int gap(int position) {
        return gaps[position];
    }

    /** Builds the route in which the customer is in the gap and the position has left. */
    static void apply(SearchRoute route, int gap, int position, int customer, SearchRoute result) {
        result.clear();
        if (position <= gap) {
            result.append(route, 1, position - 1)
                    .append(route, position + 1, gap)
                    .append(customer)
                    .append(route, gap + 1, route.size());
        } else {
            result.append(route, 1, gap)
                    .append(customer)
                    .append(route, gap + 1, position - 1)
                    .append(route, position + 1, route.size());
        }
        result.close();
    }

    /** Propagates the latest arrival backwards from the gap, until it falls before a window's start. */
    private void leavingBefore(SearchRoute route, int gap, int customer) {
        double latest = latestAt(customer, route.stop(gap + 1), route.latest(gap + 1));
        int next = customer;
        for (int kept = gap; kept > 1 && latest + SearchRoute.TOLERANCE >= instance.opens(next); kept--) {
            work.add(1);
            int stop = route.stop(kept);
            latest = latestAt(stop, next, latest);
            next = stop;
            if (latest + SearchRoute.TOLERANCE
                    >= SearchRoute.later(
                            instance.opens(stop),
                            route.leave(kept - 2) + instance.travel(route.stop(kept - 2), stop))) {
                keep(kept - 1, gap, route.detour(gap, customer) - route.saving(kept - 1));
            }
        }
    }

    /** Propagates the start of service forwards from the gap, until it passes a window's end. */
    private void leavingAfter(SearchRoute route, int gap, int customer) {
        double start = instance.start(customer, route.leave(gap) + instance.travel(route.stop(gap), customer));
        int last = customer;
        for (int kept = gap + 1;
                kept < route.size() && start <= instance.closes(last) + SearchRoute.TOLERANCE;
                kept++) {
            work.add(1);
            int stop = route.stop(kept);
            start = instance.start(stop, start + instance.service(last) + instance.travel(last, stop));
            last = stop;
            if (start <= latestAt(stop, route.stop(kept + 2), route.latest(kept + 2)) + SearchRoute.TOLERANCE) {
                keep(kept + 1, gap, route.detour(gap, customer) - route.saving(kept + 1));
            }
        }
    }

    private double latestAt(int stop, int next, double latestAtNext) {
        return SearchRoute.earlier(
                instance.closes(stop), latestAtNext - instance.travel(stop, next) - instance.service(stop));
    }

    private void keep(int position, int gap, double cost) {
        if (cost < costs[position]) {
            costs[position] = cost;
            gaps[position] = gap;
        }
    }
}
