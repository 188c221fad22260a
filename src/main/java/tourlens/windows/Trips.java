package tourlens.windows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tourlens.model.Problem;

/** The trips that an exact solve must consider, and the windows narrowed to what can be reached. Times are in ticks. */
final class Trips {
    final Day day;
    final Ticks ticks;
    /** When service can start, from the departure. The depot's are the times of return. */
    final long[] earliest;

    final long[] latest;
    private final List<Trip> possible = new ArrayList<>();

    /** The leg is the travel and the service before it. */
    record Trip(int from, int to, long travel, long leg) {}

    /** Every stop must be within reach. */
    Trips(Day day) {
        this.day = day;
        Reach reach = new Reach(day);
        double horizon = horizon();
        ticks = Ticks.suiting(day, horizon);
        earliest = new long[day.size];
        latest = new long[day.size];
        for (int stop = 0; stop < day.size; stop++) {
            earliest[stop] = ticks.of(reach.earliest[stop] - day.departure);
            latest[stop] = ticks.of(Math.min(horizon, reach.latest[stop] - day.departure));
        }
        for (int from = 0; from < day.size; from++) {
            for (int to = 0; to < day.size; to++) {
                Trip trip = between(from, to);
                if (from != to && earliest[from] + trip.leg() <= latest[to] && !hasStopBetween(from, to)) {
                    possible.add(trip);
                }
            }
        }
    }

    List<Trip> possible() {
        return List.copyOf(possible);
    }

    void ruleOut(Predicate<Trip> useless) {
        possible.removeIf(useless);
    }

    /** The trips of a tour, in order, from the depot and back to it. */
    List<Trip> along(int[] dropOffs) {
        return IntStream.rangeClosed(0, dropOffs.length)
                .mapToObj(index -> between(
                        index == 0 ? Problem.DEPOT : dropOffs[index - 1],
                        index == dropOffs.length ? Problem.DEPOT : dropOffs[index]))
                .toList();
    }

    /** When service starts after a trip, given when it started before. */
    long startAfter(Trip trip, long start) {
        return Math.max(earliest[trip.to()], start + trip.leg());
    }

    private Trip between(int from, int to) {
        long travel = ticks.of(day.travel(from, to));
        return new Trip(from, to, travel, ticks.of(day.service[from]) + travel);
    }

    /** No tour lasts longer. */
    private double horizon() {
        double horizon = Arrays.stream(day.opens).max().orElseThrow() - day.departure + 1;
        for (int stop = 0; stop < day.size; stop++) {
            int from = stop;
            horizon += IntStream.range(0, day.size)
                    .mapToDouble(to -> day.leg(from, to))
                    .max()
                    .orElseThrow();
        }
        return horizon;
    }

    private boolean hasStopBetween(int from, int to) {
        for (int stop = 1; stop < day.size; stop++) {
            if (stop != from && stop != to && mustPrecede(from, stop) && mustPrecede(stop, to)) {
                return true;
            }
        }
        return false;
    }

    private boolean mustPrecede(int first, int second) {
        return first == Problem.DEPOT
                || second == Problem.DEPOT
                || earliest[second] + ticks.of(day.service[second]) > latest[first];
    }
}
