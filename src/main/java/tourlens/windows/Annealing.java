package tourlens.windows;

import java.util.SplittableRandom;
import tourlens.search.Effort;

/**
 * Iterated descent in rounds. Each round starts hot, taking worse tours readily, and cools; the best tour borrows from
 * it along the way. If the best tour is late, lateness is minimised first.
 */
final class Annealing {
    private static final int SHAKES_PER_STOP = 15;
    private static final int SHAKES_BETWEEN_BORROWING = 25;
    // Temperatures are in mean trips.
    private static final double HOTTEST_START = 2;
    private static final double COOLEST_START = 0.2;
    private static final double END = 0.03;
    private static final double CHEAPEST_LATENESS = 0.2;
    private static final double DEAREST_LATENESS = 10;

    private final Objective objective;
    private final Prices strict;
    private final Incumbent incumbent;
    private final Effort effort;
    private final SplittableRandom random;
    private final Tour tour;
    private final Descent descent;
    private final Shaker shaker;

    Annealing(Day day, Objective objective, Incumbent incumbent, Effort effort, SplittableRandom random) {
        this.objective = objective;
        this.incumbent = incumbent;
        this.effort = effort;
        this.random = random;
        strict = Prices.strict(objective);
        Tour.Lateness lateness = incumbent.isLate() ? Tour.Lateness.CARRIED : Tour.Lateness.OVERRUN;
        tour = new Tour(day, lateness, incumbent.dropOffs(), effort);
        descent = new Descent(tour, effort);
        shaker = new Shaker(tour, descent, random);
    }

    void run() {
        descent.wakeLate();
        descent.wakeAll();
        descent.run(strict);
        incumbent.offer(tour);
        while (!effort.isOver()) {
            tour.become(incumbent.dropOffs());
            round();
        }
    }

    private void round() {
        double meanTrip = tour.travel() / tour.day.size;
        double first = between(COOLEST_START, HOTTEST_START, random.nextDouble());
        double spentBefore = effort.spent();
        int shakes = SHAKES_PER_STOP * tour.day.size;
        for (int shake = 1; shake <= shakes && !effort.isOver(); shake++) {
            // A round that the budget will cut short must still end cold.
            double done = Math.max((double) shake / shakes, (effort.spent() - spentBefore) / (1 - spentBefore));
            step(meanTrip * between(first, END, done));
            if (shake % SHAKES_BETWEEN_BORROWING == 0) {
                incumbent.borrowFrom(tour.dropOffs());
            }
        }
        incumbent.borrowFrom(tour.dropOffs());
    }

    private void step(double temperature) {
        int[] before = tour.dropOffs();
        double allowance = -temperature * StrictMath.log(1 - random.nextDouble());
        double lateBefore = tour.late();
        double limit = strict.of(tour) + allowance;
        shake();
        if (tour.lateness == Tour.Lateness.CARRIED) {
            descent.run(strict);
        } else {
            descendThroughLateness(before, limit);
        }
        // Where no tour is punctual, the way to less lateness may lead through more.
        boolean slightlyLater = lateBefore > 0
                && tour.late() > lateBefore + Incumbent.SAME_LATENESS
                && tour.late() <= lateBefore + allowance;
        if (slightlyLater || strict.of(tour) <= limit) {
            incumbent.offer(tour);
        } else {
            tour.become(before);
        }
    }

    private void shake() {
        if (tour.late() > 0 && random.nextBoolean()) {
            shaker.shakeLate();
        } else if (objective == Objective.MAKESPAN && random.nextBoolean()) {
            shaker.shakeEnd();
        } else {
            shaker.shakeAnywhere();
        }
    }

    /** Punctual tours are often linked only by late ones, so lateness is cheap at first. */
    private void descendThroughLateness(int[] before, double limit) {
        Prices lenient = strict.withLate(between(CHEAPEST_LATENESS, DEAREST_LATENESS, random.nextDouble()));
        descent.run(lenient);
        if (tour.late() > 0 && lenient.of(tour) <= limit) {
            descent.wakeSuspects(before);
            descent.run(strict);
        }
    }

    private static double between(double from, double to, double share) {
        return from * StrictMath.pow(to / from, share);
    }
}
