package tourlens.traffic;

import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import tourlens.model.Problem;
import tourlens.model.TravelMatrix;
import tourlens.search.NodeQueue;
import tourlens.search.SegmentExchange;

/** Makes every improving move around the stops that are awake. A stop sleeps until an arc beside it changes. */
final class Descent {
    private static final int NEIGHBOURS = 10;
    private static final int LONGEST_CARRY = 3;

    private final TimedTour tour;
    private final TravelMatrix fixed;
    private final int[][] neighbours;
    private final NodeQueue awake;

    Descent(TimedTour tour, TravelMatrix fixed) {
        this.tour = tour;
        this.fixed = fixed;
        this.neighbours = new int[fixed.size()][0];
        this.awake = new NodeQueue(fixed.size());
    }

    void wakeAll() {
        IntStream.range(0, fixed.size()).forEach(awake::add);
    }

    /** Makes a move, good or bad, and wakes the stops at its seams. */
    void make(SegmentExchange move) {
        for (int seam : new int[] {move.from(), move.middle(), move.to() + 1}) {
            awake.add(tour.stopAt(seam - 1));
            awake.add(tour.stopAt(seam));
        }
        tour.apply(move);
    }

    /** Makes one improving move; false if none is left or the search must stop. */
    boolean improve(BooleanSupplier mustStop) {
        while (!awake.isEmpty() && !mustStop.getAsBoolean()) {
            int stop = awake.take();
            if (improveAt(stop == Problem.DEPOT ? 0 : tour.positionOf(stop))) {
                awake.add(stop);
                return true;
            }
        }
        return false;
    }

    /** A change anywhere before a stop can make it miss its window. */
    void wakeMissedWindows() {
        for (int position = 1; position < tour.end(); position++) {
            if (tour.missesWindow(position)) {
                awake.add(tour.stopAt(position));
            }
        }
    }

    private boolean improveAt(int here) {
        for (int neighbour : neighboursOf(tour.stopAt(here))) {
            int there = tour.positionOf(neighbour);
            if (there != here + 1
                    && tour.isWorthHeadingFor(here, neighbour)
                    && (reverse(here, there) || carry(here, there) || swapStretches(here, there))) {
                return true;
            }
        }
        return here > 0 && tour.missesWindow(here) && carryAnywhere(here);
    }

    private boolean reverse(int here, int there) {
        int other = there % tour.end();
        int first = Math.min(here, other) + 1;
        int last = Math.max(here, other);
        return first < last && attempt(SegmentExchange.reversing(first, last));
    }

    /** Brings a few stops behind this position, headed by the one at {@code there}. */
    private boolean carry(int here, int there) {
        for (int more = 0; more < LONGEST_CARRY; more++) {
            if (carry(there, there + more, here, false) || (more > 0 && carry(there - more, there, here, true))) {
                return true;
            }
        }
        return false;
    }

    private boolean carry(int start, int end, int behind, boolean turned) {
        boolean possible = start > 0 && end < tour.end() && (behind < start - 1 || behind > end);
        return possible && attempt(SegmentExchange.relocating(start, end, behind, turned));
    }

    /** Three arcs are cut and the pieces keep their direction, so each stop that loses its successor takes the next's. */
    private boolean swapStretches(int here, int there) {
        int second = there - 1;
        for (int neighbour : neighboursOf(tour.stopAt(second))) {
            int third = tour.positionOf(neighbour) - 1;
            boolean inTurn = here < second ? second < third || third < here : second < third && third < here;
            if (inTurn) {
                int low = Math.min(here, Math.min(second, third));
                int high = Math.max(here, Math.max(second, third));
                int middle = here + second + third - low - high;
                if (attempt(new SegmentExchange(low + 1, middle + 1, high, false, false))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The right place for a stop that misses its window need not be near any of its neighbours. */
    private boolean carryAnywhere(int here) {
        for (int behind = 0; behind < tour.end(); behind++) {
            if ((behind < here - 1 || behind > here)
                    && makeIfGaining(SegmentExchange.relocating(here, here, behind, false))) {
                return true;
            }
        }
        return false;
    }

    private boolean attempt(SegmentExchange move) {
        return tour.looksPromising(move) && makeIfGaining(move);
    }

    private boolean makeIfGaining(SegmentExchange move) {
        boolean gains = tour.gainsBy(move);
        if (gains) {
            make(move);
        }
        return gains;
    }

    private int[] neighboursOf(int stop) {
        if (neighbours[stop].length == 0) {
            neighbours[stop] = IntStream.range(0, fixed.size())
                    .filter(other -> other != stop)
                    .boxed()
                    .sorted(Comparator.comparingDouble(other -> fixed.between(stop, other)))
                    .limit(NEIGHBOURS)
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        return neighbours[stop];
    }
}
