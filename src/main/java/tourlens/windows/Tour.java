package tourlens.windows;

import java.util.Arrays;
import tourlens.model.Problem;
import tourlens.search.Effort;
import tourlens.search.SegmentExchange;

/** The tour that a search works on, with its times. The depot stands at position 0 and again at {@code day.size}. */
final class Tour {
    /** How a missed window is counted. */
    enum Lateness {
        /** The clock is set back to the closing time. Quick to price, and zero just when the true lateness is. */
        OVERRUN,
        /** The delay is carried on to the later stops, as in the schedule. */
        CARRIED
    }

    final Day day;
    final Lateness lateness;
    final int[] stops;
    /** The trip that ends at each position. */
    final double[] trip;
    /** When service starts at each position. */
    final double[] start;
    /** Lateness up to and including each position. */
    final double[] lateUpTo;

    private final double[] waitUpTo;
    private final double[] travelUpTo;
    private final int[] positions;

    private final Stretch[] tails;
    private final Effort effort;
    private int firstFreshTail;
    private int lastWait;
    private int lastWaitBeforeLate;

    Tour(Day day, Lateness lateness, int[] dropOffs, Effort effort) {
        this.day = day;
        this.lateness = lateness;
        this.effort = effort;
        int length = day.size + 1;
        stops = new int[length];
        trip = new double[length];
        start = new double[length];
        lateUpTo = new double[length];
        waitUpTo = new double[length];
        travelUpTo = new double[length];
        positions = new int[day.size];

        tails = new Stretch[length];
        Arrays.setAll(tails, position -> new Stretch(day));
        tails[day.size].startAt(Problem.DEPOT);
        start[0] = day.departure;
        System.arraycopy(dropOffs, 0, stops, 1, dropOffs.length);
        changed(1, day.size - 1);
    }

    double travel() {
        return travelUpTo[day.size];
    }

    double makespan() {
        return start[day.size] - day.departure;
    }

    double late() {
        return lateUpTo[day.size];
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
        return Arrays.copyOfRange(stops, 1, day.size);
    }

    /** The stops from this position to the depot. Summed up on demand, since most changes are undone soon. */
    Stretch tail(int position) {
        for (; firstFreshTail > position; firstFreshTail--) {
            tails[firstFreshTail - 1].prepend(stops[firstFreshTail - 1], tails[firstFreshTail]);
            effort.add(1);
        }
        return tails[position];
    }

    /** A lower bound on the change of cost when the positions in this range are reordered. */
    double leastChange(Prices prices, int from, int to, double travelChange) {
        double change = prices.travel() * travelChange;
        if (to >= lastWaitBeforeLate) {
            change -= prices.late() * (late() - lateUpTo[from - 1]);
        }
        if (to >= lastWait) {
            change += prices.makespan() * (travelChange - (waitUpTo[day.size] - waitUpTo[from - 1]));
        }
        return change;
    }

    void apply(SegmentExchange move) {
        move.applyTo(stops);
        changed(move.from(), move.to());
    }

    void become(int[] dropOffs) {
        int from = 1 + Arrays.mismatch(stops, 1, day.size, dropOffs, 0, dropOffs.length);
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
            trip[position] = day.travel(stops[position - 1], stops[position]);
        }
        firstFreshTail = Math.max(firstFreshTail, to + 1);
        drive(from);
        lastWait = lastWaitUpTo(day.size);
        lastWaitBeforeLate = late() > 0 ? lastWaitUpTo(firstReaching(lateUpTo, Double.MIN_VALUE)) : day.size;
        effort.add(20 + day.size - from);
    }

    private void drive(int from) {
        double clock = start[from - 1];
        double late = lateUpTo[from - 1];
        double waited = waitUpTo[from - 1];
        double driven = travelUpTo[from - 1];
        for (int position = from; position <= day.size; position++) {
            int stop = stops[position];
            driven += trip[position];
            clock += day.service[stops[position - 1]] + trip[position];
            if (clock < day.opens[stop]) {
                waited += day.opens[stop] - clock;
                clock = day.opens[stop];
            } else if (clock > day.closes[stop]) {
                late += clock - day.closes[stop];
                clock = lateness == Lateness.OVERRUN ? day.closes[stop] : clock;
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
