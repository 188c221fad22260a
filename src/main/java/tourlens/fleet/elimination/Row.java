package tourlens.fleet.elimination;

import java.util.Arrays;
import tourlens.fleet.core.Instance;
import tourlens.model.Problem;
import tourlens.model.Schedule;

/**
 * One route, with running totals that judge a change in constant time. Position 0 and position {@code size() + 1} are
 * the depot; gap {@code g} lies between positions {@code g} and {@code g + 1}.
 *
 * <p>A row may be late. The clock is then set back to the window's end, and the lateness is summed.
 */
final class Row {
    /** Well within what the schedule forgives. */
    static final double SLACK = Schedule.TOLERANCE / 100;

    private final Instance instance;
    private int size;
    private double distance;
    private int[] stops = new int[2];
    private double[] leave = new double[2];
    private double[] latest = new double[2];
    private double[] loadUpTo = new double[2];
    private double[] lateUpTo = new double[2];
    private double[] lateFrom = new double[2];

    Row(Instance instance, int... customers) {
        this.instance = instance;
        clear();
        for (int customer : customers) {
            append(customer);
        }
        close();
    }

    int size() {
        return size;
    }

    int stop(int position) {
        return stops[position];
    }

    /** The earliest time to leave this position. */
    double leave(int position) {
        return leave[position];
    }

    /** The latest arrival at this position that makes nothing after it later than it must be. */
    double latest(int position) {
        return latest[position];
    }

    double loadUpTo(int position) {
        return loadUpTo[position];
    }

    double lateUpTo(int position) {
        return lateUpTo[position];
    }

    /** The lateness from this position on that no early arrival can avoid. */
    double lateFrom(int position) {
        return lateFrom[position];
    }

    double lateness() {
        return lateUpTo[size + 1];
    }

    double distance() {
        return distance;
    }

    double load() {
        return loadUpTo[size];
    }

    boolean carries(double more) {
        return load() + more <= instance.capacity() + SLACK;
    }

    int[] customers() {
        return Arrays.copyOfRange(stops, 1, size + 1);
    }

    /** How much longer it is to go from one position to another by way of the customer than directly. */
    double detour(int before, int customer, int after) {
        return instance.travel(stops[before], customer)
                + instance.travel(customer, stops[after])
                - instance.travel(stops[before], stops[after]);
    }

    /** The distance saved by leaving a position out. */
    double saving(int position) {
        return detour(position - 1, stops[position], position + 1);
    }

    /** Whether all are on time with the customer in place of whatever lies between the two positions. */
    boolean fits(int before, int customer, int after) {
        return latenessWith(before, customer, after) <= SLACK;
    }

    double latenessWith(int before, int customer, int after) {
        double arrival = leave[before] + instance.travel(stops[before], customer);
        double start = later(arrival, instance.opens(customer));
        double limit = earlier(
                instance.closes(customer),
                latest[after] - instance.travel(customer, stops[after]) - instance.service(customer));
        return later(0, start - limit);
    }

    /** Whether all are on time when this row, up to a position, goes on with another from a position. */
    boolean reaches(int position, Row other, int from) {
        return leave[position] + instance.travel(stops[position], other.stops[from]) <= other.latest[from] + SLACK;
    }

    /** Without the triangle inequality, leaving a customer out can make the next one late. */
    boolean canSpare(int position) {
        return reaches(position - 1, this, position + 1);
    }

    /** The waiting at the customer and its successor once it is in the gap, less the successor's waiting now. */
    double addedWaiting(int gap, int customer) {
        int next = stops[gap + 1];
        double arrival = leave[gap] + instance.travel(stops[gap], customer);
        double start = later(arrival, instance.opens(customer));
        double onward = start + instance.service(customer) + instance.travel(customer, next);
        double direct = leave[gap] + instance.travel(stops[gap], next);
        return start - arrival + later(0, instance.opens(next) - onward) - later(0, instance.opens(next) - direct);
    }

    /** Begins to rebuild the row: append to it, then {@link #close} it. */
    Row clear() {
        size = 0;
        return this;
    }

    Row append(int customer) {
        reserve(size + 1);
        stops[++size] = customer;
        return this;
    }

    /** Appends another row's positions {@code first} to {@code last}, which may be none. */
    Row append(Row other, int first, int last) {
        int count = last - first + 1;
        reserve(size + count);
        System.arraycopy(other.stops, first, stops, size + 1, count);
        size += count;
        return this;
    }

    void insert(int gap, int customer) {
        reserve(size + 1);
        System.arraycopy(stops, gap + 1, stops, gap + 2, size - gap);
        stops[gap + 1] = customer;
        size++;
        close();
    }

    void remove(int position) {
        System.arraycopy(stops, position + 1, stops, position, size - position);
        size--;
        close();
    }

    void replace(int position, int customer) {
        stops[position] = customer;
        close();
    }

    /** Moves a customer into a gap, numbered as before the move. */
    void move(int position, int gap) {
        int customer = stops[position];
        if (gap >= position) {
            System.arraycopy(stops, position + 1, stops, position, gap - position);
            stops[gap] = customer;
        } else {
            System.arraycopy(stops, gap + 1, stops, gap + 2, position - gap - 1);
            stops[gap + 1] = customer;
        }
        close();
    }

    /** Ends the row at the depot and brings its totals up to date. */
    void close() {
        stops[size + 1] = Problem.DEPOT;
        distance = 0;
        leave[0] = instance.opens(Problem.DEPOT);
        for (int position = 1; position <= size + 1; position++) {
            int stop = stops[position];
            double drive = instance.travel(stops[position - 1], stop);
            double start = later(leave[position - 1] + drive, instance.opens(stop));
            double onTime = earlier(start, instance.closes(stop));
            distance += drive;
            leave[position] = onTime + instance.service(stop);
            lateUpTo[position] = lateUpTo[position - 1] + (start - onTime);
            loadUpTo[position] = loadUpTo[position - 1] + instance.demand(stop);
        }
        latest[size + 1] = instance.closes(Problem.DEPOT);
        lateFrom[size + 1] = 0;
        for (int position = size; position >= 1; position--) {
            int stop = stops[position];
            double needed = latest[position + 1] - instance.travel(stop, stops[position + 1]) - instance.service(stop);
            latest[position] = later(instance.opens(stop), earlier(needed, instance.closes(stop)));
            lateFrom[position] = lateFrom[position + 1] + later(0, instance.opens(stop) - needed);
        }
    }

    // Math.max and Math.min pay for their care with NaN and negative zero, and neither occurs here.
    static double later(double one, double other) {
        return one > other ? one : other;
    }

    static double earlier(double one, double other) {
        return one < other ? one : other;
    }

    private void reserve(int customers) {
        if (customers + 2 > stops.length) {
            int length = 2 * customers + 2;
            stops = Arrays.copyOf(stops, length);
            leave = new double[length];
            latest = new double[length];
            loadUpTo = new double[length];
            lateUpTo = new double[length];
            lateFrom = new double[length];
        }
    }
}
