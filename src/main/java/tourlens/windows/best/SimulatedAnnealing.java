package tourlens.windows.best;

import java.util.SplittableRandom;
import tourlens.search.Effort;
import tourlens.windows.core.Objective;
import tourlens.windows.core.TsptwInstance;

/**
 * Iterated local search with simulated annealing, in rounds that each start at a high temperature and cool. The best
 * tour is recombined with the current one at intervals. If the best tour is late, lateness is minimised first.
 */
final class SimulatedAnnealing {
    private static final int PERTURBATIONS_PER_STOP = 15;
    private static final int RECOMBINATION_INTERVAL = 25;
    // Temperatures are in mean legs.
    private static final double MAX_START_TEMPERATURE = 2;
    private static final double MIN_START_TEMPERATURE = 0.2;
    private static final double FINAL_TEMPERATURE = 0.03;
    private static final double MIN_LATENESS_PENALTY = 0.2;
    private static final double MAX_LATENESS_PENALTY = 10;

    private final Objective objective;
    private final CostEvaluator strict;
    private final Incumbent incumbent;
    private final Effort effort;
    private final SplittableRandom random;
    private final SearchTour tour;
    private final LocalSearch localSearch;
    private final Perturbation perturbation;

    SimulatedAnnealing(
            TsptwInstance instance, Objective objective, Incumbent incumbent, Effort effort, SplittableRandom random) {
        this.objective = objective;
        this.incumbent = incumbent;
        this.effort = effort;
        this.random = random;
        strict = CostEvaluator.strict(objective);
        SearchTour.Lateness lateness = incumbent.isLate() ? SearchTour.Lateness.CARRIED : SearchTour.Lateness.TIME_WARP;
        tour = new SearchTour(instance, lateness, incumbent.dropOffs(), effort);
        localSearch = new LocalSearch(tour, effort);
        perturbation = new Perturbation(tour, localSearch, random);
    }

    void run() {
        localSearch.queueLate();
        localSearch.queueAll();
        localSearch.run(strict);
        incumbent.offer(tour);
        while (!effort.isOver()) {
            tour.reset(incumbent.dropOffs());
            round();
        }
    }

    private void round() {
        double meanLeg = tour.travel() / tour.instance.size;
        double first = between(MIN_START_TEMPERATURE, MAX_START_TEMPERATURE, random.nextDouble());
        double spentBefore = effort.spent();
        int perturbations = PERTURBATIONS_PER_STOP * tour.instance.size;
        for (int made = 1; made <= perturbations && !effort.isOver(); made++) {
            // A round that the budget will cut short must still end at the final temperature.
            double done = Math.max((double) made / perturbations, (effort.spent() - spentBefore) / (1 - spentBefore));
            step(meanLeg * between(first, FINAL_TEMPERATURE, done));
            if (made % RECOMBINATION_INTERVAL == 0) {
                incumbent.recombineWith(tour.dropOffs());
            }
        }
        incumbent.recombineWith(tour.dropOffs());
    }

    private void step(double temperature) {
        int[] before = tour.dropOffs();
        double allowance = -temperature * StrictMath.log(1 - random.nextDouble());
        double lateBefore = tour.late();
        double limit = strict.of(tour) + allowance;
        perturb();
        if (tour.lateness == SearchTour.Lateness.CARRIED) {
            localSearch.run(strict);
        } else {
            descendThroughLateness(before, limit);
        }
        // Where no tour is feasible, the way to less lateness may lead through more.
        boolean slightlyLater = lateBefore > 0
                && tour.late() > lateBefore + Incumbent.SAME_LATENESS
                && tour.late() <= lateBefore + allowance;
        if (slightlyLater || strict.of(tour) <= limit) {
            incumbent.offer(tour);
        } else {
            tour.reset(before);
        }
    }

    private void perturb() {
        if (tour.late() > 0 && random.nextBoolean()) {
            perturbation.perturbLate();
        } else if (objective == Objective.MAKESPAN && random.nextBoolean()) {
            perturbation.perturbEnd();
        } else {
            perturbation.perturbAnywhere();
        }
    }

    /** Feasible tours are often linked only by late ones, so lateness is cheap at first. */
    private void descendThroughLateness(int[] before, double limit) {
        CostEvaluator lenient =
                strict.withLate(between(MIN_LATENESS_PENALTY, MAX_LATENESS_PENALTY, random.nextDouble()));
        localSearch.run(lenient);
        if (tour.late() > 0 && lenient.of(tour) <= limit) {
            localSearch.queueChangedAndLate(before);
            localSearch.run(strict);
        }
    }

    private static double between(double from, double to, double share) {
        return from * StrictMath.pow(to / from, share);
    }
}
