package tourlens.ui.map.geometry;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import tourlens.measure.Embedding;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Surface;
import tourlens.model.Unit;
import tourlens.ui.draw.Plot;

/** Where a problem's stops lie on the map's plane. */
public final class StopPositions {
    // About 200 m, so that stops at one spot still have some map around them.
    private static final double LEAST_EARTH_EXTENT = 800;
    private static final int SPACING_SAMPLES = 300;

    private final Problem problem;
    private final Position first;
    private final List<Point> points;
    private final int[] stopsAtSamePlace;
    private final double spacing;
    private final int[] depots;

    public StopPositions(Problem problem) {
        this.problem = problem;
        this.depots =
                IntStream.range(0, problem.size()).filter(problem::isDepot).toArray();
        List<Position> places = problem.surface() == Surface.NONE
                ? Embedding.of(problem.matrix())
                : problem.stops().stream()
                        .map(stop -> Objects.requireNonNull(stop.position()))
                        .toList();
        this.first = places.get(0);
        this.points = places.stream().map(this::project).toList();
        Map<Point, Long> counts = problem.customers()
                .mapToObj(points::get)
                .collect(Collectors.groupingBy(point -> point, Collectors.counting()));
        this.stopsAtSamePlace = points.stream()
                .mapToInt(point -> counts.getOrDefault(point, 1L).intValue())
                .toArray();
        this.spacing = medianSpacing(List.copyOf(counts.keySet()));
    }

    private static double medianSpacing(List<Point> spots) {
        double[] nearest = spots.stream()
                .limit(SPACING_SAMPLES)
                .mapToDouble(spot -> spots.stream()
                        .mapToDouble(spot::distanceTo)
                        .filter(distance -> distance > 0)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .sorted()
                .toArray();
        return nearest.length == 0 ? Double.POSITIVE_INFINITY : nearest[nearest.length / 2];
    }

    /** Whether it also serves this problem, as it does after a change that moves no stop. */
    public boolean covers(Problem other) {
        return problem.id().equals(other.id())
                && problem.size() == other.size()
                && IntStream.range(0, problem.size())
                        .allMatch(stop ->
                                problem.stop(stop).id().equals(other.stop(stop).id())
                                        && Objects.equals(
                                                problem.stop(stop).position(),
                                                other.stop(stop).position()));
    }

    public boolean onEarth() {
        return problem.surface() == Surface.EARTH;
    }

    public int[] depots() {
        return depots;
    }

    public int size() {
        return points.size();
    }

    /** Any place, such as a point of a street, on the same plane as the stops. */
    public Point project(Position place) {
        return onEarth() ? Mercator.projectNear(place, first) : new Point(place.x(), -place.y());
    }

    public Point of(int stop) {
        return points.get(stop);
    }

    /** How many drop-offs share this one's spot, itself included. */
    public int stopsAtSamePlace(int stop) {
        return stopsAtSamePlace[stop];
    }

    /** The usual distance from a stop to its nearest neighbour; infinite for a single spot. */
    public double spacing() {
        return spacing;
    }

    /** What the map opens on: the drop-offs, and the depot too unless it lies far from them. */
    public Envelope usualView() {
        Envelope dropOffs = around(points.size() > 1 ? points.subList(1, points.size()) : points);
        Envelope all = everything();
        return depots.length > 1
                        || (all.getWidth() <= 1.3 * dropOffs.getWidth()
                                && all.getHeight() <= 1.3 * dropOffs.getHeight())
                ? all
                : dropOffs;
    }

    public Envelope everything() {
        return around(points);
    }

    private Envelope around(List<Point> some) {
        Envelope box = new Envelope();
        some.forEach(point -> box.expandToInclude(point.x(), point.y()));
        double least = onEarth() ? LEAST_EARTH_EXTENT : box.maxExtent() > 0 ? box.maxExtent() / 10 : 1;
        box.expandBy(Math.max(0, least - box.getWidth()) / 2, Math.max(0, least - box.getHeight()) / 2);
        return box;
    }

    /** The real length between two points: metres on the earth, else the plane's own unit. */
    public double lengthBetween(Point from, Point to) {
        return onEarth() ? Mercator.unproject(from).metresTo(Mercator.unproject(to)) : from.distanceTo(to);
    }

    public String lengthText(double length) {
        if (!onEarth()) {
            return Plot.brief(length);
        }
        return length < 1000 ? Math.round(length) + " m" : Unit.number(Math.round(length / 100) / 10.0) + " km";
    }
}
