package tourlens.windows.deadline;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tourlens.windows.core.TsptwInstance;

/**
 * The A* search from where the vehicle stands, through stops that are open when it reaches them. Its estimate of the
 * remaining cost is the shortest leg into the target. That is the same for every stop, so the order of expansion does
 * not depend on the target, and the search goes on where it left off when a target is deferred.
 *
 * <p>Like any A*, it keeps one label for each stop, the earliest arrival. So it misses a path that must reach a stop
 * later in order to find the next one open.
 */
final class AStarSearch {
    /** From one position. Smaller problems are searched in full. */
    private static final int MOST_EXPANSIONS = 250;

    private static final double SAME_TIME = 1e-9;

    private final TsptwInstance instance;
    private final double[] legsIn;
    private final Labels arrivals;
    private final Labels whileOpen;
    private final boolean[] expanded;
    /** In rising order, so that a row of the matrix is read forwards. */
    private int[] unserved;

    private int origin;
    private int expansionsLeft;
    private int frontier;

    /** The best path found to each stop: the earliest, and of equally early ones that which serves most stops. */
    private static final class Labels {
        final double[] time;
        final int[] previous;
        final int[] legs;

        Labels(int size) {
            time = new double[size];
            previous = new int[size];
            legs = new int[size];
        }

        void offer(int stop, double newTime, int from, int newLegs) {
            if (newTime < time[stop] - SAME_TIME || (newTime <= time[stop] + SAME_TIME && newLegs > legs[stop])) {
                time[stop] = newTime;
                previous[stop] = from;
                legs[stop] = newLegs;
            }
        }
    }

    AStarSearch(TsptwInstance instance) {
        this.instance = instance;
        legsIn = instance.shortestLegsIn();
        arrivals = new Labels(instance.size);
        whileOpen = new Labels(instance.size);
        expanded = new boolean[instance.size];
        unserved = IntStream.range(1, instance.size).toArray();
    }

    /** Takes a stop that has been served out of all later searches. */
    void exclude(int stop) {
        int index = Arrays.binarySearch(unserved, stop);
        int[] rest = Arrays.copyOf(unserved, unserved.length - 1);
        System.arraycopy(unserved, index + 1, rest, index, rest.length - index);
        unserved = rest;
    }

    /** Begins a new search at a stop whose service starts at this time. */
    void restartAt(int stop, double time) {
        origin = stop;
        expansionsLeft = MOST_EXPANSIONS;
        Arrays.fill(expanded, false);
        Arrays.fill(arrivals.time, Double.POSITIVE_INFINITY);
        Arrays.fill(whileOpen.time, Double.POSITIVE_INFINITY);
        whileOpen.offer(origin, time, origin, 0);
        expand(origin);
    }

    PathToTarget to(int target) {
        while (frontier >= 0
                && expansionsLeft > 0
                && !expanded[target]
                && whileOpen.time[frontier] + legsIn[target] <= arrivals.time[target] + SAME_TIME) {
            expand(frontier);
        }
        ArrayDeque<Integer> via = new ArrayDeque<>();
        for (int stop = arrivals.previous[target]; stop != origin; stop = whileOpen.previous[stop]) {
            via.addFirst(stop);
        }
        return new PathToTarget(List.copyOf(via), arrivals.time[target]);
    }

    private void expand(int from) {
        expanded[from] = true;
        expansionsLeft--;
        frontier = -1;
        double soonest = Double.POSITIVE_INFINITY;
        for (int stop : unserved) {
            if (expanded[stop]) {
                continue;
            }
            double arrival = whileOpen.time[from] + instance.serviceAndTravel(from, stop);
            arrivals.offer(stop, arrival, from, whileOpen.legs[from] + 1);
            if (arrival >= instance.opens[stop] - SAME_TIME && arrival <= instance.closes[stop]) {
                whileOpen.offer(stop, arrival, from, whileOpen.legs[from] + 1);
            }
            if (whileOpen.time[stop] < soonest) {
                soonest = whileOpen.time[stop];
                frontier = stop;
            }
        }
    }
}
