package tourlens.streets;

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

/** The quickest drives between all of a route's stops. */
final class DriveTimes {
    /** Between a stop and its street: 15 km/h. */
    private static final double OFF_STREET_METRES_PER_SECOND = 15 / 3.6;

    private final List<Position> places;
    private final List<Optional<Anchor>> anchors;
    private final int size;

    /** Row by row; infinite where the streets give no answer. */
    private final double[] drives;

    /** At least one of the places has an anchor. */
    DriveTimes(StreetGraph graph, List<Position> places, List<Optional<Anchor>> anchors) {
        this.places = places;
        this.anchors = anchors;
        size = places.size();
        drives = new double[size * size];
        Anchor any = anchors.stream().flatMap(Optional::stream).findFirst().orElseThrow();
        Arrays.fill(drives, Double.POSITIVE_INFINITY);
        int workers = Runtime.getRuntime().availableProcessors();
        IntStream.range(0, workers).parallel().forEach(worker -> {
            QuickestDrives search = new QuickestDrives(graph, any);
            for (int from = worker; from < size; from += workers) {
                fill(search, from, false);
            }
        });
        // The depot is often far away: one search back from it spares every other search the trip there.
        fill(new QuickestDrives(graph, any), Problem.DEPOT, true);
    }

    private void fill(QuickestDrives search, int stop, boolean backwards) {
        if (isLost(stop)) {
            return;
        }
        Anchor source = anchors.get(stop).orElseThrow();
        search.startAt(source, backwards);
        for (int other = 1; other < size; other++) {
            if (!isLost(other)) {
                Anchor target = anchors.get(other).orElseThrow();
                double offStreet = (source.metres() + target.metres()) / OFF_STREET_METRES_PER_SECOND;
                drives[backwards ? other * size + stop : stop * size + other] =
                        places.get(stop).equals(places.get(other)) ? 0 : search.secondsTo(target) + offStreet;
            }
        }
    }

    /** The stops that have no drive to or from the stop which is connected best. */
    IntPredicate unreachable() {
        BiPredicate<Integer, Integer> linked = (one, other) -> one.equals(other)
                || (Double.isFinite(drives[one * size + other]) && Double.isFinite(drives[other * size + one]));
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

    /** Fills the gaps in place, since the times may take much of the heap; ask for {@link #unreachable} first. */
    TravelMatrix withGapsFrom(TravelMatrix estimates) {
        for (int cell = 0; cell < drives.length; cell++) {
            if (Double.isInfinite(drives[cell])) {
                drives[cell] = estimates.between(cell / size, cell % size);
            }
        }
        return TravelMatrix.wrapping(size, drives, TravelTimes.Origin.STREETS);
    }

    private boolean isLost(int stop) {
        return anchors.get(stop).isEmpty();
    }
}
