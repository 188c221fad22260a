package tourlens.traffic;

import java.util.SplittableRandom;
import tourlens.method.Budget;
import tourlens.method.Mark;
import tourlens.method.Phase;
import tourlens.method.Step;
import tourlens.method.Steps;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.search.SegmentExchange;

/** Local search on the true times: descend, then shake a part of the tour and descend again, keeping the best. */
final class IteratedSearch {
    static final Phase DESCEND = new Phase("descend", "Descend");
    static final Phase SHAKE = new Phase("shake", "Shake");

    private static final int LONGEST_SHAKEN_STRETCH = 25;
    /** The usual loss that is accepted at the start, in mean trips. */
    private static final double TEMPERATURE = 0.15;
    /** Between shakes a little lateness is borne, since it often lies between two punctual tours. */
    private static final double LATENESS_WEIGHT = 5;
    /** After this many fruitless shakes for each stop, the tour is turned round: no small move can do that. */
    private static final int PATIENCE_PER_STOP = 5;

    private final Problem problem;
    private final TimedTour tour;
    private final Descent descent;
    private final Budget budget;
    private final long allowedWork;
    private final SplittableRandom random;
    private int[] best;
    private Outcome bestOutcome;

    /** The work is counted in travel times looked up. */
    IteratedSearch(Problem problem, int[] start, long seed, Budget budget, long allowedWork) {
        this.problem = problem;
        this.tour = new TimedTour(problem, start);
        this.descent = new Descent(tour, problem.matrix());
        this.budget = budget;
        this.allowedWork = allowedWork;
        this.random = new SplittableRandom(seed);
        this.best = start;
        this.bestOutcome = tour.outcome();
    }

    /** A good tour from a short, unwatched search. */
    static int[] quickTour(Problem problem, long seed, Budget budget) {
        int[] start =
                CheapStart.best(CheapStart.all(problem, seed, budget)).route().toArray();
        long work = Math.min(usualWork(problem) / 8, 2_000_000);
        IteratedSearch search = new IteratedSearch(problem, start, seed, budget.byWork(), work);
        search.descend(Steps.UNWATCHED);
        return search.shake(Steps.UNWATCHED);
    }

    static long usualWork(Problem problem) {
        long size = problem.size();
        return Math.min(250 * size * size * size, 30_000_000);
    }

    void descend(Steps steps) {
        descent.wakeAll();
        while (descent.improve(this::mustStop)) {
            keepAsBest(DESCEND, "Reordered stops for the hours they are driven at", steps);
        }
        report(DESCEND, mustStop() ? "Stopped early" : "No nearby move gains any more", steps);
    }

    /** Returns the best tour once the budget is spent. */
    int[] shake(Steps steps) {
        int[] current = best;
        Outcome currentOutcome = bestOutcome;
        Outcome bestSinceTurn = bestOutcome;
        double meanTrip = bestOutcome.drive() / problem.size();
        long shakes = 0;
        long fruitless = 0;
        while (problem.size() > 2 && !mustStop()) {
            shakes++;
            boolean turn = ++fruitless > (long) PATIENCE_PER_STOP * problem.size();
            shakeAndSettle(turn);
            Outcome outcome = tour.outcome();
            if (outcome.beats(bestOutcome)) {
                keepAsBest(SHAKE, "Shake " + shakes + " led to a better tour", steps);
            }
            if (turn || outcome.beats(bestSinceTurn)) {
                bestSinceTurn = outcome;
                fruitless = 0;
            }
            double heat = TEMPERATURE * meanTrip * Math.max(0, 1 - spent());
            if (turn || energy(outcome) <= energy(currentOutcome) - heat * StrictMath.log(1 - random.nextDouble())) {
                current = tour.order();
                currentOutcome = outcome;
            } else {
                tour.become(current);
            }
        }
        report(SHAKE, "Kept the best of " + shakes + " shakes", steps);
        return best;
    }

    private void shakeAndSettle(boolean turn) {
        if (turn) {
            descent.make(SegmentExchange.reversing(1, tour.end() - 1));
            descent.wakeAll();
        } else {
            descent.make(randomMove());
            descent.make(randomMove());
        }
        descent.wakeMissedWindows();
        boolean improving = true;
        while (improving) {
            improving = descent.improve(this::mustStop);
        }
    }

    private SegmentExchange randomMove() {
        int dropOffs = tour.end() - 1;
        int length = random.nextInt(2, Math.min(dropOffs, 2 * LONGEST_SHAKEN_STRETCH) + 1);
        int first = random.nextInt(1, dropOffs - length + 2);
        return new SegmentExchange(
                first,
                first + random.nextInt(1, length),
                first + length - 1,
                random.nextBoolean(),
                random.nextBoolean());
    }

    private double energy(Outcome outcome) {
        return bestOutcome.late() > 0 ? outcome.late() : outcome.finish() + LATENESS_WEIGHT * outcome.late();
    }

    private void keepAsBest(Phase phase, String what, Steps steps) {
        int[] before = best;
        Outcome worse = bestOutcome;
        best = tour.order();
        bestOutcome = tour.outcome();
        steps.add(() -> step(phase, what + ": " + bestOutcome.gainOn(worse, problem.unit()) + ".")
                .marking(Mark.changes(Plan.tour(before), Plan.tour(best))));
    }

    private void report(Phase phase, String what, Steps steps) {
        steps.add(() -> step(phase, what + ": the tour takes " + bestOutcome.inWords(problem.unit()) + "."));
    }

    private Step step(Phase phase, String sentence) {
        return bestOutcome.measure(Step.of(phase, sentence, Plan.tour(best)));
    }

    private double spent() {
        return budget.spent(tour.work(), allowedWork);
    }

    private boolean mustStop() {
        return spent() >= 1;
    }
}
