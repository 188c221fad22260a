package tourlens.fleet.elimination;

import tourlens.fleet.elimination.route.Instance;
import tourlens.search.Effort;

/** Makes room for a customer by letting two short neighbouring segments of the route change places (figure 2). */
final class ThreeOptInsertion {
    private static final int LONGEST_SEGMENT = 3;

    /** Where the customer goes, once the segments have changed places. */
    private enum Joint {
        BEFORE,
        BETWEEN,
        AFTER
    }

    private final Instance instance;
    private final Effort work;
    private int last;
    private double clock;

    ThreeOptInsertion(Instance instance, Effort work) {
        this.instance = instance;
        this.work = work;
    }

    /**
     * Whether an exchange around the gap keeps every window within the added distance; {@code result} then holds it.
     */
    boolean insert(SearchRoute route, int gap, int customer, double limit, SearchRoute result) {
        work.add(6L * LONGEST_SEGMENT * LONGEST_SEGMENT);
        for (int first = 1; first <= LONGEST_SEGMENT; first++) {
            for (int second = 1; second <= LONGEST_SEGMENT; second++) {
                if (exchange(route, gap, first, second, Joint.BEFORE, customer, limit, result)
                        || exchange(route, gap - first, first, second, Joint.BETWEEN, customer, limit, result)
                        || exchange(route, gap - first - second, first, second, Joint.AFTER, customer, limit, result)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The segments are {@code first} and {@code second} customers long, and follow position {@code head}. */
    private boolean exchange(
            SearchRoute route,
            int head,
            int first,
            int second,
            Joint joint,
            int customer,
            double limit,
            SearchRoute result) {
        int middle = head + first;
        int end = middle + second;
        if (head < 0 || end > route.size()) {
            return false;
        }
        last = route.stop(head);
        clock = route.leave(head);
        boolean onTime = (joint != Joint.BEFORE || visit(customer))
                && visit(route, middle + 1, end)
                && (joint != Joint.BETWEEN || visit(customer))
                && visit(route, head + 1, middle)
                && (joint != Joint.AFTER || visit(customer))
                && clock + instance.travel(last, route.stop(end + 1)) <= route.latest(end + 1) + SearchRoute.TOLERANCE;
        if (!onTime) {
            return false;
        }
        result.clear()
                .append(route, 1, head)
                .append(route, middle + 1, end)
                .append(route, head + 1, middle)
                .append(route, end + 1, route.size());
        result.insert(joint == Joint.BEFORE ? head : joint == Joint.BETWEEN ? head + second : end, customer);
        return result.length() - route.length() <= limit;
    }

    private boolean visit(SearchRoute route, int from, int to) {
        for (int position = from; position <= to; position++) {
            if (!visit(route.stop(position))) {
                return false;
            }
        }
        return true;
    }

    private boolean visit(int stop) {
        double start = instance.start(stop, clock + instance.travel(last, stop));
        clock = start + instance.service(stop);
        last = stop;
        return start <= instance.closes(stop) + SearchRoute.TOLERANCE;
    }
}
