package tourlens.zones;

import java.util.Arrays;
import java.util.stream.IntStream;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;

/** The stops of one zone in order, with their times, as farthest insertion builds it up. */
final class ZonePath {
    /**
     * What putting a stop at one place would do.
     *
     * @param position the one that the stop would take
     * @param detour the added drive time
     * @param delay how much later the path would finish
     * @param late the added lateness at the end of service, summed over the path's stops
     */
    record Insertion(int stop, int position, double detour, double delay, double late) {
        /** The change in equation 5. */
        double cost(double windowWeight) {
            return (1 - windowWeight) * delay + windowWeight * late;
        }
    }

    private final Problem problem;
    private final TravelMatrix times;
    private final double arrivalAtEntry;
    private final boolean openEnded;
    private final int[] stops;
    private final double[] arrive;
    private final double[] leave;

    /** For each position, the first from there on whose stop has a window. Only those can wait or be late. */
    private final int[] nextWindow;

    private int size;

    ZonePath(Problem problem, ZoneEnds ends, int capacity, double arrivalAtEntry) {
        this.problem = problem;
        this.times = problem.matrix();
        this.arrivalAtEntry = arrivalAtEntry;
        openEnded = ends.exit() == ZoneEnds.OPEN;
        int[] first = ends.stops().toArray();
        stops = Arrays.copyOf(first, capacity);
        size = first.length;
        arrive = new double[capacity];
        leave = new double[capacity];
        nextWindow = new int[capacity + 1];
        schedule();
    }

    int size() {
        return size;
    }

    int stop(int position) {
        return stops[position];
    }

    IntStream stops() {
        return Arrays.stream(stops, 0, size);
    }

    /** When service at the last stop ends. */
    double finish() {
        return leave[size - 1];
    }

    /** A stop may take any position from 1 to this one. */
    int lastPosition() {
        return openEnded ? size : size - 1;
    }

    /** The most steps that evaluating one insertion takes. */
    int evaluationCost() {
        int cost = 1;
        for (int position = nextWindow[0]; position < size; position = nextWindow[position + 1]) {
            cost++;
        }
        return cost;
    }

    double detour(int stop, int position) {
        int before = stops[position - 1];
        double onward =
                position == size ? 0 : times.between(stop, stops[position]) - times.between(before, stops[position]);
        return times.between(before, stop) + onward;
    }

    Insertion evaluate(int stop, int position) {
        Stop added = problem.stop(stop);
        double start = Math.max(
                leave[position - 1] + times.between(stops[position - 1], stop),
                added.window().start());
        double late = lateness(start, added);
        double done = start + added.service();
        double delay =
                position == size ? done - finish() : done + times.between(stop, stops[position]) - arrive[position];
        for (int later = nextWindow[position]; later < size && delay != 0; later = nextWindow[later + 1]) {
            Stop delayed = problem.stop(stops[later]);
            TimeWindow window = delayed.window();
            double was = Math.max(arrive[later], window.start());
            double becomes = Math.max(arrive[later] + delay, window.start());
            late += lateness(becomes, delayed) - lateness(was, delayed);
            delay = becomes - was;
        }
        return new Insertion(stop, position, detour(stop, position), delay, late);
    }

    void apply(Insertion insertion) {
        int position = insertion.position();
        double predicted = finish() + insertion.delay();
        System.arraycopy(stops, position, stops, position + 1, size - position);
        stops[position] = insertion.stop();
        size++;
        schedule();
        assert Math.abs(finish() - predicted) <= 1e-6 * (1 + Math.abs(predicted)) : insertion;
    }

    /** Puts these stops in a row at the last position. */
    void append(int[] more) {
        int position = lastPosition();
        System.arraycopy(stops, position, stops, position + more.length, size - position);
        System.arraycopy(more, 0, stops, position, more.length);
        size += more.length;
        schedule();
    }

    /** Equation 6, with service starting no earlier than the window. */
    private void schedule() {
        for (int position = 0; position < size; position++) {
            Stop stop = problem.stop(stops[position]);
            arrive[position] = position == 0
                    ? arrivalAtEntry
                    : leave[position - 1] + times.between(stops[position - 1], stops[position]);
            leave[position] = Math.max(arrive[position], stop.window().start()) + stop.service();
        }
        nextWindow[size] = size;
        for (int position = size - 1; position >= 0; position--) {
            nextWindow[position] =
                    problem.stop(stops[position]).window().isLimited() ? position : nextWindow[position + 1];
        }
    }

    /** Equation 7: from the window's end to the end of service, the t of equation 6. */
    private static double lateness(double start, Stop stop) {
        return Math.max(0, start + stop.service() - stop.window().end());
    }
}
