package tourlens.windows.best;

import java.util.Arrays;
import tourlens.model.Problem;
import tourlens.search.Effort;
import tourlens.search.SegmentExchange;
import tourlens.windows.core.TsptwInstance;

/** The tour that a search works on, with its times. The depot is at both ends. */
final class SearchTour {
    /** How a missed window is counted. */
    enum Lateness {
        /** The clock is set back to the closing time. Quick to evaluate, and zero exactly when the true lateness is. */
        TIME_WARP,
        /** The delay is carried on to the later stops, as in the schedule. */
        CARRIED
    }

    final TsptwInstance instance;
    final Lateness lateness;
    final int[] stops;
    /** The leg that ends at each position. */
    final double[] legTime;
    /** When service starts at each position. */
    final double[] start;
    /** Lateness up to and including each position. */
    final double[] lateUpTo;

    private final double[] waitUpTo;
    private final double[] travelUpTo;
    private final int[] positions;

    private final DurationSegment[] tails;
    private final Effort effort;
    private int firstFreshTail;
    private int lastWait;
    private int lastWaitBeforeLate;

    SearchTour(TsptwInstance instance, Lateness lateness, int[] dropOffs, Effort effort) {
        this.instance = instance;
        this.lateness = lateness;
        this.effort = effort;
        int length = instance.size + 1;
        stops = new int[length];
        legTime = new double[length];
        start = new double[length];
        lateUpTo = new double[length];
        waitUpTo = new double[length];
        travelUpTo = new double[length];
        positions = new int[instance.size];

        tails = new DurationSegment[length];
        Arrays.setAll(tails, position -> new DurationSegment(instance));
        tails[instance.size].startAt(Problem.DEPOT);
        start[0] = instance.departure;
        System.arraycopy(dropOffs, 0, stops, 1, dropOffs.length);
        changed(1, instance.size - 1);
    }

    double travel() {
        return travelUpTo[instance.size];
    }

    double makespan() {
        return start[instance.size] - instance.departure;
    }

    double late() {
        return lateUpTo[instance.size];
    }

    boolean isLateAt(int position) {
        return lateUpTo[position] > lateUpTo[position - 1];
    }

    int positionOf(int stop) {
        return positions[stop];
    }

    /** The last position at which the vehicle waits, or 0. Nothing before it can shorten the makespan. */
    int lastWait() {
        return lastWait;
    }

    int[] dropOffs() {
        return Arrays.copyOfRange(stops, 1, instance.size);
    }

    /** The stops from this position to the depot. Summed up on demand, since most changes are undone soon. */
    DurationSegment tail(int position) {
        for (; firstFreshTail > position; firstFreshTail--) {
            tails[firstFreshTail - 1].prepend(stops[firstFreshTail - 1], tails[firstFreshTail]);
            effort.add(1);
        }
        return tails[position];
    }

    /** A lower bound on the change of cost when the positions in this range are reordered. */
    double leastChange(CostEvaluator costs, int from, int to, double travelChange) {
        double change = costs.travel() * travelChange;
        if (to >= lastWaitBeforeLate) {
            change -= costs.late() * (late() - lateUpTo[from - 1]);
        }
        if (to >= lastWait) {
            change += costs.makespan() * (travelChange - (waitUpTo[instance.size] - waitUpTo[from - 1]));
        }
        return change;
    }

    void apply(SegmentExchange move) {
        move.applyTo(stops);
        changed(move.from(), move.to());
    }

    void reset(int[] dropOffs) {
        int from = 1 + Arrays.mismatch(stops, 1, instance.size, dropOffs, 0, dropOffs.length);
        if (from > 0) {
            int to = dropOffs.length;
            while (stops[to] == dropOffs[to - 1]) {
                to--;
            }
            System.arraycopy(dropOffs, from - 1, stops, from, to - from + 1);
            changed(from, to);
        }
    }

    private void changed(int from, int to) {
        for (int position = from; position <= to + 1; position++) {
            positions[stops[position]] = position;
            legTime[position] = instance.travel(stops[position - 1], stops[position]);
        }
        firstFreshTail = Math.max(firstFreshTail, to + 1);
        schedule(from);
        lastWait = lastWaitUpTo(instance.size);
        lastWaitBeforeLate = late() > 0 ? lastWaitUpTo(firstReaching(lateUpTo, Double.MIN_VALUE)) : instance.size;
        effort.add(20 + instance.size - from);
    }

    private void schedule(int from) {
        double clock = start[from - 1];
        double late = lateUpTo[from - 1];
        double waited = waitUpTo[from - 1];
        double driven = travelUpTo[from - 1];
        for (int position = from; position <= instance.size; position++) {
            int stop = stops[position];
            driven += legTime[position];
            clock += instance.service[stops[position - 1]] + legTime[position];
            if (clock < instance.opens[stop]) {
                waited += instance.opens[stop] - clock;
                clock = instance.opens[stop];
            } else if (clock > instance.closes[stop]) {
                late += clock - instance.closes[stop];
                clock = lateness == Lateness.TIME_WARP ? instance.closes[stop] : clock;
            }
            start[position] = clock;
            lateUpTo[position] = late;
            waitUpTo[position] = waited;
            travelUpTo[position] = driven;
        }
    }

    private int lastWaitUpTo(int position) {
        return firstReaching(waitUpTo, waitUpTo[position]);
    }

    private static int firstReaching(double[] rising, double value) {
        int low = 0;
        int high = rising.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rising[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
