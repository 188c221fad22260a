package tourlens.windows.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.method.Budget;
import tourlens.model.Problem;
import tourlens.model.Schedule;

/** Proofs that no tour keeps every window, as sentences. Finding none proves nothing. */
public final class InfeasibilityProofs {
    private static final int MOST_NAMED = 5;

    private final TsptwInstance instance;
    private final ServiceTimeBounds bounds;
    private final Budget budget;
    private final double[] legsOut;
    private final double[] legsIn;
    private final double leastService;

    private InfeasibilityProofs(TsptwInstance instance, ServiceTimeBounds bounds, Budget budget) {
        this.instance = instance;
        this.bounds = bounds;
        this.budget = budget;
        legsOut = instance.shortestLegsOut();
        legsIn = instance.shortestLegsIn();
        leastService = Arrays.stream(instance.service).skip(1).min().orElse(0);
    }

    /** The proofs of the simplest kind that has any, as far as the budget reaches. */
    public static List<String> in(TsptwInstance instance, Budget budget) {
        return ServiceTimeBounds.within(instance, budget)
                .map(bounds -> new InfeasibilityProofs(instance, bounds, budget).simplest())
                .orElse(List.of());
    }

    private List<String> simplest() {
        return Stream.<Supplier<Stream<String>>>of(
                        this::stopsOutOfReach, this::conflictingPairs, this::overloadedPeriod)
                .map(kind -> kind.get().limit(MOST_NAMED).toList())
                .filter(sentences -> !sentences.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private Stream<String> stopsOutOfReach() {
        if (instance.departure > bounds.closes(Problem.DEPOT)) {
            return Stream.of("The depot closes at " + closing(Problem.DEPOT) + ", before the departure.");
        }
        return IntStream.range(1, instance.size)
                .filter(stop -> bounds.earliest[stop] > bounds.latest[stop])
                .mapToObj(this::outOfReach);
    }

    private String outOfReach(int stop) {
        String soonest = instance.moment(bounds.earliest[stop]);
        return bounds.earliest[stop] > bounds.closes(stop)
                ? "Stop " + instance.id(stop) + " closes at " + closing(stop) + ", and cannot be reached before "
                        + soonest + "."
                : "Stop " + instance.id(stop) + " cannot be served before " + soonest
                        + ", too late to be back at the depot by " + closing(Problem.DEPOT) + ".";
    }

    private Stream<String> conflictingPairs() {
        return IntStream.range(1, instance.size)
                .takeWhile(one -> !budget.isOver())
                .boxed()
                .flatMap(one -> IntStream.range(one + 1, instance.size)
                        .filter(other -> rulesOut(one, other) && rulesOut(other, one))
                        .limit(1)
                        .mapToObj(other -> conflict(one, other)));
    }

    private String conflict(int one, int other) {
        String stops = "Stops " + instance.id(one) + " and " + instance.id(other);
        boolean byDepot = bounds.closes(one) >= bounds.closes(Problem.DEPOT)
                && bounds.closes(other) >= bounds.closes(Problem.DEPOT);
        return byDepot
                ? stops + " cannot both be served by one vehicle before the depot closes at " + closing(Problem.DEPOT)
                        + "."
                : stops + " clash: whichever is served first, it is too late for the other.";
    }

    /** A path through other stops has a first leg, a service and a last leg at the least. */
    private boolean rulesOut(int first, int second) {
        double spare = bounds.latest[second] - bounds.earliest[first] - instance.service[first];
        return legsOut[first] + leastService + legsIn[second] > spare && instance.travel(first, second) > spare;
    }

    /** The period that is most overloaded by the stops that must be served within it. */
    private Stream<String> overloadedPeriod() {
        int[] byLatest = IntStream.range(1, instance.size)
                .filter(stop -> Double.isFinite(bounds.latest[stop]))
                .boxed()
                .sorted(Comparator.comparingDouble(stop -> bounds.latest[stop]))
                .mapToInt(Integer::intValue)
                .toArray();
        return Arrays.stream(byLatest)
                .mapToDouble(stop -> bounds.earliest[stop])
                .distinct()
                .takeWhile(from -> !budget.isOver())
                .mapToObj(from -> mostOverloadedFrom(from, byLatest))
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(Period::excess))
                .map(period ->
                        period.stops() + " stops must be served between " + instance.moment(period.from()) + " and "
                                + instance.moment(period.until()) + ", and that takes at least "
                                + instance.duration(period.needed())
                                + ".")
                .stream();
    }

    private record Period(double from, double until, int stops, double needed) {
        double excess() {
            return needed - (until - from);
        }
    }

    private Optional<Period> mostOverloadedFrom(double from, int[] byLatest) {
        Period worst = null;
        double sum = 0;
        double longest = 0;
        int stops = 0;
        for (int stop : byLatest) {
            if (bounds.earliest[stop] >= from) {
                double serviceAndTravel = instance.service[stop] + legsOut[stop];
                sum += serviceAndTravel;
                longest = Math.max(longest, serviceAndTravel);
                // The last stop's service and leg may fall after the period.
                Period period = new Period(from, bounds.latest[stop], ++stops, sum - longest);
                if (period.excess() > (worst == null ? Schedule.TOLERANCE : worst.excess())) {
                    worst = period;
                }
            }
        }
        return Optional.ofNullable(worst);
    }

    private String closing(int stop) {
        return instance.moment(instance.problem.stop(stop).window().end());
    }
}
