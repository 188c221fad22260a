package tourlens.traffic.auxiliary;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.clustering.DoublePoint;
import org.hipparchus.clustering.KMeansPlusPlusClusterer;
import org.hipparchus.clustering.MultiKMeansPlusPlusClusterer;
import org.hipparchus.clustering.distance.EuclideanDistance;
import org.hipparchus.random.Well19937c;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.traffic.times.PlaneProjection;

/**
 * A service area divided into zones: each place belongs to the nearest centre. Stored in models.
 *
 * @param eastScale what a longitude is multiplied by to lie on the centres' plane
 * @param places where the stops lie by id, for a history without coordinates; otherwise empty
 */
record Territory(List<Position> centres, double eastScale, Map<String, Position> places) {
    private static final int CLUSTERING_TRIES = 5;
    private static final int CLUSTERING_ROUNDS = 50;
    /** The share by which distances on an embedded plane may miss a route's times. */
    private static final double MOST_MISFIT = 0.5;

    Territory {
        centres = List.copyOf(centres);
        places = Collections.unmodifiableMap(new TreeMap<>(places));
        boolean finite = Stream.concat(centres.stream(), places.values().stream())
                .allMatch(place -> Double.isFinite(place.x() + place.y()));
        if (!finite || !(eastScale > 0 && eastScale <= 1)) {
            throw new IllegalArgumentException("A territory needs finite places and a scale above 0 and up to 1");
        }
    }

    /** The same plane, divided by k-means of the given customers. There must be at least that many different ones. */
    Territory dividedInto(int zones, List<Position> customers, long seed) {
        List<DoublePoint> points = customers.stream()
                .map(place -> new DoublePoint(new double[] {place.x(), place.y()}))
                .toList();
        KMeansPlusPlusClusterer<DoublePoint> once =
                new KMeansPlusPlusClusterer<>(zones, CLUSTERING_ROUNDS, new EuclideanDistance(), new Well19937c(seed));
        List<Position> found = new MultiKMeansPlusPlusClusterer<>(once, CLUSTERING_TRIES)
                .cluster(points).stream()
                        .map(cluster -> cluster.getCenter().getPoint())
                        .map(centre -> new Position(centre[0], centre[1]))
                        .sorted(Comparator.comparingDouble(Position::x).thenComparingDouble(Position::y))
                        .toList();
        return new Territory(found, eastScale, places);
    }

    /** Every stop on the centres' plane; empty if the route has nothing that ties it to this territory. */
    Optional<List<Position>> locate(Problem problem) {
        if (places.isEmpty()) {
            return PlaneProjection.hasCoordinates(problem)
                    ? Optional.of(PlaneProjection.coordinates(problem, eastScale))
                    : Optional.empty();
        }
        List<Integer> known = IntStream.range(0, problem.size())
                .filter(stop -> places.containsKey(problem.stop(stop).id()))
                .boxed()
                .toList();
        if (2 * known.size() < problem.size()) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, problem.size())
                .mapToObj(stop -> known.contains(stop) ? problem.stop(stop) : nearest(known, stop, problem))
                .map(stop -> Objects.requireNonNull(places.get(stop.id())))
                .toList());
    }

    /** Whether a route that {@link #locate} has placed seems to lie here, and not in another area with the same ids. */
    boolean resembles(Problem problem, List<Position> located) {
        return places.isEmpty() ? isNearTheZones(located) : explainsTheTimes(problem, located);
    }

    private boolean isNearTheZones(List<Position> located) {
        double width = centres.stream()
                .flatMapToDouble(centre -> centres.stream().mapToDouble(centre::distanceTo))
                .max()
                .orElse(0);
        long near = located.stream()
                .filter(place -> place.distanceTo(centres.get(zoneOf(place))) <= width)
                .count();
        return 2 * near >= located.size();
    }

    private static boolean explainsTheTimes(Problem problem, List<Position> located) {
        double times = 0;
        double misfit = 0;
        for (int from = 0; from < problem.size(); from++) {
            for (int to = 0; to < problem.size(); to++) {
                double time = problem.matrix().between(from, to);
                times += time;
                misfit += Math.abs(located.get(from).distanceTo(located.get(to)) - time);
            }
        }
        return misfit <= MOST_MISFIT * times;
    }

    int zoneOf(Position place) {
        int nearest = 0;
        for (int zone = 1; zone < centres.size(); zone++) {
            if (place.distanceTo(centres.get(zone)) < place.distanceTo(centres.get(nearest))) {
                nearest = zone;
            }
        }
        return nearest;
    }

    /** The number of these customers in each zone. */
    double[] counts(List<Position> customers) {
        double[] counts = new double[centres.size()];
        customers.forEach(place -> counts[zoneOf(place)]++);
        return counts;
    }

    private static Stop nearest(List<Integer> known, int stop, Problem problem) {
        return problem.stop(Collections.min(
                known, Comparator.comparingDouble(other -> problem.matrix().between(stop, other))));
    }
}
