package tourlens.io.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import tourlens.model.Position;

/** Cuts shapes at 180° of longitude, as RFC 7946 asks, so that no map draws them across the world. */
final class Antimeridian {
    private Antimeridian() {}

    /** Each segment goes the short way round. An empty line has no parts. */
    static List<List<Position>> cutLine(List<Position> line) {
        List<List<Position>> parts = new ArrayList<>();
        List<Position> part = new ArrayList<>();
        for (Position point : line) {
            Position last = part.isEmpty() ? point : part.get(part.size() - 1);
            if (Math.abs(point.x() - last.x()) > 180) {
                double edge = Math.copySign(180, last.x());
                double span = point.x() + 2 * edge - last.x();
                double latitude = last.y() + (span == 0 ? 0 : (point.y() - last.y()) * (edge - last.x()) / span);
                part.add(rounded(edge, latitude));
                parts.add(part);
                part = new ArrayList<>(List.of(rounded(-edge, latitude)));
            }
            part.add(point);
        }
        if (!part.isEmpty()) {
            parts.add(part);
        }
        return parts;
    }

    /** The ring is closed and counter-clockwise, and its longitudes run on beyond ±180. */
    static List<List<Position>> cutRing(List<Position> ring) {
        Coordinate[] corners = ring.stream()
                .map(corner -> new Coordinate(corner.x(), corner.y()))
                .toArray(Coordinate[]::new);
        if (ring.stream().allMatch(corner -> Math.abs(corner.x()) <= 180)) {
            return List.of(shifted(corners, 0));
        }
        GeometryFactory shapes = new GeometryFactory();
        List<List<Position>> parts = new ArrayList<>();
        for (int shift = -360; shift <= 360; shift += 360) {
            Geometry inside = shapes.createPolygon(corners)
                    .intersection(shapes.toGeometry(new Envelope(shift - 180, shift + 180, -90, 90)));
            for (int index = 0; index < inside.getNumGeometries(); index++) {
                if (inside.getGeometryN(index) instanceof Polygon piece && !piece.isEmpty()) {
                    Geometry outline = piece.getExteriorRing();
                    parts.add(shifted(
                            (Orientation.isCCW(outline.getCoordinates()) ? outline : outline.reverse())
                                    .getCoordinates(),
                            shift));
                }
            }
        }
        return parts;
    }

    private static List<Position> shifted(Coordinate[] corners, int shift) {
        return Arrays.stream(corners)
                .map(corner -> rounded(corner.x - shift, corner.y))
                .toList();
    }

    /** To about a centimetre. */
    private static Position rounded(double longitude, double latitude) {
        return new Position(Math.rint(longitude * 1e7) / 1e7, Math.rint(latitude * 1e7) / 1e7);
    }
}
