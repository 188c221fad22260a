package tourlens.windows;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tourlens.search.SegmentExchange;

/** Throws a tour out of a local optimum by swapping a few neighbouring blocks, as far as the windows allow. */
final class Shaker {
    private static final int MOST_SWAPS = 3;
    private static final int SPREAD = 10;
    private static final int LONGEST_BLOCK = 30;

    private final Tour tour;
    private final Day day;
    private final Descent descent;
    private final SplittableRandom random;

    Shaker(Tour tour, Descent descent, SplittableRandom random) {
        this.tour = tour;
        this.descent = descent;
        this.random = random;
        day = tour.day;
    }

    void shakeAnywhere() {
        shakeNear(random.nextInt(1, day.size));
    }

    /** Shakes the part of the tour that decides the makespan. */
    void shakeEnd() {
        shakeNear(random.nextInt(tour.lastWait(), day.size + 1));
    }

    /** Shakes at or some way before a late stop, since that is where its delay arises. */
    void shakeLate() {
        int[] late = IntStream.rangeClosed(1, day.size).filter(tour::isLateAt).toArray();
        int position = late[random.nextInt(late.length)];
        shakeNear(position + 1 - mostlySmall(position));
    }

    private void shakeNear(int centre) {
        for (int swaps = 1 + random.nextInt(MOST_SWAPS); swaps > 0; swaps--) {
            swapAt(random.nextInt(Math.max(2, centre - SPREAD), Math.min(day.size, centre + SPREAD)));
        }
    }

    private void swapAt(int middle) {
        int[] stops = tour.stops;
        int first = Math.max(1, middle - mostlySmall(LONGEST_BLOCK));
        int last = Math.min(day.size - 1, middle - 1 + mostlySmall(LONGEST_BLOCK));
        int from = middle - 1;
        int to = middle;
        int closesFirst = stops[from];
        int opensLast = stops[to];
        boolean prunes = tour.lateness == Tour.Lateness.OVERRUN || random.nextBoolean();
        for (boolean grew = true; grew; ) {
            grew = false;
            if (from > first && !(prunes && day.shutsOut(opensLast, stops[from - 1]))) {
                from--;
                closesFirst = day.closes[stops[from]] < day.closes[closesFirst] ? stops[from] : closesFirst;
                grew = true;
            }
            if (to < last && !(prunes && day.shutsOut(stops[to + 1], closesFirst))) {
                to++;
                opensLast = day.opens[stops[to]] > day.opens[opensLast] ? stops[to] : opensLast;
                grew = true;
            }
        }
        descent.force(new SegmentExchange(from, middle, to, random.nextInt(4) == 0, random.nextInt(4) == 0));
    }

    /** From 1 to the limit, each order of magnitude as likely as the next. */
    private int mostlySmall(int limit) {
        return Math.min(limit, (int) StrictMath.pow(limit + 1.0, random.nextDouble()));
    }
}
