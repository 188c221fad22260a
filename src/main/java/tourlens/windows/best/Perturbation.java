package tourlens.windows.best;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tourlens.search.SegmentExchange;
import tourlens.windows.core.TsptwInstance;

/** Moves a tour out of a local optimum by a few random segment exchanges, as far as the time windows allow. */
final class Perturbation {
    private static final int MOST_SWAPS = 3;
    private static final int SPREAD = 10;
    private static final int LONGEST_SEGMENT = 30;

    private final SearchTour tour;
    private final TsptwInstance instance;
    private final LocalSearch localSearch;
    private final SplittableRandom random;

    Perturbation(SearchTour tour, LocalSearch localSearch, SplittableRandom random) {
        this.tour = tour;
        this.localSearch = localSearch;
        this.random = random;
        instance = tour.instance;
    }

    void perturbAnywhere() {
        perturbNear(random.nextInt(1, instance.size));
    }

    /** Perturbs the part of the tour that decides the makespan. */
    void perturbEnd() {
        perturbNear(random.nextInt(tour.lastWait(), instance.size + 1));
    }

    /** Perturbs at or before a late stop, since that is where its delay arises. */
    void perturbLate() {
        int[] late =
                IntStream.rangeClosed(1, instance.size).filter(tour::isLateAt).toArray();
        int position = late[random.nextInt(late.length)];
        perturbNear(position + 1 - logUniform(position));
    }

    private void perturbNear(int centre) {
        for (int swaps = 1 + random.nextInt(MOST_SWAPS); swaps > 0; swaps--) {
            swapAt(random.nextInt(Math.max(2, centre - SPREAD), Math.min(instance.size, centre + SPREAD)));
        }
    }

    private void swapAt(int middle) {
        int[] stops = tour.stops;
        int first = Math.max(1, middle - logUniform(LONGEST_SEGMENT));
        int last = Math.min(instance.size - 1, middle - 1 + logUniform(LONGEST_SEGMENT));
        int from = middle - 1;
        int to = middle;
        int closesFirst = stops[from];
        int opensLast = stops[to];
        boolean prunes = tour.lateness == SearchTour.Lateness.TIME_WARP || random.nextBoolean();
        for (boolean grew = true; grew; ) {
            grew = false;
            if (from > first && !(prunes && instance.cannotPrecede(opensLast, stops[from - 1]))) {
                from--;
                closesFirst = instance.closes[stops[from]] < instance.closes[closesFirst] ? stops[from] : closesFirst;
                grew = true;
            }
            if (to < last && !(prunes && instance.cannotPrecede(stops[to + 1], closesFirst))) {
                to++;
                opensLast = instance.opens[stops[to]] > instance.opens[opensLast] ? stops[to] : opensLast;
                grew = true;
            }
        }
        localSearch.force(new SegmentExchange(from, middle, to, random.nextInt(4) == 0, random.nextInt(4) == 0));
    }

    /** From 1 to the limit, each order of magnitude as likely as the next. */
    private int logUniform(int limit) {
        return Math.min(limit, (int) StrictMath.pow(limit + 1.0, random.nextDouble()));
    }
}
