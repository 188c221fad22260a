package tourlens.fleet.elimination;

import tourlens.fleet.core.Instance;
import tourlens.search.Effort;

/** Makes room for a customer by letting two short neighbouring stretches of the route change places (figure 2). */
final class ThreeOpt {
    private static final int LONGEST_STRETCH = 3;

    /** Where the customer goes, once the stretches have changed places. */
    private enum Joint {
        BEFORE,
        BETWEEN,
        AFTER
    }

    private final Instance instance;
    private final Effort work;
    private int last;
    private double clock;

    ThreeOpt(Instance instance, Effort work) {
        this.instance = instance;
        this.work = work;
    }

    /** Whether an exchange around the gap keeps every window within the added distance; {@code result} then holds it. */
    boolean insert(Row row, int gap, int customer, double limit, Row result) {
        work.add(6L * LONGEST_STRETCH * LONGEST_STRETCH);
        for (int first = 1; first <= LONGEST_STRETCH; first++) {
            for (int second = 1; second <= LONGEST_STRETCH; second++) {
                if (exchange(row, gap, first, second, Joint.BEFORE, customer, limit, result)
                        || exchange(row, gap - first, first, second, Joint.BETWEEN, customer, limit, result)
                        || exchange(row, gap - first - second, first, second, Joint.AFTER, customer, limit, result)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The stretches are {@code first} and {@code second} customers long, and follow position {@code head}. */
    private boolean exchange(
            Row row, int head, int first, int second, Joint joint, int customer, double limit, Row result) {
        int middle = head + first;
        int end = middle + second;
        if (head < 0 || end > row.size()) {
            return false;
        }
        last = row.stop(head);
        clock = row.leave(head);
        boolean onTime = (joint != Joint.BEFORE || visit(customer))
                && visit(row, middle + 1, end)
                && (joint != Joint.BETWEEN || visit(customer))
                && visit(row, head + 1, middle)
                && (joint != Joint.AFTER || visit(customer))
                && clock + instance.travel(last, row.stop(end + 1)) <= row.latest(end + 1) + Row.SLACK;
        if (!onTime) {
            return false;
        }
        result.clear()
                .append(row, 1, head)
                .append(row, middle + 1, end)
                .append(row, head + 1, middle)
                .append(row, end + 1, row.size());
        result.insert(joint == Joint.BEFORE ? head : joint == Joint.BETWEEN ? head + second : end, customer);
        return result.length() - row.length() <= limit;
    }

    private boolean visit(Row row, int from, int to) {
        for (int position = from; position <= to; position++) {
            if (!visit(row.stop(position))) {
                return false;
            }
        }
        return true;
    }

    private boolean visit(int stop) {
        double start = instance.start(stop, clock + instance.travel(last, stop));
        clock = start + instance.service(stop);
        last = stop;
        return start <= instance.closes(stop) + Row.SLACK;
    }
}
