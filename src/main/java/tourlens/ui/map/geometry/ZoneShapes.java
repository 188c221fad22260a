package tourlens.ui.map.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.hull.ConcaveHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;
import tourlens.model.Problem;
import tourlens.model.Zoning;

/**
 * Outlines of zones and super-zones. A zone is its stops' padded hull, cut back to the area that is nearer to them
 * than to any other zone's, so that neighbours meet without overlapping.
 */
public final class ZoneShapes {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    /** Closed rings, and the point that stands for them. */
    public record Shape(List<List<Point>> rings, Point centre) {}

    private final Zoning zoning;
    private final List<Shape> zones = new ArrayList<>();
    private final Map<String, List<List<Point>>> superZones = new TreeMap<>();

    public ZoneShapes(StopPositions positions, Zoning zoning) {
        this.zoning = zoning;
        zones.add(new Shape(List.of(), positions.of(Problem.DEPOT)));
        if (zoning.size() == 1) {
            return;
        }
        Envelope view = positions.usualView();
        double extent = view.maxExtent();
        double padding = Math.max(0.022 * extent, Math.min(1.2 * positions.spacing(), 0.05 * extent));
        Map<Coordinate, Geometry> cells = cells(positions, view, padding);
        Map<String, List<Geometry>> parts = new HashMap<>();
        for (int zone = 1; zone < zoning.size(); zone++) {
            Coordinate[] spots = Arrays.stream(zoning.stopsOf(zone))
                    .mapToObj(stop -> coordinate(positions.of(stop)))
                    .distinct()
                    .toArray(Coordinate[]::new);
            Geometry area = area(spots, cells, padding);
            // The inset parts neighbours of like colour, and costs nothing to draw.
            zones.add(new Shape(rings(area.buffer(-padding / 25, 2), padding), centre(spots)));
            parts.computeIfAbsent(zoning.id(zone).superZone(), name -> new ArrayList<>())
                    .add(area);
        }
        parts.forEach((name, areas) -> {
            // Growing and shrinking closes the slivers between neighbours.
            Geometry whole = SHAPES.buildGeometry(areas).buffer(padding).buffer(-padding);
            superZones.put(name, rings(whole, padding));
        });
    }

    private static Map<Coordinate, Geometry> cells(StopPositions positions, Envelope view, double padding) {
        VoronoiDiagramBuilder diagram = new VoronoiDiagramBuilder();
        diagram.setSites(IntStream.range(1, positions.size())
                .mapToObj(stop -> coordinate(positions.of(stop)))
                .toList());
        Envelope clip = view.copy();
        clip.expandBy(2 * padding);
        diagram.setClipEnvelope(clip);
        Map<Coordinate, Geometry> cells = new HashMap<>();
        try {
            // Not cut to the envelope, which is slow; the hulls cut them anyway.
            Geometry all = diagram.getSubdivision().getVoronoiDiagram(SHAPES);
            for (int i = 0; i < all.getNumGeometries(); i++) {
                cells.put((Coordinate) all.getGeometryN(i).getUserData(), all.getGeometryN(i));
            }
        } catch (RuntimeException degenerate) {
            // Stops on one line or circle can defeat the triangulation; plain hulls are still a fair picture.
            return Map.of();
        }
        return cells;
    }

    private static Geometry area(Coordinate[] spots, Map<Coordinate, Geometry> cells, double padding) {
        Geometry stops = SHAPES.createMultiPointFromCoords(spots);
        try {
            Geometry hull = ConcaveHull.concaveHullByLength(stops, 6 * padding)
                    .union(stops)
                    .buffer(padding, 5);
            List<Geometry> own = Arrays.stream(spots)
                    .map(cells::get)
                    .filter(Objects::nonNull)
                    .toList();
            return own.size() < spots.length
                    ? hull
                    : OverlayNGRobust.overlay(
                            hull, CoverageUnion.union(SHAPES.buildGeometry(own)), OverlayNG.INTERSECTION);
        } catch (RuntimeException degenerate) {
            return stops.convexHull().buffer(padding, 5);
        }
    }

    private static List<List<Point>> rings(Geometry area, double padding) {
        List<List<Point>> rings = new ArrayList<>();
        for (Object polygon : PolygonExtracter.getPolygons(DouglasPeuckerSimplifier.simplify(area, padding / 100))) {
            for (Object ring : LinearComponentExtracter.getLines((Geometry) polygon)) {
                rings.add(Arrays.stream(((LineString) ring).getCoordinates())
                        .map(corner -> new Point(corner.x, corner.y))
                        .toList());
            }
        }
        return rings;
    }

    private static Point centre(Coordinate[] spots) {
        Coordinate mean = SHAPES.createMultiPointFromCoords(spots).getCentroid().getCoordinate();
        return new Point(mean.x, mean.y);
    }

    private static Coordinate coordinate(Point point) {
        return new Coordinate(point.x(), point.y());
    }

    public boolean covers(Zoning other) {
        return zoning.equals(other);
    }

    public Shape ofZone(int zone) {
        return zones.get(zone);
    }

    /** Each super-zone's rings, by name. */
    public Map<String, List<List<Point>>> superZones() {
        return superZones;
    }
}
