package tourlens.traffic.best;

import java.util.SplittableRandom;
import tourlens.method.Budget;
import tourlens.method.Mark;
import tourlens.method.Phase;
import tourlens.method.Step;
import tourlens.method.Steps;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.search.SegmentExchange;

/** Iterated local search on the true times: descend, then perturb a part of the tour and descend again. */
public final class IteratedLocalSearch {
    static final Phase DESCEND = new Phase("descend", "Descend");
    static final Phase SHAKE = new Phase("shake", "Shake");

    private static final int LONGEST_PERTURBED_SEGMENT = 25;
    /** The usual loss that is accepted at the start, in mean legs. */
    private static final double TEMPERATURE = 0.15;
    /** A little lateness is accepted between perturbations, since it often lies between two feasible tours. */
    private static final double LATENESS_WEIGHT = 5;
    /** After this many perturbations per stop without a gain, the tour is reversed: no small move can do that. */
    private static final int STALL_LIMIT_PER_STOP = 5;

    private final Problem problem;
    private final SearchTour tour;
    private final LocalSearch localSearch;
    private final Budget budget;
    private final long allowedWork;
    private final SplittableRandom random;
    private int[] best;
    private TourCost bestCost;

    /** The work is counted in travel times looked up. */
    IteratedLocalSearch(Problem problem, int[] start, long seed, Budget budget, long allowedWork) {
        this.problem = problem;
        this.tour = new SearchTour(problem, start);
        this.localSearch = new LocalSearch(tour, problem.matrix());
        this.budget = budget;
        this.allowedWork = allowedWork;
        this.random = new SplittableRandom(seed);
        this.best = start;
        this.bestCost = tour.cost();
    }

    /** A good tour from a short, unwatched search. */
    public static int[] quickTour(Problem problem, long seed, Budget budget) {
        int[] start =
                InitialTour.best(InitialTour.all(problem, seed, budget)).route().toArray();
        long work = Math.min(usualWork(problem) / 8, 2_000_000);
        IteratedLocalSearch search = new IteratedLocalSearch(problem, start, seed, budget.byWork(), work);
        search.descend(Steps.UNWATCHED);
        return search.iterate(Steps.UNWATCHED);
    }

    static long usualWork(Problem problem) {
        long size = problem.size();
        return Math.min(250 * size * size * size, 30_000_000);
    }

    void descend(Steps steps) {
        localSearch.queueAll();
        while (localSearch.improve(this::mustStop)) {
            keepAsBest(DESCEND, "Reordered stops for the hours they are driven at", steps);
        }
        report(DESCEND, mustStop() ? "Stopped early" : "No nearby move gains any more", steps);
    }

    /** Returns the best tour once the budget is spent. */
    int[] iterate(Steps steps) {
        int[] current = best;
        TourCost currentCost = bestCost;
        TourCost bestSinceReversal = bestCost;
        double meanLeg = bestCost.drive() / problem.size();
        long perturbations = 0;
        long withoutGain = 0;
        while (problem.size() > 2 && !mustStop()) {
            perturbations++;
            boolean reverse = ++withoutGain > (long) STALL_LIMIT_PER_STOP * problem.size();
            perturbAndDescend(reverse);
            TourCost cost = tour.cost();
            if (cost.beats(bestCost)) {
                keepAsBest(SHAKE, "Shake " + perturbations + " led to a better tour", steps);
            }
            if (reverse || cost.beats(bestSinceReversal)) {
                bestSinceReversal = cost;
                withoutGain = 0;
            }
            double temperature = TEMPERATURE * meanLeg * Math.max(0, 1 - spent());
            if (reverse
                    || penalisedCost(cost)
                            <= penalisedCost(currentCost) - temperature * StrictMath.log(1 - random.nextDouble())) {
                current = tour.order();
                currentCost = cost;
            } else {
                tour.reset(current);
            }
        }
        report(SHAKE, "Kept the best of " + perturbations + " shakes", steps);
        return best;
    }

    private void perturbAndDescend(boolean reverse) {
        if (reverse) {
            localSearch.apply(SegmentExchange.reversing(1, tour.end() - 1));
            localSearch.queueAll();
        } else {
            localSearch.apply(randomMove());
            localSearch.apply(randomMove());
        }
        localSearch.queueMissedWindows();
        boolean improving = true;
        while (improving) {
            improving = localSearch.improve(this::mustStop);
        }
    }

    private SegmentExchange randomMove() {
        int dropOffs = tour.end() - 1;
        int length = random.nextInt(2, Math.min(dropOffs, 2 * LONGEST_PERTURBED_SEGMENT) + 1);
        int first = random.nextInt(1, dropOffs - length + 2);
        return new SegmentExchange(
                first,
                first + random.nextInt(1, length),
                first + length - 1,
                random.nextBoolean(),
                random.nextBoolean());
    }

    private double penalisedCost(TourCost cost) {
        return bestCost.late() > 0 ? cost.late() : cost.finish() + LATENESS_WEIGHT * cost.late();
    }

    private void keepAsBest(Phase phase, String what, Steps steps) {
        int[] before = best;
        TourCost worse = bestCost;
        best = tour.order();
        bestCost = tour.cost();
        steps.add(() -> step(phase, what + ": " + bestCost.gainOn(worse, problem.unit()) + ".")
                .marking(Mark.changes(Plan.tour(before), Plan.tour(best))));
    }

    private void report(Phase phase, String what, Steps steps) {
        steps.add(() -> step(phase, what + ": the tour takes " + bestCost.inWords(problem.unit()) + "."));
    }

    private Step step(Phase phase, String sentence) {
        return bestCost.measure(Step.of(phase, sentence, Plan.tour(best)));
    }

    private double spent() {
        return budget.spent(tour.work(), allowedWork);
    }

    private boolean mustStop() {
        return spent() >= 1;
    }
}
