package tourlens.fleet.elimination;

import tourlens.fleet.core.Instance;
import tourlens.search.Effort;

/**
 * Bräysy's intelligent reordering: put the customer where it makes someone late, then move the customers up to the
 * first late one, earlier or later, for as long as that lessens the lateness.
 */
final class Reordering {
    private static final int MOST_MOVES = 4;
    /** How many positions before the late customer are looked at, and how far each may move. */
    private static final int REACH = 12;

    private final Instance instance;
    private final Effort work;
    private double least;
    private int bestPosition;
    private int bestGap;

    Reordering(Instance instance, Effort work) {
        this.instance = instance;
        this.work = work;
    }

    /** Whether all end up on time within the added distance; {@code result} then holds the new order. */
    boolean insert(Row row, int gap, int customer, double limit, Row result) {
        result.clear()
                .append(row, 1, gap)
                .append(customer)
                .append(row, gap + 1, row.size())
                .close();
        for (int moves = 0; result.warp() > Row.SLACK; moves++) {
            work.add(2L * result.size());
            if (moves == MOST_MOVES || !findMove(result)) {
                return false;
            }
            result.move(bestPosition, bestGap);
        }
        return result.length() - row.length() <= limit;
    }

    private boolean findMove(Row row) {
        int late = 1;
        while (late < row.size() && row.warpUpTo(late) <= Row.SLACK) {
            late++;
        }
        least = row.warp() - Row.SLACK;
        bestPosition = 0;
        for (int position = Math.max(1, late - REACH); position <= late; position++) {
            tryLater(row, position);
            tryEarlier(row, position);
        }
        return bestPosition > 0;
    }

    /** Carries the clock forwards over the customers that the moved one lets pass. */
    private void tryLater(Row row, int position) {
        int moved = row.stop(position);
        int last = row.stop(position - 1);
        double clock = row.leave(position - 1);
        double late = row.warpUpTo(position - 1);
        for (int gap = position + 1; gap <= Math.min(row.size(), position + REACH); gap++) {
            work.add(2);
            int passed = row.stop(gap);
            double start = instance.start(passed, clock + instance.travel(last, passed));
            late += Row.later(0, start - instance.closes(passed));
            clock = Row.earlier(start, instance.closes(passed)) + instance.service(passed);
            last = passed;
            if (late + Row.later(0, clock - instance.closes(moved)) >= least) {
                return;
            }
            double between = latenessBetween(last, clock, moved, row.stop(gap + 1), row.latest(gap + 1));
            weigh(late + between + row.warpFrom(gap + 1), position, gap);
        }
    }

    /** Carries the latest arrival backwards over the customers that the moved one overtakes. */
    private void tryEarlier(Row row, int position) {
        int moved = row.stop(position);
        int next = row.stop(position + 1);
        double latest = row.latest(position + 1);
        double late = row.warpFrom(position + 1);
        for (int gap = position - 2; gap >= Math.max(0, position - 1 - REACH); gap--) {
            work.add(2);
            int passed = row.stop(gap + 1);
            double needed = latest - instance.travel(passed, next) - instance.service(passed);
            late += Row.later(0, instance.opens(passed) - needed);
            latest = Row.later(instance.opens(passed), Row.earlier(needed, instance.closes(passed)));
            next = passed;
            if (late + Row.later(0, instance.opens(moved) - latest) >= least) {
                return;
            }
            double between = latenessBetween(row.stop(gap), row.leave(gap), moved, next, latest);
            weigh(row.warpUpTo(gap) + between + late, position, gap);
        }
    }

    private double latenessBetween(int before, double leave, int customer, int after, double latest) {
        double start = instance.start(customer, leave + instance.travel(before, customer));
        double needed = latest - instance.travel(customer, after) - instance.service(customer);
        return Row.later(0, start - Row.earlier(needed, instance.closes(customer)));
    }

    private void weigh(double lateness, int position, int gap) {
        if (lateness < least) {
            least = lateness;
            bestPosition = position;
            bestGap = gap;
        }
    }
}
