package tourlens.streets.routing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

/** The time and the length of the quickest way between every two stops. */
final class LegMatrix {
    /** How much longer than the straight line a way is taken to be where the streets give none. */
    private static final double CIRCUITY = 1.3;

    private final TravelProfile profile;
    private final List<Position> places;
    private final List<Optional<Snap>> snaps;
    private final int size;

    // Row by row; the seconds are infinite where the streets give no answer.
    private final double[] seconds;
    private final double[] metres;

    LegMatrix(StreetGraph graph, List<Position> places, List<Optional<Snap>> snaps) {
        this.profile = graph.profile();
        this.places = places;
        this.snaps = snaps;
        size = places.size();
        seconds = new double[size * size];
        metres = new double[size * size];
        Arrays.fill(seconds, Double.POSITIVE_INFINITY);
        int workers = Runtime.getRuntime().availableProcessors();
        IntStream.range(0, workers).parallel().forEach(worker -> {
            DijkstraOneToMany search = new DijkstraOneToMany(graph.forward());
            for (int from = worker; from < size; from += workers) {
                fill(search, from, false);
            }
        });
        // The depot is often far away: one search back from it spares every other search the way there.
        fill(new DijkstraOneToMany(graph.backward()), Problem.DEPOT, true);
    }

    private void fill(DijkstraOneToMany search, int stop, boolean backwards) {
        if (isLost(stop)) {
            return;
        }
        Snap source = snaps.get(stop).orElseThrow();
        search.startAt(source);
        for (int other = 1; other < size; other++) {
            int cell = backwards ? other * size + stop : stop * size + other;
            if (places.get(stop).equals(places.get(other))) {
                seconds[cell] = 0;
            } else if (!isLost(other)) {
                Snap target = snaps.get(other).orElseThrow();
                double offStreet = source.metres() + target.metres();
                seconds[cell] = search.secondsTo(target) + profile.offStreetSeconds(offStreet);
                metres[cell] = Double.isFinite(seconds[cell]) ? search.metres() + offStreet : 0;
            }
        }
    }

    /** The stops that have no way to or from the stop which is connected best. */
    IntPredicate unreachable() {
        BiPredicate<Integer, Integer> linked = (one, other) -> one.equals(other)
                || (Double.isFinite(seconds[one * size + other]) && Double.isFinite(seconds[other * size + one]));
        int hub = Problem.DEPOT;
        long most = 0;
        for (int stop = 0; stop < size && 2 * most <= size; stop++) {
            int candidate = stop;
            long links = IntStream.range(0, size)
                    .filter(other -> linked.test(candidate, other))
                    .count();
            if (!isLost(stop) && links > most) {
                hub = stop;
                most = links;
            }
        }
        int best = hub;
        return stop -> !isLost(stop) && !linked.test(best, stop);
    }

    /**
     * Fills the gaps in place, since the matrices may take much of the heap; ask for {@link #unreachable} first.
     *
     * @param estimates times of driving, which a bicycle or a walker does not beat
     */
    void fillGaps(TravelMatrix estimates) {
        for (int cell = 0; cell < seconds.length; cell++) {
            if (Double.isInfinite(seconds[cell])) {
                metres[cell] = CIRCUITY * places.get(cell / size).metresTo(places.get(cell % size));
                double slow = profile == TravelProfile.VAN ? 0 : profile.offStreetSeconds(metres[cell]);
                seconds[cell] = Math.max(slow, estimates.between(cell / size, cell % size));
            }
        }
    }

    TravelMatrix times() {
        return TravelMatrix.wrapping(size, seconds, TravelTimes.Origin.STREETS);
    }

    TravelMatrix distances() {
        return TravelMatrix.wrapping(size, metres, TravelTimes.Origin.STREETS);
    }

    private boolean isLost(int stop) {
        return snaps.get(stop).isEmpty();
    }
}
