package tourlens.windows.best;

import tourlens.model.Problem;
import tourlens.search.Effort;
import tourlens.search.NodeQueue;
import tourlens.search.SegmentExchange;
import tourlens.windows.core.Objective;

/** Makes improving moves until none is left. It looks only at queued stops: those beside a leg that has changed. */
final class LocalSearch {
    private final SearchTour tour;
    private final Effort effort;
    private final MoveEvaluator best;
    private final Neighbourhood neighbourhood;
    private final NodeQueue queue;

    LocalSearch(SearchTour tour, Effort effort) {
        this.tour = tour;
        this.effort = effort;
        best = new MoveEvaluator(tour, CostEvaluator.strict(Objective.TRAVEL), effort);
        neighbourhood = new Neighbourhood(tour, best, effort);
        queue = new NodeQueue(tour.instance.size);
    }

    /** Makes a move whatever it costs, and queues the stops at the legs that it changes. */
    void force(SegmentExchange move) {
        queueArcInto(move.from());
        queueArcInto(move.middle());
        queueArcInto(move.to() + 1);
        tour.apply(move);
    }

    void queueAll() {
        for (int position = 1; position < tour.instance.size; position++) {
            queue(position);
        }
    }

    /** Queues the late stops, and those with a successor other than in the given order. */
    void queueChangedAndLate(int[] before) {
        for (int index = 1; index < before.length; index++) {
            int position = tour.positionOf(before[index]);
            if (tour.stops[position - 1] != before[index - 1]) {
                queueArcInto(position);
            }
        }
        queueLate();
    }

    void queueLate() {
        for (int position = 1; position <= tour.instance.size; position++) {
            if (tour.isLateAt(position)) {
                queueArcInto(position);
            }
        }
        effort.add(tour.instance.size);
    }

    void run(CostEvaluator costs) {
        while (!queue.isEmpty() && !effort.isOver()) {
            int stop = queue.take();
            best.reset(costs);
            neighbourhood.scan(tour.positionOf(stop));
            SegmentExchange move = best.move();
            if (move != null) {
                double predicted = costs.of(tour) + best.change();
                queue(tour.positionOf(stop));
                force(move);
                assert Math.abs(costs.of(tour) - predicted) < 1e-3 + 1e-9 * predicted : move;
            }
        }
    }

    private void queueArcInto(int position) {
        queue(position - 1);
        queue(position);
    }

    private void queue(int position) {
        int stop = tour.stops[position];
        if (stop != Problem.DEPOT) {
            queue.add(stop);
        }
    }
}
