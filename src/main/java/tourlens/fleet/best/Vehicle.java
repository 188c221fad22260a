package tourlens.fleet.best;

import java.util.Arrays;
import tourlens.fleet.core.Instance;
import tourlens.model.Problem;
import tourlens.model.Schedule;

/**
 * One route while it is searched. Positions 0 and {@code size + 1} are the depot.
 *
 * <p>A route may break its windows. A late vehicle is then set back to the window's end, and the sum of these jumps is
 * its <em>warp</em>. Unlike lateness, the warp of a route joined from pieces is known in constant time.
 */
final class Vehicle {
    /** Well below what the schedule forgives, so that sums in another order cannot tip a plan over. */
    static final double ROUNDING = Schedule.TOLERANCE / 2;

    private final Instance instance;
    int size;
    int[] stops = new int[0];
    /** The trip from each position to the next. */
    double[] legs = new double[0];
    /** The earliest time of leaving each position. */
    double[] leaves = new double[0];
    /** The latest arrival at each position that adds no warp to the rest of the route. */
    double[] deadlines = new double[0];

    private double[] warpUpTo = new double[0];
    private double[] warpFrom = new double[0];
    private double[] loadUpTo = new double[0];
    double length;
    double warp;
    double load;
    /** The draft's count of work at the last change. */
    long changedAt;

    Vehicle(Instance instance) {
        this.instance = instance;
        reserve(0);
        refresh();
    }

    /** Makes room for this many customers. */
    void reserve(int customers) {
        if (stops.length < customers + 2) {
            int room = 2 * customers + 8;
            stops = Arrays.copyOf(stops, room);
            legs = new double[room];
            leaves = new double[room];
            deadlines = new double[room];
            warpUpTo = new double[room];
            warpFrom = new double[room];
            loadUpTo = new double[room];
        }
    }

    /** Brings all else in line with {@link #stops} and {@link #size}. */
    void refresh() {
        int end = size + 1;
        stops[end] = Problem.DEPOT;
        double clock = instance.opens(Problem.DEPOT);
        double driven = 0;
        double warped = 0;
        double loaded = 0;
        leaves[0] = clock;
        for (int position = 1; position <= end; position++) {
            int stop = stops[position];
            double leg = size == 0 ? 0 : instance.travel(stops[position - 1], stop);
            legs[position - 1] = leg;
            driven += leg;
            clock += leg;
            if (clock > instance.closes(stop)) {
                warped += clock - instance.closes(stop);
                clock = instance.closes(stop);
            } else if (clock < instance.opens(stop)) {
                clock = instance.opens(stop);
            }
            clock += instance.service(stop);
            loaded += instance.demand(stop);
            leaves[position] = clock;
            warpUpTo[position] = warped;
            loadUpTo[position] = loaded;
        }
        length = driven;
        warp = warped;
        load = loaded;
        refreshDeadlines();
    }

    private void refreshDeadlines() {
        double deadline = instance.closes(Problem.DEPOT);
        double warped = 0;
        deadlines[size + 1] = deadline;
        warpFrom[size + 1] = 0;
        for (int position = size; position > 0; position--) {
            int stop = stops[position];
            deadline -= legs[position] + instance.service(stop);
            if (deadline > instance.closes(stop)) {
                deadline = instance.closes(stop);
            } else if (deadline < instance.opens(stop)) {
                warped += instance.opens(stop) - deadline;
                deadline = instance.opens(stop);
            }
            deadlines[position] = deadline;
            warpFrom[position] = warped;
        }
    }

    double overload() {
        return overload(load);
    }

    double overload(double anyLoad) {
        return excess(anyLoad, instance.capacity());
    }

    /** What a visit to the customer after this position adds to the length. */
    double detour(int after, int customer) {
        return instance.travel(stops[after], customer) + instance.travel(customer, stops[after + 1]) - legs[after];
    }

    boolean canCarry(int customer) {
        return overload(load + instance.demand(customer)) <= ROUNDING;
    }

    boolean hasTimeFor(int after, int customer) {
        return warpVia(after, customer, after + 1) <= ROUNDING;
    }

    boolean isFeasible() {
        return warp <= ROUNDING && overload() <= ROUNDING;
    }

    double loadUpTo(int position) {
        return loadUpTo[position];
    }

    /** The warp of this route up to {@code last}, followed by {@code tail}'s from {@code first}. */
    double warpJoining(int last, Vehicle tail, int first) {
        double arrival = leaves[last] + instance.travel(stops[last], tail.stops[first]);
        return warpUpTo[last] + tail.warpOnArrival(first, arrival);
    }

    /** The warp of this route with one customer in place of whatever lies between two positions. */
    double warpVia(int last, int customer, int first) {
        double arrival = leaves[last] + instance.travel(stops[last], customer);
        double onward = leaving(customer, arrival) + instance.travel(customer, stops[first]);
        return warpUpTo[last] + excess(arrival, instance.closes(customer)) + warpOnArrival(first, onward);
    }

    /**
     * The warp of this route with {@code customer} put after {@code last}, then the stops from {@code from} to {@code
     * to}, then {@code other}, and then the rest from {@code first}. The depot stands for no customer.
     */
    double warpRearranged(int last, int customer, int from, int to, int other, int first) {
        double clock = leaves[last];
        double warped = warpUpTo[last];
        int at = stops[last];
        for (int position = from - 1; position <= to + 1; position++) {
            int stop = position < from ? customer : position > to ? other : stops[position];
            if (stop != Problem.DEPOT) {
                clock += instance.travel(at, stop);
                warped += excess(clock, instance.closes(stop));
                clock = leaving(stop, clock);
                at = stop;
            }
        }
        return warped + warpOnArrival(first, clock + instance.travel(at, stops[first]));
    }

    /** The warp from this position on, for a vehicle that gets there at the given time. */
    double warpOnArrival(int position, double arrival) {
        return warpFrom[position] + excess(arrival, deadlines[position]);
    }

    private double leaving(int stop, double arrival) {
        double opens = instance.opens(stop);
        double closes = instance.closes(stop);
        return (arrival > closes ? closes : arrival < opens ? opens : arrival) + instance.service(stop);
    }

    private static double excess(double value, double limit) {
        return value > limit ? value - limit : 0;
    }
}
