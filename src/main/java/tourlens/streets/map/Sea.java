package tourlens.streets.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import tourlens.model.Position;

/**
 * Makes areas of the sea. OpenStreetMap has only coastlines, with the water on their right, and an extract cuts them off.
 * So they are continued to a frame around the extract, and each face between them is asked which side it lies on.
 */
final class Sea {
    private static final double BESIDE_DEGREES = 1e-6;

    private Sea() {}

    /** Each area as its outline and then its islands. */
    static List<List<List<Position>>> beside(List<List<Position>> coastline, Envelope land) {
        List<List<Position>> coasts = Lines.merged(coastline);
        if (coasts.isEmpty()) {
            return List.of();
        }
        Envelope frame = new Envelope(land);
        coasts.forEach(coast -> frame.expandToInclude(Lines.toGeometry(coast).getEnvelopeInternal()));
        Envelope known = new Envelope(frame);
        frame.expandBy(frame.maxExtent());
        List<Geometry> lines =
                new ArrayList<>(List.of(Lines.SHAPES.toGeometry(frame).getBoundary()));
        coasts.forEach(coast -> lines.add(Lines.toGeometry(continued(coast, known, frame))));
        Polygonizer faces = new Polygonizer();
        faces.add(OverlayNGRobust.union(lines));
        Collection<?> polygons = faces.getPolygons();
        return polygons.stream()
                .map(Polygon.class::cast)
                .filter(face -> isWater(face, coasts))
                .flatMap(face -> withoutInventedInlet(face, known, frame))
                .map(Sea::ringsOf)
                .toList();
    }

    /** The open sea reaches a corner of the frame. An inlet would run on as a straight band, so it ends with the extract. */
    private static Stream<Polygon> withoutInventedInlet(Polygon face, Envelope known, Envelope frame) {
        boolean open = Arrays.stream(Lines.SHAPES.toGeometry(frame).getCoordinates())
                .anyMatch(corner -> face.intersects(Lines.SHAPES.createPoint(corner)));
        Geometry kept =
                open ? face : OverlayNGRobust.overlay(face, Lines.SHAPES.toGeometry(known), OverlayNG.INTERSECTION);
        return IntStream.range(0, kept.getNumGeometries())
                .mapToObj(kept::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty())
                .map(Polygon.class::cast);
    }

    private static List<Position> continued(List<Position> coast, Envelope known, Envelope frame) {
        Position first = coast.get(0);
        Position last = coast.get(coast.size() - 1);
        return first.equals(last)
                ? coast
                : Stream.of(List.of(outwards(first, known, frame)), coast, List.of(outwards(last, known, frame)))
                        .flatMap(List::stream)
                        .toList();
    }

    /** Straight out through the nearest side of the extract. */
    private static Position outwards(Position end, Envelope known, Envelope frame) {
        double west = end.x() - known.getMinX();
        double east = known.getMaxX() - end.x();
        double south = end.y() - known.getMinY();
        double north = known.getMaxY() - end.y();
        return Math.min(west, east) < Math.min(south, north)
                ? new Position(west < east ? frame.getMinX() : frame.getMaxX(), end.y())
                : new Position(end.x(), south < north ? frame.getMinY() : frame.getMaxY());
    }

    /** A face that lies on both sides of a coast has a gap in its outline, and is left as land. */
    private static boolean isWater(Polygon face, List<List<Position>> coasts) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(face);
        int right = 0;
        int left = 0;
        for (List<Position> coast : coasts) {
            Position from = coast.get((coast.size() - 1) / 2);
            Position to = coast.get((coast.size() - 1) / 2 + 1);
            LineSegment middle = new LineSegment(from.x(), from.y(), to.x(), to.y());
            right += locator.locate(middle.pointAlongOffset(0.5, -BESIDE_DEGREES)) == Location.INTERIOR
                    ? coast.size()
                    : 0;
            left += locator.locate(middle.pointAlongOffset(0.5, BESIDE_DEGREES)) == Location.INTERIOR
                    ? coast.size()
                    : 0;
        }
        return right > 4 * left;
    }

    private static List<List<Position>> ringsOf(Polygon face) {
        return Stream.concat(
                        Stream.of(face.getExteriorRing()),
                        IntStream.range(0, face.getNumInteriorRing()).mapToObj(face::getInteriorRingN))
                .map(Lines::fromGeometry)
                .toList();
    }
}
