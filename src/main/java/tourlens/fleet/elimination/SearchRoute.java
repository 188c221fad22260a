package tourlens.fleet.elimination;

import tourlens.fleet.elimination.route.Instance;
import tourlens.fleet.elimination.route.TimedRoute;
import tourlens.model.Schedule;

/** A route of the {@link RouteSet}. It tells whether a move would keep its time windows and its capacity. */
final class SearchRoute extends TimedRoute {
    /** Well within the schedule's tolerance. */
    static final double TOLERANCE = Schedule.TOLERANCE / 100;

    SearchRoute(Instance instance, int... customers) {
        super(instance, customers);
    }

    boolean hasCapacityFor(double more) {
        return load() + more <= instance.capacity() + TOLERANCE;
    }

    /** How much longer it is to go from one position to another by way of the customer than directly. */
    double detour(int before, int customer, int after) {
        return instance.travel(stop(before), customer)
                + instance.travel(customer, stop(after))
                - instance.travel(stop(before), stop(after));
    }

    /** The distance saved by leaving a position out. */
    double saving(int position) {
        return detour(position - 1, stop(position), position + 1);
    }

    /** Whether all are on time with the customer in place of whatever lies between the two positions. */
    boolean fits(int before, int customer, int after) {
        return latenessWith(before, customer, after) <= TOLERANCE;
    }

    double latenessWith(int before, int customer, int after) {
        double arrival = leave(before) + instance.travel(stop(before), customer);
        double start = instance.start(customer, arrival);
        double limit = earlier(
                instance.closes(customer),
                latest(after) - instance.travel(customer, stop(after)) - instance.service(customer));
        return later(0, start - limit);
    }

    /** Whether all are on time when this route, up to a position, goes on with another from a position. */
    boolean reaches(int position, SearchRoute other, int from) {
        return leave(position) + instance.travel(stop(position), other.stop(from)) <= other.latest(from) + TOLERANCE;
    }

    /** Without the triangle inequality, leaving a customer out can make the next one late. */
    boolean canRemove(int position) {
        return reaches(position - 1, this, position + 1);
    }

    /** The waiting at the customer and its successor once it is in the gap, less the successor's waiting now. */
    double addedWaiting(int gap, int customer) {
        int next = stop(gap + 1);
        double arrival = leave(gap) + instance.travel(stop(gap), customer);
        double start = instance.start(customer, arrival);
        double onward = start + instance.service(customer) + instance.travel(customer, next);
        double direct = leave(gap) + instance.travel(stop(gap), next);
        return start - arrival + later(0, instance.opens(next) - onward) - later(0, instance.opens(next) - direct);
    }

    // Faster than Math.max and Math.min, which handle NaN and negative zero; neither occurs here.
    static double later(double one, double other) {
        return one > other ? one : other;
    }

    static double earlier(double one, double other) {
        return one < other ? one : other;
    }
}
