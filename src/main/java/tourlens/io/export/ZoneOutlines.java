package tourlens.io.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.hull.ConcaveHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.ZoneId;

/** The shapes of zones: a concave hull around each one's stops, with a margin. */
public final class ZoneOutlines {
    private static final double CONCAVITY = 0.6;
    private static final int CORNER_SEGMENTS = 4;

    private ZoneOutlines() {}

    /**
     * A closed, counter-clockwise ring for each zone, in the order of their names.
     *
     * @param places each stop's position, on a plane where both axes have the same scale
     */
    public static SortedMap<ZoneId, List<Position>> of(Problem problem, List<Position> places, double margin) {
        Map<ZoneId, List<Coordinate>> members = new HashMap<>();
        for (int stop = 1; stop < problem.size(); stop++) {
            ZoneId zone = problem.stop(stop).zone();
            if (zone != null) {
                members.computeIfAbsent(zone, absent -> new ArrayList<>())
                        .add(new Coordinate(
                                places.get(stop).x(), places.get(stop).y()));
            }
        }
        SortedMap<ZoneId, List<Position>> outlines = new TreeMap<>();
        members.forEach((zone, points) -> outlines.put(zone, ring(points, margin)));
        return outlines;
    }

    private static List<Position> ring(List<Coordinate> points, double margin) {
        Geometry stops = new GeometryFactory().createMultiPointFromCoords(points.toArray(Coordinate[]::new));
        Geometry convex = stops.convexHull();
        // Stops on or very near one line have no triangulation, which a concave hull needs.
        Geometry hull =
                convex.getArea() > margin * margin ? ConcaveHull.concaveHullByLengthRatio(stops, CONCAVITY) : convex;
        Geometry outline = hull.buffer(margin, CORNER_SEGMENTS) instanceof Polygon shape
                ? shape.getExteriorRing()
                : convex.buffer(margin, CORNER_SEGMENTS).getBoundary();
        Geometry oriented = Orientation.isCCW(outline.getCoordinates()) ? outline : outline.reverse();
        return Arrays.stream(oriented.getCoordinates())
                .map(corner -> new Position(corner.x, corner.y))
                .toList();
    }
}
