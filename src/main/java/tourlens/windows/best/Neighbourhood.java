package tourlens.windows.best;

import tourlens.search.Effort;
import tourlens.search.SegmentExchange;
import tourlens.windows.core.TsptwInstance;

/**
 * The moves at one position: Or-opt (a short segment moves later or earlier, in either direction) and 2-opt. A scan
 * moves outwards and ends where the time windows forbid going on. Each move is evaluated in constant time.
 */
final class Neighbourhood {
    private static final int LONGEST_SEGMENT = 3;

    private final SearchTour tour;
    private final TsptwInstance instance;
    private final int[] stops;
    private final MoveEvaluator best;
    private final Effort effort;
    private final DurationSegment moved;
    private final DurationSegment reversed;
    private final DurationSegment passed;
    /** What reversing the moved segment does to the travel inside it. */
    private double reversalChange;

    Neighbourhood(SearchTour tour, MoveEvaluator best, Effort effort) {
        this.tour = tour;
        this.best = best;
        this.effort = effort;
        instance = tour.instance;
        stops = tour.stops;
        moved = new DurationSegment(instance);
        reversed = new DurationSegment(instance);
        passed = new DurationSegment(instance);
    }

    void scan(int position) {
        for (int more = 0; more < LONGEST_SEGMENT && !effort.isOver(); more++) {
            if (position + more < instance.size) {
                shift(position, position + more);
            }
            if (more > 0 && position - more > 0) {
                shift(position - more, position);
            }
        }
        reverseFrom(position);
        reverseUpTo(position);
    }

    private void shift(int from, int to) {
        moved.startAt(stops[from]);
        reversed.startAt(stops[from]);
        reversalChange = 0;
        for (int position = from + 1; position <= to; position++) {
            moved.append(stops[position]);
            reversed.prepend(stops[position], reversed);
            reversalChange += instance.travel(stops[position], stops[position - 1]) - tour.legTime[position];
        }
        double removal = instance.travel(stops[from - 1], stops[to + 1]) - tour.legTime[from] - tour.legTime[to + 1];
        shiftLater(from, to, removal);
        shiftEarlier(from, to, removal);
        effort.add(10);
    }

    private void shiftLater(int from, int to, double removal) {
        double freed = tour.start[to + 1] - tour.start[from - 1];
        double tooLate = prunes(from) ? Math.max(moved.latest, reversed.latest) + freed : Double.POSITIVE_INFINITY;
        int summed = to + 1;
        passed.startAt(stops[summed]);
        int end = to + 1;
        for (; end < instance.size && tour.start[end] <= tooLate; end++) {
            double opened = removal - tour.legTime[end + 1];
            double plain = opened + insertion(end, moved);
            double backwards = from == to ? plain : opened + insertion(end, reversed) + reversalChange;
            if (best.mayBeBeaten(from, end, plain < backwards ? plain : backwards)) {
                while (summed < end) {
                    passed.append(stops[++summed]);
                }
                best.offer(new SegmentExchange(from, to + 1, end, false, false), passed, moved, plain);
                if (from < to) {
                    best.offer(new SegmentExchange(from, to + 1, end, true, false), passed, reversed, backwards);
                }
            }
        }
        effort.add(end - to);
    }

    private void shiftEarlier(int from, int to, double removal) {
        int summed = from - 1;
        passed.startAt(stops[summed]);
        int begin = from - 1;
        for (; begin > 0 && !(instance.cannotPrecede(moved.last, stops[begin]) && prunes(begin)); begin--) {
            double opened = removal - tour.legTime[begin];
            double plain = opened + insertion(begin - 1, moved);
            double backwards = from == to ? plain : opened + insertion(begin - 1, reversed) + reversalChange;
            if (best.mayBeBeaten(begin, to, plain < backwards ? plain : backwards)) {
                while (summed > begin) {
                    passed.prepend(stops[--summed], passed);
                }
                best.offer(new SegmentExchange(begin, from, to, false, false), moved, passed, plain);
                if (from < to) {
                    best.offer(new SegmentExchange(begin, from, to, false, true), reversed, passed, backwards);
                }
            }
        }
        effort.add(from - begin);
    }

    private double insertion(int after, DurationSegment inserted) {
        return instance.travel(stops[after], inserted.first) + instance.travel(inserted.last, stops[after + 1]);
    }

    private void reverseFrom(int from) {
        passed.startAt(stops[from]);
        double inside = 0;
        int to = from + 1;
        for (; to < instance.size && !(passed.timeWarp > 0 && prunes(from)); to++) {
            inside += instance.travel(stops[to], stops[to - 1]) - tour.legTime[to];
            double change = inside + reconnection(from, to);
            if (best.mayBeBeaten(from, to, change)) {
                moved.startAt(stops[to]);
                best.offer(SegmentExchange.reversing(from, to), moved, passed, change);
            }
            passed.prepend(stops[to], passed);
        }
        effort.add(2L * (to - from));
    }

    private void reverseUpTo(int to) {
        passed.startAt(stops[to]);
        double inside = 0;
        int from = to - 1;
        for (; from > 0 && !(passed.timeWarp > 0 && prunes(from)); from--) {
            inside += instance.travel(stops[from + 1], stops[from]) - tour.legTime[from + 1];
            double change = inside + reconnection(from, to);
            if (best.mayBeBeaten(from, to, change)) {
                moved.startAt(stops[from]);
                best.offer(SegmentExchange.reversing(from, to), passed, moved, change);
            }
            passed.append(stops[from]);
        }
        effort.add(2L * (to - from));
    }

    private double reconnection(int from, int to) {
        return instance.travel(stops[from - 1], stops[to])
                + instance.travel(stops[from], stops[to + 1])
                - tour.legTime[from]
                - tour.legTime[to + 1];
    }

    /** Where lateness is carried, making one stop later can make the following ones less late. */
    private boolean prunes(int from) {
        return tour.lateness == SearchTour.Lateness.TIME_WARP || tour.lateUpTo[from - 1] == tour.late();
    }
}
