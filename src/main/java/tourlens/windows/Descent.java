package tourlens.windows;

import tourlens.model.Problem;
import tourlens.search.Effort;
import tourlens.search.NodeQueue;
import tourlens.search.SegmentExchange;

/** Makes saving moves until none is left. It looks only at stops whose surroundings have changed. */
final class Descent {
    private final Tour tour;
    private final Effort effort;
    private final BestMove best;
    private final Neighbourhood neighbourhood;
    private final NodeQueue awake;

    Descent(Tour tour, Effort effort) {
        this.tour = tour;
        this.effort = effort;
        best = new BestMove(tour, Prices.strict(Objective.TRAVEL), effort);
        neighbourhood = new Neighbourhood(tour, best, effort);
        awake = new NodeQueue(tour.day.size);
    }

    /** Makes a move whatever it costs, and wakes the stops at the arcs that it changes. */
    void force(SegmentExchange move) {
        wakeArcInto(move.from());
        wakeArcInto(move.middle());
        wakeArcInto(move.to() + 1);
        tour.apply(move);
    }

    void wakeAll() {
        for (int position = 1; position < tour.day.size; position++) {
            wake(position);
        }
    }

    /** Wakes the late stops, and those with a successor other than in the given order. */
    void wakeSuspects(int[] before) {
        for (int index = 1; index < before.length; index++) {
            int position = tour.positionOf(before[index]);
            if (tour.stops[position - 1] != before[index - 1]) {
                wakeArcInto(position);
            }
        }
        wakeLate();
    }

    void wakeLate() {
        for (int position = 1; position <= tour.day.size; position++) {
            if (tour.isLateAt(position)) {
                wakeArcInto(position);
            }
        }
        effort.add(tour.day.size);
    }

    void run(Prices prices) {
        while (!awake.isEmpty() && !effort.isOver()) {
            int stop = awake.take();
            best.reset(prices);
            neighbourhood.scan(tour.positionOf(stop));
            SegmentExchange move = best.move();
            if (move != null) {
                double predicted = prices.of(tour) + best.change();
                wake(tour.positionOf(stop));
                force(move);
                assert Math.abs(prices.of(tour) - predicted) < 1e-3 + 1e-9 * predicted : move;
            }
        }
    }

    private void wakeArcInto(int position) {
        wake(position - 1);
        wake(position);
    }

    private void wake(int position) {
        int stop = tour.stops[position];
        if (stop != Problem.DEPOT) {
            awake.add(stop);
        }
    }
}
