package tourlens.fleet.elimination;

import java.util.List;
import tourlens.model.Plan;

/** Section 4.2: a route that was nearly emptied draws customers from the others, which leaves room in those. */
final class RouteFillingUp {
    /** α and λ of equation 2. The paper gives no values. */
    record Weights(double detour, double depotDistance) {}

    private static final List<Weights> COMBINATIONS =
            List.of(new Weights(1, 0), new Weights(0.5, 0), new Weights(1, 0.5), new Weights(0.5, 0.5));

    private final SearchContext search;
    private final RouteSet routes;
    private final CandidateList cheapest = new CandidateList(1);

    RouteFillingUp(SearchContext search) {
        this.search = search;
        routes = search.routes();
    }

    /**
     * Keeps the combination of weights that draws the most customers, and returns their number. No route may be empty.
     */
    int fill(int index) {
        Plan start = routes.plan();
        Plan fullest = start;
        int most = 0;
        for (Weights weights : COMBINATIONS) {
            int drawn = 0;
            while (!search.work().isOver() && drawOne(routes.route(index), weights)) {
                drawn++;
            }
            if (drawn > most) {
                most = drawn;
                fullest = routes.plan();
            }
            routes.restore(start);
        }
        routes.restore(fullest);
        return most;
    }

    /** Moves the customer that costs least by equation 2; false if none fits. */
    boolean drawOne(SearchRoute target, Weights weights) {
        cheapest.clear();
        for (int index = 0; index < routes.size(); index++) {
            SearchRoute route = routes.route(index);
            for (int position = 1;
                    route != target
                            && position <= route.size()
                            && !search.work().isOver();
                    position++) {
                search.work().add(target.size() + 1);
                if (target.hasCapacityFor(search.instance().demand(route.stop(position)))
                        && route.canRemove(position)) {
                    evaluate(target, index, position, weights);
                }
            }
        }
        if (cheapest.size() == 0) {
            return false;
        }
        SearchRoute source = routes.route(cheapest.route(0));
        target.insert(cheapest.gap(0), source.stop(cheapest.position(0)));
        source.remove(cheapest.position(0));
        return true;
    }

    private void evaluate(SearchRoute target, int index, int position, Weights weights) {
        CustomerProfile profile = search.profile();
        int customer = routes.route(index).stop(position);
        for (int gap = 0; gap <= target.size(); gap++) {
            if (target.fits(gap, customer, gap + 1)) {
                double cost = weights.detour() * target.detour(gap, customer)
                        + (1 - weights.detour()) * target.addedWaiting(gap, customer);
                double width = Math.pow(profile.width(customer) / profile.meanWidth(), weights.detour());
                cheapest.offer(
                        width * cost + weights.depotDistance() * profile.depotDistance(customer), index, gap, position);
            }
        }
    }
}
