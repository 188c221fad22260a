package tourlens.search;

import java.util.function.Supplier;
import tourlens.method.Budget;
import tourlens.model.Route;
import tourlens.model.TravelMatrix;
import tourlens.search.TourSearch.Listener;
import tourlens.search.TourSearch.Stage;

/** Improves a tour by chains until none helps, then kicks and repairs it again and again. */
final class IteratedDescent {
    private static final int KICKS_PER_SHAKE = 6;

    /** After this many shakes the search returns to its best tour, so that it does not drift away for good. */
    private static final int SHAKES_PER_OUTING = 4;

    private final TravelMatrix costs;
    private final Cycle tour;
    private final Chain chain;
    private final Kicks kicks;
    private final double tolerance;
    private final Budget budget;
    private final Listener listener;
    private final Supplier<int[]> order;
    private final NodeQueue changed;
    private final int[] best;
    private double bestCost;
    private double cost;

    IteratedDescent(
            TravelMatrix costs,
            Cycle tour,
            Chain chain,
            Kicks kicks,
            double tolerance,
            Budget budget,
            Listener listener) {
        this.costs = costs;
        this.tour = tour;
        this.chain = chain;
        this.kicks = kicks;
        this.tolerance = tolerance;
        this.budget = budget;
        this.listener = listener;
        order = tour::fromDepot;
        changed = new NodeQueue(tour.size());
        best = new int[tour.size()];
    }

    /** Stops early on a tour that costs no more than the lower bound. */
    FoundTour run(long allowed, double bound) {
        descend();
        long done = 0;
        long fruitless = 0;
        long shakes = 0;
        while (bestCost > bound + tolerance && budget.spent(done, allowed) < 1) {
            boolean stuck = fruitless > tour.size();
            if (stuck && shakes++ % SHAKES_PER_OUTING == 0) {
                tour.reset(best);
                cost = bestCost;
            }
            double before = cost;
            kickAndRepair(stuck);
            done++;
            fruitless = stuck || cost < before - tolerance ? 0 : fruitless + 1;
            if (cost < bestCost - tolerance) {
                keepIfBest(done);
            }
        }
        tour.reset(best);
        return new FoundTour(Route.of(tour.fromDepot()), bestCost <= bound + tolerance, done);
    }

    private void descend() {
        for (int node = 0; node < tour.size(); node++) {
            changed.add(node);
        }
        while (!changed.isEmpty() && !budget.isOver()) {
            if (chain.improveFrom(changed.take(), changed) > 0) {
                tour.commit();
                listener.found(Stage.EXCHANGED, 0, order);
            }
        }
        cost = tour.cost(costs);
        bestCost = cost;
        tour.copyTo(best);
    }

    /** Keeps the outcome if it is no worse. A search that is stuck shakes: it kicks several times and keeps what comes. */
    private void kickAndRepair(boolean stuck) {
        double extra = 0;
        for (int count = stuck ? KICKS_PER_SHAKE : 1; count > 0; count--) {
            extra += kicks.kick(changed);
        }
        while (!changed.isEmpty()) {
            extra -= chain.improveFrom(changed.take(), changed);
        }
        if (stuck || extra <= tolerance) {
            tour.commit();
            cost += extra;
        } else {
            tour.undoTo(0);
        }
    }

    private void keepIfBest(long done) {
        // The running sum drifts when large penalties come and go.
        double exact = tour.cost(costs);
        assert Math.abs(exact - cost) <= 1e6 * tolerance : "Expected a cost of " + cost + ", not " + exact;
        cost = exact;
        if (cost < bestCost - tolerance) {
            bestCost = cost;
            tour.copyTo(best);
            listener.found(Stage.KICKED, done, order);
        }
    }
}
