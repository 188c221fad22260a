package tourlens.fleet.elimination;

import java.util.List;
import tourlens.model.Plan;

/** Section 4.2: a route that was nearly emptied draws customers from the others, which leaves room in those. */
final class FillingUp {
    /** The weights of equation 2: α, and λ with the sign that favours far customers. */
    private record Weights(double detour, double remoteness) {}

    private static final List<Weights> COMBINATIONS =
            List.of(new Weights(1, 0), new Weights(0.5, 0), new Weights(1, 0.5), new Weights(0.5, 0.5));

    private final Search search;
    private final Wall wall;
    private final Shortlist cheapest = new Shortlist(1);

    FillingUp(Search search) {
        this.search = search;
        wall = search.wall();
    }

    /** Keeps the combination of weights that draws the most customers, and returns their number. No row may be empty. */
    int fill(int index) {
        Plan start = wall.plan();
        Plan fullest = start;
        int most = 0;
        for (Weights weights : COMBINATIONS) {
            int drawn = 0;
            while (!search.work().isOver() && drawOne(wall.row(index), weights)) {
                drawn++;
            }
            if (drawn > most) {
                most = drawn;
                fullest = wall.plan();
            }
            wall.restore(start);
        }
        wall.restore(fullest);
        return most;
    }

    private boolean drawOne(Row target, Weights weights) {
        cheapest.clear();
        for (int index = 0; index < wall.size(); index++) {
            Row row = wall.row(index);
            for (int position = 1;
                    row != target && position <= row.size() && !search.work().isOver();
                    position++) {
                search.work().add(target.size() + 1);
                if (target.carries(search.instance().demand(row.stop(position))) && row.canSpare(position)) {
                    weigh(target, index, position, weights);
                }
            }
        }
        if (cheapest.size() == 0) {
            return false;
        }
        Row source = wall.row(cheapest.row(0));
        target.insert(cheapest.gap(0), source.stop(cheapest.position(0)));
        source.remove(cheapest.position(0));
        return true;
    }

    private void weigh(Row target, int index, int position, Weights weights) {
        Profile profile = search.profile();
        int customer = wall.row(index).stop(position);
        for (int gap = 0; gap <= target.size(); gap++) {
            if (target.fits(gap, customer, gap + 1)) {
                double cost = weights.detour() * target.detour(gap, customer)
                        + (1 - weights.detour()) * target.addedWaiting(gap, customer);
                double width = Math.pow(profile.width(customer) / profile.meanWidth(), weights.detour());
                cheapest.offer(width * cost - weights.remoteness() * profile.radius(customer), index, gap, position);
            }
        }
    }
}
