package tourlens.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import tourlens.method.Budget;
import tourlens.method.Run;
import tourlens.model.TravelMatrix;

/** Looks for the zone order with the least expected score against a panel of simulated drivers. */
final class Consensus {
    private static final int FEWEST_DRIVERS = 16;
    private static final long MOST_OPTIONS = 8_000_000;
    private static final int EVALUATIONS = 1500;
    private static final long MOST_WORK = 150_000_000;
    private static final int READINGS_TRIED = 4;

    // A smaller gain is more likely a quirk of the panel than of drivers.
    private static final double LEAST_GAIN = 0.005;

    private final Panel panel;
    private final StopPaths paths;
    private final Budget budget;
    private final Narrator narrator;
    private int[] best;
    private double score;
    private long work;

    private Consensus(int[] start, Panel panel, StopPaths paths, Budget budget, Narrator narrator) {
        this.panel = panel;
        this.paths = paths;
        this.budget = budget;
        this.narrator = narrator;
        best = start;
        score = panel.expectedScore(paths.along(start));
    }

    static int[] find(Forecast forecast, StopPaths paths, TravelMatrix times, Run run, Narrator narrator) {
        int[] start = forecast.likeliestSteps(run.budget());
        Budget budget = run.budget().share(0.5).byWork();
        long affordable = 2 * MOST_OPTIONS / start.length / start.length;
        int wanted = run.settings().count(DriverMethod.DRIVERS);
        int drivers = affordable < FEWEST_DRIVERS ? 0 : (int) Math.min(wanted, affordable);
        List<int[]> simulated = new ArrayList<>();
        List<int[]> tours = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(run.seed());
        while (simulated.size() < drivers && !budget.isOver()) {
            int[] order = forecast.simulate((simulated.size() + 0.5) / drivers, random, budget);
            simulated.add(order);
            tours.add(paths.along(order));
        }
        if (simulated.isEmpty() || budget.isOver()) {
            narrator.unsimulated(start);
            return start;
        }
        Panel panel = new Panel(tours, times);
        Consensus consensus = new Consensus(start, panel, paths, budget, narrator);
        narrator.simulated(drivers, start, consensus.score);
        forecast.likelyReadings(READINGS_TRIED)
                .forEach(reading -> consensus.offer(reading.order(), "Took a reading as it stands"));
        simulated.forEach(order -> consensus.offer(order, "Took a simulated driver's order"));
        consensus.improve();
        return consensus.best;
    }

    /** Short stretches first, since the work may run out. */
    private void improve() {
        double before;
        do {
            before = score;
            for (int span = 2; span <= best.length; span++) {
                for (int from = 0; from + span <= best.length && hasWorkLeft(); from++) {
                    offer(reversed(from, span), "Reversed " + span + " zones");
                    if (span > 2) {
                        offer(rotated(from, span, 1), "Put off a zone");
                        offer(rotated(from, span, span - 1), "Brought a zone forward");
                    }
                }
            }
        } while (score < before);
    }

    private void offer(int[] order, String change) {
        if (!hasWorkLeft()) {
            return;
        }
        work += panel.work();
        int[] tour = paths.along(order);
        double expected = panel.expectedScore(tour);
        if (expected < score * (1 - LEAST_GAIN) && !panel.isOpposedBy(tour)) {
            narrator.improved(change, best, order, expected);
            best = order;
            score = expected;
        }
    }

    private boolean hasWorkLeft() {
        return budget.spent(work, Math.min(MOST_WORK, EVALUATIONS * panel.work())) < 1;
    }

    private int[] reversed(int from, int span) {
        int[] order = best.clone();
        for (int index = 0; index < span; index++) {
            order[from + index] = best[from + span - 1 - index];
        }
        return order;
    }

    private int[] rotated(int from, int span, int shift) {
        int[] order = best.clone();
        for (int index = 0; index < span; index++) {
            order[from + index] = best[from + (index + shift) % span];
        }
        return order;
    }
}
