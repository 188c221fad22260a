package tourlens.fleet.best;

import tourlens.fleet.core.Instance;
import tourlens.fleet.core.TimedRoute;
import tourlens.model.Problem;
import tourlens.model.Schedule;

/** A route of a {@link Draft}. It tells the warp and the overload that a move would give it. */
final class Vehicle extends TimedRoute {
    /** Well below what the schedule forgives, so that sums in another order cannot tip a plan over. */
    static final double ROUNDING = Schedule.TOLERANCE / 2;

    /** The draft's count of work at the last change. */
    long changedAt;

    Vehicle(Instance instance) {
        super(instance);
    }

    double overload() {
        return overload(load());
    }

    double overload(double anyLoad) {
        return excess(anyLoad, instance.capacity());
    }

    boolean canCarry(int customer) {
        return overload(load() + instance.demand(customer)) <= ROUNDING;
    }

    boolean hasTimeFor(int after, int customer) {
        return warpVia(after, customer, after + 1) <= ROUNDING;
    }

    boolean isFeasible() {
        return warp() <= ROUNDING && overload() <= ROUNDING;
    }

    /** The warp of this route up to {@code last}, followed by {@code tail}'s from {@code first}. */
    double warpJoining(int last, Vehicle tail, int first) {
        double arrival = leave(last) + instance.travel(stop(last), tail.stop(first));
        return warpUpTo(last) + tail.warpOnArrival(first, arrival);
    }

    /** The warp of this route with one customer in place of whatever lies between two positions. */
    double warpVia(int last, int customer, int first) {
        double arrival = leave(last) + instance.travel(stop(last), customer);
        double onward = leaving(customer, arrival) + instance.travel(customer, stop(first));
        return warpUpTo(last) + excess(arrival, instance.closes(customer)) + warpOnArrival(first, onward);
    }

    /**
     * The warp of this route with {@code customer} put after {@code last}, then the stops from {@code from} to {@code
     * to}, then {@code other}, and then the rest from {@code first}. The depot stands for no customer.
     */
    double warpRearranged(int last, int customer, int from, int to, int other, int first) {
        double clock = leave(last);
        double warped = warpUpTo(last);
        int at = stop(last);
        for (int position = from - 1; position <= to + 1; position++) {
            int stop = position < from ? customer : position > to ? other : stop(position);
            if (stop != Problem.DEPOT) {
                clock += instance.travel(at, stop);
                warped += excess(clock, instance.closes(stop));
                clock = leaving(stop, clock);
                at = stop;
            }
        }
        return warped + warpOnArrival(first, clock + instance.travel(at, stop(first)));
    }

    /** The warp from this position on, for a vehicle that gets there at the given time. */
    double warpOnArrival(int position, double arrival) {
        return warpFrom(position) + excess(arrival, latest(position));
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
