package tourlens.windows.best;

import org.jspecify.annotations.Nullable;
import tourlens.search.Effort;
import tourlens.search.SegmentExchange;
import tourlens.windows.core.TsptwInstance;

/** Evaluates the moves that a scan offers, and keeps the one that saves most. */
final class MoveEvaluator {
    private static final double ROUNDING = 1e-12;

    private final SearchTour tour;
    private final TsptwInstance instance;
    private final Effort effort;
    private CostEvaluator costs;
    private double cost;
    private double change;
    private @Nullable SegmentExchange move;

    MoveEvaluator(SearchTour tour, CostEvaluator costs, Effort effort) {
        this.tour = tour;
        this.costs = costs;
        this.effort = effort;
        instance = tour.instance;
    }

    void reset(CostEvaluator newCosts) {
        costs = newCosts;
        cost = costs.of(tour);
        // Rounding in the clock is multiplied by the penalty for lateness, and must not count as a saving.
        change = -ROUNDING * (1 + cost + costs.late() * Math.abs(tour.start[instance.size]));
        move = null;
    }

    @Nullable
    SegmentExchange move() {
        return move;
    }

    /** What the move does to the cost. */
    double change() {
        return change;
    }

    /** Whether a move is worth evaluating. Most fail here, on travel alone. */
    boolean mayBeBeaten(int from, int to, double travelChange) {
        return tour.leastChange(costs, from, to, travelChange) < change;
    }

    /** Offers a move that leaves these two segments, in this order, in its range. */
    void offer(SegmentExchange offered, DurationSegment first, DurationSegment second, double travelChange) {
        int before = offered.from() - 1;
        DurationSegment tail = tour.tail(offered.to() + 1);
        double clock = tour.start[before] + instance.serviceAndTravel(tour.stops[before], first.first);
        double late = tour.lateUpTo[before] + first.timeWarpAfter(clock);
        clock = first.endAfter(clock) + instance.serviceAndTravel(first.last, second.first);
        late += second.timeWarpAfter(clock);
        clock = second.endAfter(clock) + instance.serviceAndTravel(second.last, tail.first);
        late += tail.timeWarpAfter(clock);
        double travel = tour.travel() + travelChange;
        double newCost = costs.of(travel, tail.endAfter(clock) - instance.departure, late);
        effort.add(4);
        // Time warp never exceeds lateness, so most moves are rejected without scheduling the tour.
        if (newCost - cost < change && tour.lateness == SearchTour.Lateness.CARRIED) {
            newCost = costWhenScheduled(offered, travel);
        }
        if (newCost - cost < change) {
            change = newCost - cost;
            move = offered;
        }
    }

    private double costWhenScheduled(SegmentExchange offered, double travel) {
        int at = tour.stops[offered.from() - 1];
        double clock = tour.start[offered.from() - 1];
        double late = tour.lateUpTo[offered.from() - 1];
        for (int position = offered.from(); position <= instance.size; position++) {
            boolean moved = position <= offered.to();
            int stop = tour.stops[moved ? offered.source(position) : position];
            clock = Math.max(clock + instance.serviceAndTravel(at, stop), instance.opens[stop]);
            late += Math.max(0, clock - instance.closes[stop]);
            at = stop;
            effort.add(2);
            boolean noEarlier = !moved && clock >= tour.start[position];
            double leastLate = noEarlier ? late + tour.late() - tour.lateUpTo[position] : late;
            if (costs.of(travel, noEarlier ? tour.makespan() : 0, leastLate) - cost >= change) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return costs.of(travel, clock - instance.departure, late);
    }
}
