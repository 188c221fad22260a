package tourlens.samples.town;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.shape.CubicBezierCurve;

/** The fixed outline of Wrenmouth, a made-up town: its coast, river, parks and main roads, in metres east and north. */
final class TownPlan {
    static final GeometryFactory SHAPES = new GeometryFactory();

    /** A road with its OpenStreetMap class. */
    record Road(String name, String highway, LineString line) {}

    /** An area with its tags. */
    record Area(String tags, Geometry shape) {}

    /**
     * A part of the town with a street grid of its own.
     *
     * @param degrees how far the grid is turned
     * @param terraced whether the houses touch
     */
    record District(
            String name,
            String postcode,
            Coordinate centre,
            double degrees,
            double blockLength,
            double blockDepth,
            boolean terraced) {}

    /** With the sea on its right. */
    static final LineString COAST = curve(
            -2600, 250, -1400, 420, -500, 250, 150, 120, 700, 260, 1250, 480, 1850, 470, 2350, 330, 2900, 140, 3450,
            110, 3950, 380, 4500, 620, 5500, 560, 6800, 900);

    static final LineString RIVER =
            curve(1500, 4600, 2250, 3700, 1950, 3000, 2200, 2450, 2330, 2000, 1980, 1500, 1850, 1050, 1900, 420);
    static final Geometry RIVER_BANKS = RIVER.buffer(42, 4);
    static final LineString RAILWAY =
            curve(-2600, 2300, -600, 2480, 700, 2760, 2000, 2800, 3300, 2730, 4600, 2380, 6800, 2300);

    private static final LineString COAST_ROAD = curve(
            -2600, 480, -1400, 620, -500, 440, 150, 300, 700, 410, 1250, 610, 1850, 640, 2350, 480, 2900, 300, 3450,
            280, 3950, 540, 4500, 790, 5500, 760, 6800, 1100);

    static final List<Road> MAIN_ROADS = List.of(
            new Road("Marine Parade", "primary", COAST_ROAD),
            new Road(
                    "Northern Ring",
                    "primary",
                    curve(
                            70, 285, 0, 1100, 330, 1950, 1100, 2480, 2150, 2600, 3200, 2480, 3950, 1900, 4230, 1200,
                            4140, 600)),
            new Road(
                    "High Street",
                    "secondary",
                    curve(
                            -2600, 1500, -900, 1230, 0, 1250, 900, 1330, 1900, 1240, 2900, 1180, 3600, 1280, 4230, 1350,
                            5300, 1650, 6800, 1600)),
            new Road(
                    "West Quay",
                    "tertiary",
                    curve(1730, 630, 1730, 1080, 1860, 1550, 2190, 2010, 2070, 2400, 1960, 2610)),
            new Road(
                    "East Quay",
                    "tertiary",
                    curve(2010, 590, 1975, 1040, 2100, 1450, 2460, 1980, 2340, 2430, 2270, 2615)),
            new Road("Moor Road", "secondary", curve(880, 460, 850, 1300, 960, 1950, 1000, 2450, 800, 3300, 300, 4600)),
            new Road(
                    "Beacon Road",
                    "secondary",
                    curve(3120, 245, 3090, 1180, 3230, 1850, 3330, 2420, 3700, 3300, 3900, 4600)),
            new Road(
                    "Mill Bridge Road",
                    "tertiary",
                    curve(255, 1850, 960, 1930, 1600, 1960, 2200, 1830, 2750, 1800, 3230, 1850, 3985, 1860)));

    static final List<District> DISTRICTS = List.of(
            new District("Westcliff", "4101", new Coordinate(450, 850), 9, 170, 92, false),
            new District("Old Town", "4102", new Coordinate(1300, 930), 16, 118, 78, true),
            new District("Harbourside", "4103", new Coordinate(2550, 830), -14, 130, 82, true),
            new District("Eastcliff", "4104", new Coordinate(3650, 850), 20, 165, 94, false),
            new District("Larkhill", "4105", new Coordinate(500, 1600), -12, 175, 92, false),
            new District("Abbeyside", "4106", new Coordinate(1350, 1620), 86, 150, 86, true),
            new District("Millbrook", "4107", new Coordinate(2700, 1500), 66, 160, 88, false),
            new District("Beacon Hill", "4108", new Coordinate(3600, 1570), 6, 170, 94, false),
            new District("Northfield", "4109", new Coordinate(1550, 2260), 8, 180, 96, false),
            new District("Wren Vale", "4110", new Coordinate(2850, 2170), -10, 175, 96, false));

    static final List<Area> GREENS = List.of(
            new Area(
                    "leisure=park;name=Abbey Gardens",
                    blob(1480, 1400, 1740, 1380, 1850, 1650, 1960, 1830, 1620, 1880, 1450, 1680)),
            new Area("leisure=park;name=Beacon Park", blob(3330, 880, 3640, 860, 3800, 1080, 3620, 1210, 3300, 1140)),
            new Area("leisure=park;name=The Common", blob(380, 560, 640, 560, 700, 800, 520, 880, 340, 770)),
            new Area("leisure=park;name=Mill Meadow", blob(2500, 2050, 2740, 2080, 2800, 2400, 2420, 2500, 2440, 2300)),
            new Area(
                    "natural=wood;name=Lark Wood",
                    blob(-900, 1500, -150, 1450, 120, 1950, 500, 2330, -100, 2420, -800, 2150)),
            new Area(
                    "natural=wood;name=Beacon Wood",
                    blob(3900, 2200, 4250, 1650, 4900, 1750, 5200, 2130, 4500, 2280, 3900, 2480)),
            new Area("natural=wood;name=Wren Forest", blob(2400, 2950, 3300, 2900, 3500, 3600, 2900, 4100, 2450, 3700)),
            new Area("natural=wood", blob(1050, 2950, 1750, 2950, 1900, 3500, 1300, 3900, 850, 3500)),
            new Area("natural=wood", blob(4420, 950, 5000, 900, 5300, 1300, 4800, 1400, 4400, 1250)),
            new Area(
                    "leisure=golf_course;name=West Links",
                    blob(-1100, 700, -500, 560, -120, 520, -150, 1100, -800, 1120)));

    static final List<Area> PONDS = List.of(
            new Area("natural=water", blob(3480, 960, 3620, 950, 3680, 1060, 3560, 1060, 3470, 1040)),
            new Area("natural=water", blob(1600, 1500, 1690, 1490, 1730, 1620, 1650, 1590)));

    private TownPlan() {}

    static Geometry land() {
        List<Coordinate> outline = new ArrayList<>(List.of(COAST.getCoordinates()));
        outline.addAll(List.of(new Coordinate(6800, 4600), new Coordinate(-2600, 4600), outline.get(0)));
        return SHAPES.createPolygon(outline.toArray(Coordinate[]::new));
    }

    static District districtAt(Coordinate place) {
        return Collections.min(DISTRICTS, Comparator.comparingDouble(district -> district.centre.distance(place)));
    }

    private static LineString curve(double... points) {
        return (LineString) smooth(SHAPES.createLineString(coordinates(points, points.length / 2)));
    }

    private static Geometry blob(double... points) {
        return smooth(SHAPES.createPolygon(coordinates(points, points.length / 2 + 1)));
    }

    private static Geometry smooth(Geometry corners) {
        return CubicBezierCurve.bezierCurve(corners, 1);
    }

    private static Coordinate[] coordinates(double[] points, int count) {
        return IntStream.range(0, count)
                .mapToObj(point ->
                        new Coordinate(points[2 * point % points.length], points[(2 * point + 1) % points.length]))
                .toArray(Coordinate[]::new);
    }
}
