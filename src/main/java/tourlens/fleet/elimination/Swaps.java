package tourlens.fleet.elimination;

import java.util.Arrays;
import tourlens.fleet.core.Instance;
import tourlens.search.Effort;

/** Finds the ways for a customer to enter a route while one other customer leaves it, from any position. */
final class Swaps {
    private final Instance instance;
    private final Effort work;
    // By the position that leaves: the gap that adds least, and what it adds.
    private final int[] gaps;
    private final double[] costs;

    Swaps(Instance instance, Effort work) {
        this.instance = instance;
        this.work = work;
        gaps = new int[instance.size() + 1];
        costs = new double[instance.size() + 1];
    }

    /** Looks at the windows only; the caller checks the load. */
    void find(Row row, int customer) {
        Arrays.fill(costs, 1, row.size() + 1, Double.POSITIVE_INFINITY);
        work.add(2L * row.size() + 2);
        double ready = instance.opens(customer) + instance.service(customer);
        for (int gap = 0; gap <= row.size(); gap++) {
            if (gap < row.size() && row.latest(gap + 2) + Row.SLACK >= ready && row.fits(gap, customer, gap + 2)) {
                keep(gap + 1, gap, row.detour(gap, customer, gap + 2) - row.saving(gap + 1));
            }
            leavingBefore(row, gap, customer);
            leavingAfter(row, gap, customer);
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

    /** Builds the row in which the customer is in the gap and the position has left. */
    static void apply(Row row, int gap, int position, int customer, Row result) {
        result.clear();
        if (position <= gap) {
            result.append(row, 1, position - 1)
                    .append(row, position + 1, gap)
                    .append(customer)
                    .append(row, gap + 1, row.size());
        } else {
            result.append(row, 1, gap)
                    .append(customer)
                    .append(row, gap + 1, position - 1)
                    .append(row, position + 1, row.size());
        }
        result.close();
    }

    /** Carries the latest arrival backwards from the gap, until it falls before a window's start. */
    private void leavingBefore(Row row, int gap, int customer) {
        double latest = latestAt(customer, row.stop(gap + 1), row.latest(gap + 1));
        int next = customer;
        for (int kept = gap; kept > 1 && latest + Row.SLACK >= instance.opens(next); kept--) {
            work.add(1);
            int stop = row.stop(kept);
            latest = latestAt(stop, next, latest);
            next = stop;
            if (latest + Row.SLACK
                    >= Row.later(
                            instance.opens(stop), row.leave(kept - 2) + instance.travel(row.stop(kept - 2), stop))) {
                keep(kept - 1, gap, row.detour(gap, customer) - row.saving(kept - 1));
            }
        }
    }

    /** Carries the clock forwards from the gap, until it passes a window's end. */
    private void leavingAfter(Row row, int gap, int customer) {
        double start = instance.start(customer, row.leave(gap) + instance.travel(row.stop(gap), customer));
        int last = customer;
        for (int kept = gap + 1; kept < row.size() && start <= instance.closes(last) + Row.SLACK; kept++) {
            work.add(1);
            int stop = row.stop(kept);
            start = instance.start(stop, start + instance.service(last) + instance.travel(last, stop));
            last = stop;
            if (start <= latestAt(stop, row.stop(kept + 2), row.latest(kept + 2)) + Row.SLACK) {
                keep(kept + 1, gap, row.detour(gap, customer) - row.saving(kept + 1));
            }
        }
    }

    private double latestAt(int stop, int next, double latestAtNext) {
        return Row.earlier(instance.closes(stop), latestAtNext - instance.travel(stop, next) - instance.service(stop));
    }

    private void keep(int position, int gap, double cost) {
        if (cost < costs[position]) {
            costs[position] = cost;
            gaps[position] = gap;
        }
    }
}
