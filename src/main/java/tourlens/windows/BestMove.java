package tourlens.windows;

import org.jspecify.annotations.Nullable;
import tourlens.search.Effort;
import tourlens.search.SegmentExchange;

/** Prices the moves that a scan offers, and keeps the one that saves most. */
final class BestMove {
    private static final double ROUNDING = 1e-12;

    private final Tour tour;
    private final Day day;
    private final Effort effort;
    private Prices prices;
    private double cost;
    private double change;
    private @Nullable SegmentExchange move;

    BestMove(Tour tour, Prices prices, Effort effort) {
        this.tour = tour;
        this.prices = prices;
        this.effort = effort;
        day = tour.day;
    }

    void reset(Prices newPrices) {
        prices = newPrices;
        cost = prices.of(tour);
        // Rounding in the clock is multiplied by the price of lateness, and must not pass for a saving.
        change = -ROUNDING * (1 + cost + prices.late() * Math.abs(tour.start[day.size]));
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

    /** Whether a move is worth pricing. Most fail here, on travel alone. */
    boolean mayBeBeaten(int from, int to, double travelChange) {
        return tour.leastChange(prices, from, to, travelChange) < change;
    }

    /** Offers a move that leaves these two stretches, in this order, in its range. */
    void offer(SegmentExchange offered, Stretch first, Stretch second, double travelChange) {
        int before = offered.from() - 1;
        Stretch tail = tour.tail(offered.to() + 1);
        double clock = tour.start[before] + day.leg(tour.stops[before], first.first);
        double late = tour.lateUpTo[before] + first.overrunAfter(clock);
        clock = first.endAfter(clock) + day.leg(first.last, second.first);
        late += second.overrunAfter(clock);
        clock = second.endAfter(clock) + day.leg(second.last, tail.first);
        late += tail.overrunAfter(clock);
        double travel = tour.travel() + travelChange;
        double newCost = prices.of(travel, tail.endAfter(clock) - day.departure, late);
        effort.add(4);
        // Overrun never exceeds carried lateness, so it spares most moves the drive.
        if (newCost - cost < change && tour.lateness == Tour.Lateness.CARRIED) {
            newCost = costWhenDriven(offered, travel);
        }
        if (newCost - cost < change) {
            change = newCost - cost;
            move = offered;
        }
    }

    private double costWhenDriven(SegmentExchange offered, double travel) {
        int at = tour.stops[offered.from() - 1];
        double clock = tour.start[offered.from() - 1];
        double late = tour.lateUpTo[offered.from() - 1];
        for (int position = offered.from(); position <= day.size; position++) {
            boolean moved = position <= offered.to();
            int stop = tour.stops[moved ? offered.source(position) : position];
            clock = Math.max(clock + day.leg(at, stop), day.opens[stop]);
            late += Math.max(0, clock - day.closes[stop]);
            at = stop;
            effort.add(2);
            boolean noEarlier = !moved && clock >= tour.start[position];
            double leastLate = noEarlier ? late + tour.late() - tour.lateUpTo[position] : late;
            if (prices.of(travel, noEarlier ? tour.makespan() : 0, leastLate) - cost >= change) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return prices.of(travel, clock - day.departure, late);
    }
}
