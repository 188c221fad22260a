package tourlens.windows;

import tourlens.search.Effort;
import tourlens.search.SegmentExchange;

/**
 * The moves round one position: a short block goes later or earlier, either way round, or a run is reversed. Each scan
 * walks outwards and ends where the windows forbid going on, so a move takes constant time.
 */
final class Neighbourhood {
    private static final int LONGEST_BLOCK = 3;

    private final Tour tour;
    private final Day day;
    private final int[] stops;
    private final BestMove best;
    private final Effort effort;
    private final Stretch block;
    private final Stretch turned;
    private final Stretch passed;
    /** What turning the block round does to the travel inside it. */
    private double turnChange;

    Neighbourhood(Tour tour, BestMove best, Effort effort) {
        this.tour = tour;
        this.best = best;
        this.effort = effort;
        day = tour.day;
        stops = tour.stops;
        block = new Stretch(day);
        turned = new Stretch(day);
        passed = new Stretch(day);
    }

    void scan(int position) {
        for (int more = 0; more < LONGEST_BLOCK && !effort.isOver(); more++) {
            if (position + more < day.size) {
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
        block.startAt(stops[from]);
        turned.startAt(stops[from]);
        turnChange = 0;
        for (int position = from + 1; position <= to; position++) {
            block.append(stops[position]);
            turned.prepend(stops[position], turned);
            turnChange += day.travel(stops[position], stops[position - 1]) - tour.trip[position];
        }
        double removal = day.travel(stops[from - 1], stops[to + 1]) - tour.trip[from] - tour.trip[to + 1];
        shiftLater(from, to, removal);
        shiftEarlier(from, to, removal);
        effort.add(10);
    }

    private void shiftLater(int from, int to, double removal) {
        double freed = tour.start[to + 1] - tour.start[from - 1];
        double tooLate = prunes(from) ? Math.max(block.latest, turned.latest) + freed : Double.POSITIVE_INFINITY;
        int summed = to + 1;
        passed.startAt(stops[summed]);
        int end = to + 1;
        for (; end < day.size && tour.start[end] <= tooLate; end++) {
            double opened = removal - tour.trip[end + 1];
            double plain = opened + insertion(end, block);
            double round = from == to ? plain : opened + insertion(end, turned) + turnChange;
            if (best.mayBeBeaten(from, end, plain < round ? plain : round)) {
                while (summed < end) {
                    passed.append(stops[++summed]);
                }
                best.offer(new SegmentExchange(from, to + 1, end, false, false), passed, block, plain);
                if (from < to) {
                    best.offer(new SegmentExchange(from, to + 1, end, true, false), passed, turned, round);
                }
            }
        }
        effort.add(end - to);
    }

    private void shiftEarlier(int from, int to, double removal) {
        int summed = from - 1;
        passed.startAt(stops[summed]);
        int begin = from - 1;
        for (; begin > 0 && !(day.shutsOut(block.last, stops[begin]) && prunes(begin)); begin--) {
            double opened = removal - tour.trip[begin];
            double plain = opened + insertion(begin - 1, block);
            double round = from == to ? plain : opened + insertion(begin - 1, turned) + turnChange;
            if (best.mayBeBeaten(begin, to, plain < round ? plain : round)) {
                while (summed > begin) {
                    passed.prepend(stops[--summed], passed);
                }
                best.offer(new SegmentExchange(begin, from, to, false, false), block, passed, plain);
                if (from < to) {
                    best.offer(new SegmentExchange(begin, from, to, false, true), turned, passed, round);
                }
            }
        }
        effort.add(from - begin);
    }

    private double insertion(int after, Stretch inserted) {
        return day.travel(stops[after], inserted.first) + day.travel(inserted.last, stops[after + 1]);
    }

    private void reverseFrom(int from) {
        passed.startAt(stops[from]);
        double inside = 0;
        int to = from + 1;
        for (; to < day.size && !(passed.overrun > 0 && prunes(from)); to++) {
            inside += day.travel(stops[to], stops[to - 1]) - tour.trip[to];
            double change = inside + reconnection(from, to);
            if (best.mayBeBeaten(from, to, change)) {
                block.startAt(stops[to]);
                best.offer(SegmentExchange.reversing(from, to), block, passed, change);
            }
            passed.prepend(stops[to], passed);
        }
        effort.add(2L * (to - from));
    }

    private void reverseUpTo(int to) {
        passed.startAt(stops[to]);
        double inside = 0;
        int from = to - 1;
        for (; from > 0 && !(passed.overrun > 0 && prunes(from)); from--) {
            inside += day.travel(stops[from + 1], stops[from]) - tour.trip[from + 1];
            double change = inside + reconnection(from, to);
            if (best.mayBeBeaten(from, to, change)) {
                block.startAt(stops[from]);
                best.offer(SegmentExchange.reversing(from, to), passed, block, change);
            }
            passed.append(stops[from]);
        }
        effort.add(2L * (to - from));
    }

    private double reconnection(int from, int to) {
        return day.travel(stops[from - 1], stops[to])
                + day.travel(stops[from], stops[to + 1])
                - tour.trip[from]
                - tour.trip[to + 1];
    }

    /** Where lateness is carried, it can pay to give one stop up for the sake of later ones. */
    private boolean prunes(int from) {
        return tour.lateness == Tour.Lateness.OVERRUN || tour.lateUpTo[from - 1] == tour.late();
    }
}
