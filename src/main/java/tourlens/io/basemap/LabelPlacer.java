package tourlens.io.basemap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import tourlens.io.basemap.MapCanvas.Label;
import tourlens.model.Position;

/** Finds free room for names, greedily. A street's name stands beside it, where a route along the street leaves it legible. */
final class LabelPlacer {
    static final List<FeatureKind> BY_PRIORITY = List.of(
            FeatureKind.TOWN,
            FeatureKind.VILLAGE,
            FeatureKind.NEIGHBOURHOOD,
            FeatureKind.WATER,
            FeatureKind.RIVER,
            FeatureKind.PARK,
            FeatureKind.WOOD,
            FeatureKind.MOTORWAY,
            FeatureKind.PRIMARY_ROAD,
            FeatureKind.SECONDARY_ROAD,
            FeatureKind.STREET);

    private static final GeometryFactory SHAPES = new GeometryFactory();
    private static final double STREET_SIZE = 9.5;
    private static final double SAME_NAME_PIXELS = 380;
    private static final double PADDING = 5;
    private static final double TOLERATED_BEND = 3;
    private static final double STEP = 30;
    private static final double COARSEST_FOR_STREETS = 8;
    private static final double COARSEST_FOR_ROADS = 50;

    /** Room that is taken: all within a radius of a segment. */
    private record Capsule(LineSegment spine, double radius) {
        Envelope bounds() {
            Envelope box = new Envelope(spine.p0, spine.p1);
            box.expandBy(radius);
            return box;
        }
    }

    private final MapFrame frame;
    private final MapCanvas canvas;
    private final Envelope picture;
    private final Quadtree taken = new Quadtree();
    private final Map<String, List<Coordinate>> written = new HashMap<>();

    LabelPlacer(MapFrame frame, MapCanvas canvas) {
        this.frame = frame;
        this.canvas = canvas;
        picture = new Envelope(0, frame.width(), 0, frame.height());
    }

    void block(Position pixel, double radius) {
        Capsule disc = new Capsule(new LineSegment(pixel.x(), pixel.y(), pixel.x(), pixel.y()), radius - PADDING);
        taken.insert(disc.bounds(), disc);
    }

    /** The labels that found room, larger features first. */
    List<Label> place(FeatureKind kind, List<MapFeature> features, int colour) {
        if (kind.isRoad()
                && frame.metresPerPixel() > (kind == FeatureKind.STREET ? COARSEST_FOR_STREETS : COARSEST_FOR_ROADS)) {
            return List.of();
        }
        List<Label> labels = new ArrayList<>();
        features.stream()
                .map(feature -> Map.entry(feature, feature.bounds().getDiameter()))
                .sorted(Map.Entry.<MapFeature, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .forEach(feature -> options(feature, colour).filter(this::take).forEach(labels::add));
        return labels;
    }

    private Stream<Label> options(MapFeature feature, int colour) {
        return switch (feature.kind().shape()) {
            case POINT -> atPoint(feature, colour);
            case AREA -> inArea(feature, colour).stream();
            case LINE -> alongLine(feature, colour);
        };
    }

    private Stream<Label> atPoint(MapFeature place, int colour) {
        Position pixel = frame.toPixel().apply(place.parts().get(0).get(0));
        boolean minor = place.kind() == FeatureKind.NEIGHBOURHOOD;
        String text = minor ? place.name().toUpperCase(Locale.ROOT) : place.name();
        double size = minor ? 10.5 : place.kind() == FeatureKind.TOWN ? 15 : 12;
        return DoubleStream.of(0, -14, 14, -28, 28, -42, 42)
                .mapToObj(down -> new Label(text, size, true, colour, pixel.x(), pixel.y() + down, 0));
    }

    /** In the widest part of what the picture shows of the area, if the name is not much wider. */
    private Optional<Label> inArea(MapFeature area, int colour) {
        double size = area.kind() == FeatureKind.WATER ? 12 : 10;
        double width = canvas.textWidth(area.name(), size, false);
        List<LinearRing> rings = area.parts().stream()
                .map(ring -> coordinates(frame.pixels(ring), true))
                .filter(ring -> ring.length > 3)
                .map(SHAPES::createLinearRing)
                .toList();
        if (rings.isEmpty() || rings.get(0).getEnvelopeInternal().getWidth() < 0.6 * width) {
            return Optional.empty();
        }
        Geometry shape =
                SHAPES.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
        if (shape.getArea() == 0) {
            return Optional.empty();
        }
        MaximumInscribedCircle circle = new MaximumInscribedCircle(shape, 4);
        Coordinate centre = circle.getCenter().getCoordinate();
        return circle.getRadiusLine().getLength() < width / 5
                ? Optional.empty()
                : Optional.of(new Label(area.name(), size, false, colour, centre.x, centre.y, 0));
    }

    /** On the straight stretches that are long enough, from the middle of each outwards. */
    private Stream<Label> alongLine(MapFeature line, int colour) {
        double size = frame.metresPerPixel() < 1.5 ? STREET_SIZE + 1.5 : STREET_SIZE;
        double width = canvas.textWidth(line.name(), size, false);
        double offset =
                line.kind().isRoad() ? Math.max(2, line.kind().widthAt(frame.metresPerPixel()) / 2) + 0.62 * size : 0;
        // From afar only the longer streets are named, or the names would cover the plan.
        // A main road's name may overhang, since dual carriageways come in short pieces.
        double leastLength = width * (line.kind() != FeatureKind.STREET ? 0.6 : frame.metresPerPixel() > 3.5 ? 1.7 : 1);
        // Beyond the stops that line a main road.
        double farOffset = line.kind().isRoad() && line.kind() != FeatureKind.STREET ? offset + 14 : offset;
        Coordinate[] points = coordinates(frame.pixels(line.parts().get(0)), false);
        Coordinate[] corners = DouglasPeuckerSimplifier.simplify(SHAPES.createLineString(points), TOLERATED_BEND)
                .getCoordinates();
        return IntStream.range(1, corners.length)
                .mapToObj(end -> shownPart(new LineSegment(corners[end - 1], corners[end])))
                .flatMap(Optional::stream)
                .filter(stretch -> stretch.getLength() > leastLength)
                .sorted(Comparator.comparingDouble(LineSegment::getLength).reversed())
                .flatMap(stretch -> {
                    // From left to right, so that the text is never upside down.
                    stretch.normalize();
                    int steps = (int) (Math.max(0, stretch.getLength() - width) / 2 / STEP);
                    return IntStream.rangeClosed(0, 2 * steps).boxed().flatMap(step -> {
                        double along = 0.5 + (step % 2 == 0 ? step : -step - 1) * STEP / 2 / stretch.getLength();
                        return DoubleStream.of(-offset, offset, -farOffset, farOffset)
                                .distinct()
                                .mapToObj(side -> stretch.pointAlongOffset(along, side))
                                .map(at -> new Label(
                                        line.name(), size, false, colour, at.x, at.y, Math.toDegrees(stretch.angle())));
                    });
                });
    }

    private Optional<LineSegment> shownPart(LineSegment segment) {
        if (picture.contains(segment.p0) && picture.contains(segment.p1)) {
            return Optional.of(segment);
        }
        Coordinate[] part = segment.p0.equals2D(segment.p1)
                ? new Coordinate[0]
                : segment.toGeometry(SHAPES)
                        .intersection(SHAPES.toGeometry(picture))
                        .getCoordinates();
        return part.length < 2 ? Optional.empty() : Optional.of(new LineSegment(part[0], part[part.length - 1]));
    }

    /** A ring is pressed into the picture, which leaves the part that is shown. */
    private Coordinate[] coordinates(double[] pixels, boolean pressed) {
        return IntStream.range(0, pixels.length / 2)
                .mapToObj(point -> pressed
                        ? new Coordinate(
                                Math.max(0, Math.min(frame.width(), pixels[2 * point])),
                                Math.max(0, Math.min(frame.height(), pixels[2 * point + 1])))
                        : new Coordinate(pixels[2 * point], pixels[2 * point + 1]))
                .toArray(Coordinate[]::new);
    }

    /** Takes the label's room if it is free, and if the same name is not written nearby. */
    private boolean take(Label label) {
        Coordinate centre = new Coordinate(label.x(), label.y());
        List<Coordinate> twins = written.computeIfAbsent(label.text(), any -> new ArrayList<>());
        if (twins.stream().anyMatch(twin -> twin.distance(centre) < SAME_NAME_PIXELS)) {
            return false;
        }
        double half = canvas.textWidth(label.text(), label.size(), label.bold()) / 2;
        double across = half * StrictMath.cos(Math.toRadians(label.degrees()));
        double down = half * StrictMath.sin(Math.toRadians(label.degrees()));
        Capsule room = new Capsule(
                new LineSegment(centre.x - across, centre.y - down, centre.x + across, centre.y + down),
                label.size() / 2);
        Envelope around = room.bounds();
        around.expandBy(PADDING);
        List<?> near = taken.query(around);
        boolean free = picture.contains(room.bounds())
                && near.stream()
                        .map(Capsule.class::cast)
                        .allMatch(other -> other.spine.distance(room.spine) > other.radius + room.radius + PADDING);
        if (free) {
            taken.insert(room.bounds(), room);
            twins.add(centre);
        }
        return free;
    }
}
