package tourlens.windows;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.model.Problem;
import tourlens.model.Schedule;

/** Proofs that no tour keeps every window, as sentences. Finding none proves nothing. */
final class Obstacles {
    private static final int MOST_NAMED = 5;

    private final Day day;
    private final Reach reach;
    private final double[] tripsOut;
    private final double[] tripsIn;
    private final double leastService;

    private Obstacles(Day day) {
        this.day = day;
        reach = new Reach(day);
        tripsOut = day.shortestTripsOut();
        tripsIn = day.shortestTripsIn();
        leastService = Arrays.stream(day.service).skip(1).min().orElse(0);
    }

    /** The plainest kind of proof that there is. */
    static List<String> in(Day day) {
        Obstacles obstacles = new Obstacles(day);
        return Stream.<Supplier<Stream<String>>>of(
                        obstacles::stopsOutOfReach, obstacles::clashingPairs, obstacles::crowdedPeriod)
                .map(kind -> kind.get().limit(MOST_NAMED).toList())
                .filter(sentences -> !sentences.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private Stream<String> stopsOutOfReach() {
        if (day.departure > reach.closes(Problem.DEPOT)) {
            return Stream.of("The depot closes at " + closing(Problem.DEPOT) + ", before the departure.");
        }
        return IntStream.range(1, day.size)
                .filter(stop -> reach.earliest[stop] > reach.latest[stop])
                .mapToObj(this::outOfReach);
    }

    private String outOfReach(int stop) {
        String soonest = day.moment(reach.earliest[stop]);
        return reach.earliest[stop] > reach.closes(stop)
                ? "Stop " + day.id(stop) + " closes at " + closing(stop) + ", and cannot be reached before " + soonest
                        + "."
                : "Stop " + day.id(stop) + " cannot be served before " + soonest
                        + ", too late to be back at the depot by " + closing(Problem.DEPOT) + ".";
    }

    private Stream<String> clashingPairs() {
        return IntStream.range(1, day.size).boxed().flatMap(one -> IntStream.range(one + 1, day.size)
                .filter(other -> rulesOut(one, other) && rulesOut(other, one))
                .limit(1)
                .mapToObj(other -> "Stops " + day.id(one) + " and " + day.id(other)
                        + " clash: whichever is served first, it is too late for the other."));
    }

    /** A way through other stops has a first trip, a service and a last trip at the least. */
    private boolean rulesOut(int first, int second) {
        double spare = reach.latest[second] - reach.earliest[first] - day.service[first];
        return tripsOut[first] + leastService + tripsIn[second] > spare && day.travel(first, second) > spare;
    }

    /** The period that is most overfilled by the stops that must be served within it. */
    private Stream<String> crowdedPeriod() {
        int[] byLatest = IntStream.range(1, day.size)
                .filter(stop -> Double.isFinite(reach.latest[stop]))
                .boxed()
                .sorted(Comparator.comparingDouble(stop -> reach.latest[stop]))
                .mapToInt(Integer::intValue)
                .toArray();
        return Arrays.stream(byLatest)
                .mapToDouble(stop -> reach.earliest[stop])
                .distinct()
                .mapToObj(from -> mostCrowdedFrom(from, byLatest))
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(Period::excess))
                .map(period -> period.stops() + " stops must be served between " + day.moment(period.from()) + " and "
                        + day.moment(period.until()) + ", and that takes at least " + day.duration(period.needed())
                        + ".")
                .stream();
    }

    private record Period(double from, double until, int stops, double needed) {
        double excess() {
            return needed - (until - from);
        }
    }

    private Optional<Period> mostCrowdedFrom(double from, int[] byLatest) {
        Period worst = null;
        double sum = 0;
        double longest = 0;
        int stops = 0;
        for (int stop : byLatest) {
            if (reach.earliest[stop] >= from) {
                double leg = day.service[stop] + tripsOut[stop];
                sum += leg;
                longest = Math.max(longest, leg);
                // The last stop's service and trip may fall after the period.
                Period period = new Period(from, reach.latest[stop], ++stops, sum - longest);
                if (period.excess() > (worst == null ? Schedule.TOLERANCE : worst.excess())) {
                    worst = period;
                }
            }
        }
        return Optional.ofNullable(worst);
    }

    private String closing(int stop) {
        return day.moment(day.problem.stop(stop).window().end());
    }
}
