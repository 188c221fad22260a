package tourlens.fleet.best;

import java.util.ArrayList;
import java.util.List;
import tourlens.fleet.evaluation.Candidate;
import tourlens.fleet.evaluation.Objective;
import tourlens.fleet.ruin.Annealing;

/** Runs annealings side by side over a part of the budget. Now and then all go on from the best plan among them. */
final class Cooling {
    /** The points of the cooling at which they do. Earlier, the best plan says little about the outcome. */
    private static final double[] SELECTIONS = {0.6, 0.8, 1};

    /**
     * One pass from hot to cold.
     *
     * @param hottest the point of the cooling to start from, between 0 and 1
     * @param share of the budget that is left
     */
    record Round(double hottest, double share) {}

    private final SearchContext context;
    private final Objective objective;
    private final SearchThreads threads;
    private final Incumbent incumbent;

    Cooling(SearchContext context, Incumbent incumbent) {
        this.context = context;
        this.incumbent = incumbent;
        objective = context.objective();
        threads = context.threads();
    }

    /** Anneals the best plan so far. */
    void run(Round round) {
        double begin = threads.spent();
        double length = round.share * (1 - begin);
        List<Annealing> searches = new ArrayList<>();
        while (searches.size() < threads.searches() && begin < 1) {
            searches.add(annealing(incumbent.best()));
        }
        for (double selection : SELECTIONS) {
            while (threads.spent() < Math.min(1, begin + selection * length)) {
                double cooling = round.hottest + (1 - round.hottest) * (threads.spent() - begin) / length;
                threads.advance(searches, (search, work) -> search.advance(work, cooling));
                searches.forEach(search -> incumbent.offer(search.best(), context.narrator()::annealed));
            }
            if (selection < 1 && threads.spent() < 1) {
                select(searches);
            }
        }
    }

    private void select(List<Annealing> searches) {
        Candidate leader = searches.stream()
                .map(Annealing::latest)
                .reduce((first, next) -> objective.prefers(next, first) ? next : first)
                .orElseThrow();
        searches.replaceAll(search -> objective.prefers(leader, search.latest()) ? annealing(leader) : search);
    }

    private Annealing annealing(Candidate start) {
        int most = objective == Objective.FEWEST_VEHICLES && start.missed() == 0
                ? start.vehicles()
                : Math.max(context.mostVehicles(), start.vehicles());
        return new Annealing(
                context.data(), start, most, objective, context.random().split());
    }
}
