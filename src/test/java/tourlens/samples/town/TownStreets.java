package tourlens.samples.town;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import tourlens.samples.town.TownPlan.District;
import tourlens.samples.town.TownPlan.Road;

/** Fills the space between the main roads with gently bent grids of named streets. */
final class TownStreets {
    private static final List<String> NAMES =
            List.of(("Alder Anchor Apple Ash Aspen Bakers Barley Bell Birch Bramble Brewery Brook"
                            + " Candle Capstan Castle Cedar Chandlers Chapel Cherry Chestnut Clover Compass Coopers Corn Curlew Dove Drapers"
                            + " Elder Elm Falcon Fern Ferry Finch Fleet Forge Fountain Foxglove Garden Gorse Granary Gull Harvest Hawthorn"
                            + " Hazel Heather Heron Herring Holly Ivy Juniper Kestrel Kiln Lantern Larch Laurel Lavender Lilac Linden Lobster"
                            + " Malt Maple Market Masons Meadow Mulberry Myrtle Net Oak Orchard Osprey Oyster Pear Pilot Pine Plover Poplar"
                            + " Poppy Potters Primrose Puffin Quarry Raven Reed Robin Rope Rose Rowan Sail Salt School Shell Spring Spruce"
                            + " Station Stone Swallow Swan Sycamore Tanners Teal Tern Thistle Thyme Tide Tower Union Vine Violet Walnut Water"
                            + " Weavers Well Wheat Willow Windmill Yew")
                    .split(" "));
    private static final List<String> LONG_TYPES = List.of("Street", "Road", "Avenue");
    private static final List<String> SHORT_TYPES = List.of("Lane", "Way", "Row");
    private static final double REACH = 1100;

    /** The part of a road between two junctions. */
    record Piece(Road road, LineString line) {}

    private final Random random;
    private final Deque<String> longNames;
    private final Deque<String> shortNames;
    private final List<Road> roads = new ArrayList<>(TownPlan.MAIN_ROADS);
    private final List<Geometry> quarters = new ArrayList<>();
    private final Geometry mainRoads = OverlayNGRobust.union(
            TownPlan.MAIN_ROADS.stream().<Geometry>map(Road::line).toList());

    TownStreets(Random random) {
        this.random = random;
        longNames = shuffledNames();
        shortNames = shuffledNames();
        Polygonizer faces = new Polygonizer();
        faces.add(mainRoads);
        for (Object face : faces.getPolygons()) {
            // Normalised, since the point at which a face starts differs from run to run.
            Geometry quarter = ((Geometry) face).norm();
            if (quarter.getArea() > 1e5 && !quarter.intersects(TownPlan.RIVER)) {
                quarters.add(quarter);
            }
        }
        quarters.sort(Comparator.comparingDouble(Geometry::getArea));
        quarters.forEach(this::fill);
    }

    private Deque<String> shuffledNames() {
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        return new ArrayDeque<>(names);
    }

    /** The built-up areas between the main roads. */
    List<Geometry> quarters() {
        return quarters;
    }

    private void fill(Geometry quarter) {
        Coordinate middle = quarter.getCentroid().getCoordinate();
        District district = TownPlan.districtAt(middle);
        double bend = district.terraced() ? 10 : 26;
        double phase = 6 * random.nextDouble();
        for (boolean lengthwise : List.of(true, false)) {
            double spacing = lengthwise ? district.blockDepth() : district.blockLength();
            for (double offset = -REACH; offset < REACH; offset += spacing * (0.9 + 0.25 * random.nextDouble())) {
                Geometry inside = gridLine(
                                middle, Math.toRadians(district.degrees() + (lengthwise ? 0 : 90)), offset, bend, phase)
                        .intersection(quarter.buffer(1));
                for (Object part : LineStringExtracter.getLines(inside)) {
                    if (((LineString) part).getLength() > 130) {
                        List<String> types = lengthwise ? LONG_TYPES : SHORT_TYPES;
                        String name = (lengthwise ? longNames : shortNames).pop() + " " + types.get(random.nextInt(3));
                        roads.add(new Road(name, "residential", (LineString) part));
                    }
                }
            }
        }
    }

    private static LineString gridLine(Coordinate middle, double angle, double offset, double bend, double phase) {
        return TownPlan.SHAPES.createLineString(IntStream.rangeClosed(-22, 22)
                .mapToObj(step -> {
                    double along = step * REACH / 22;
                    double across = offset + bend * StrictMath.sin(along / 260 + offset / 700 + phase);
                    return new Coordinate(
                            middle.x + along * StrictMath.cos(angle) - across * StrictMath.sin(angle),
                            middle.y + along * StrictMath.sin(angle) + across * StrictMath.cos(angle));
                })
                .toArray(Coordinate[]::new));
    }

    /** Every road cut at its junctions, in order along the road, without the pieces that no town would build. */
    List<Piece> pieces() {
        SnapRoundingNoder noder = new SnapRoundingNoder(new PrecisionModel(2));
        noder.computeNodes(roads.stream()
                .map(road -> new NodedSegmentString(road.line().getCoordinates(), road))
                .toList());
        List<Piece> pieces = new ArrayList<>();
        for (Object noded : noder.getNodedSubstrings()) {
            SegmentString string = (SegmentString) noded;
            pieces.add(new Piece((Road) string.getData(), TownPlan.SHAPES.createLineString(string.getCoordinates())));
        }
        pieces.removeIf(piece -> piece.road.highway().equals("residential") && isUnwanted(piece.line));
        Map<Coordinate, Long> ends = pieces.stream()
                .flatMap(TownStreets::ends)
                .collect(Collectors.groupingBy(end -> end, Collectors.counting()));
        pieces.removeIf(piece -> piece.line.getLength() < 45 && ends(piece).anyMatch(end -> ends.get(end) == 1));
        return connected(pieces);
    }

    private boolean isUnwanted(LineString line) {
        boolean besideMainRoad = line.getLength() > 50 && mainRoads.isWithinDistance(line.getCentroid(), 24);
        boolean inPark =
                TownPlan.GREENS.stream().anyMatch(green -> green.shape().intersects(line));
        return besideMainRoad || inPark || (line.getLength() > 60 && random.nextInt(14) == 0);
    }

    private static Stream<Coordinate> ends(Piece piece) {
        return Stream.of(piece.line.getCoordinateN(0), piece.line.getCoordinateN(piece.line.getNumPoints() - 1));
    }

    private static List<Piece> connected(List<Piece> pieces) {
        Set<Coordinate> reached = ends(pieces.get(0)).collect(Collectors.toCollection(HashSet::new));
        for (int known = 0; known < reached.size(); ) {
            known = reached.size();
            for (Piece piece : pieces) {
                if (ends(piece).anyMatch(reached::contains)) {
                    ends(piece).forEach(reached::add);
                }
            }
        }
        return pieces.stream()
                .filter(piece -> ends(piece).allMatch(reached::contains))
                .toList();
    }
}
