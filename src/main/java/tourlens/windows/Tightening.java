package tourlens.windows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import tourlens.method.Budget;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.windows.Trips.Trip;

/**
 * Rules out the trips that cannot be part of a better tour than the one in hand. A tour collects each stop's prize
 * once, so the cheapest of the {@link Walks} plus all prizes is a lower bound, whatever the prizes are. They are tuned
 * by subgradient steps. Unlike the integer model's big constants, this bound feels the windows.
 */
final class Tightening {
    /** Short memories come first, since they are quick and leave few trips for the long ones. */
    private static final List<Integer> MEMORIES = List.of(1, 3, 5, 7, 8);

    private static final long MOST_WORK = 400_000_000;
    private static final int PASSES = 150;
    private static final double FIRST_STRIDE = 1;
    private static final double STRIDE_DECAY = 0.975;
    /** The share of the last direction that is kept, which damps zigzags. */
    private static final double INERTIA = 0.7;
    /** A tour must be better by this much, in the problem's unit. */
    private static final double LEAST_GAIN = 2e-6;
    /** In ticks; far above the rounding in a walk's cost. */
    private static final double ROUNDING = 1e-4;

    private final Trips trips;
    private final Objective objective;
    private final Budget budget;
    private final Set<Trip> inHand;
    private final long[] latest;
    /** The most that a better tour can cost. */
    private final double target;

    private double[] prizes;
    private double bound;
    private long work;

    /** The tour must be punctual. */
    Tightening(Trips trips, Objective objective, Plan tour, Budget budget) {
        this.trips = trips;
        this.objective = objective;
        this.budget = budget;
        inHand = Set.copyOf(trips.along(tour.stops().toArray()));
        double value = objective.of(Schedule.of(trips.day.problem, tour));
        target = (double) trips.ticks.of(value - LEAST_GAIN);
        long lastUseful = objective == Objective.MAKESPAN ? trips.ticks.of(value) : Long.MAX_VALUE;
        latest = Arrays.stream(trips.latest)
                .map(time -> Math.min(time, lastUseful))
                .toArray();
        prizes = Arrays.stream(trips.day.shortestTripsIn())
                .map(trip -> trip * trips.ticks.perUnit())
                .toArray();
        prizes[Problem.DEPOT] = 0;
    }

    /** Passes on lower bounds in the problem's unit. Does nothing where the times are too fine for walks. */
    void run(DoubleConsumer bounds) {
        Walks walks = null;
        for (int remembered : MEMORIES) {
            if (isDone() || !Walks.suit(trips, latest, remembered)) {
                break;
            }
            walks = new Walks(trips, objective, latest, remembered);
            tunePrizes(walks);
            bounds.accept(trips.ticks.time(Math.ceil(bound - ROUNDING)));
            if (!budget.isOver()) {
                ruleOutDearTrips(walks);
            }
            work += walks.work();
        }
        boolean open = bound <= target + ROUNDING && !budget.isOver();
        if (open && walks != null && new Enumeration(walks, prizes, latest, dearestWalk()).rulesOutEveryTour(budget)) {
            bounds.accept(trips.ticks.time(target + 1));
        }
    }

    private void tunePrizes(Walks walks) {
        double[] trial = prizes.clone();
        double[] direction = new double[trial.length];
        double stride = FIRST_STRIDE;
        for (int pass = 0; pass < PASSES && !isDone() && work + walks.work() < MOST_WORK; pass++) {
            double value = walks.cheapest(trial) + Arrays.stream(trial).sum();
            if (value > bound) {
                bound = value;
                prizes = trial.clone();
            }
            int[] visits = walks.visits();
            if (Arrays.stream(visits).skip(1).allMatch(count -> count == 1)) {
                return;
            }
            for (int stop = 1; stop < trial.length; stop++) {
                direction[stop] = INERTIA * direction[stop] + 1 - visits[stop];
            }
            double squares = Arrays.stream(direction).map(part -> part * part).sum();
            double step = stride * (target + 1 - value) / Math.max(1, squares);
            Arrays.setAll(trial, stop -> trial[stop] + step * direction[stop]);
            stride *= STRIDE_DECAY;
        }
    }

    private void ruleOutDearTrips(Walks walks) {
        Map<Trip, Double> through = walks.cheapestThrough(prizes);
        double dearest = dearestWalk();
        trips.ruleOut(trip -> !inHand.contains(trip) && through.getOrDefault(trip, Double.POSITIVE_INFINITY) > dearest);
    }

    /** The most that a better tour can cost as a walk, with every prize taken off. */
    private double dearestWalk() {
        return target + ROUNDING - Arrays.stream(prizes).sum();
    }

    private boolean isDone() {
        return bound > target + ROUNDING || work >= MOST_WORK || budget.isOver();
    }
}
