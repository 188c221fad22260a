package tourlens.driver.places;

import java.util.List;
import java.util.stream.IntStream;
import tourlens.model.Position;
import tourlens.model.Surface;

/**
 * Square cells over the plane, or over the Mercator projection of the earth. Distances in this package are in cells.
 *
 * @param cell the side of a cell: in degrees of longitude on the earth, and otherwise in the plane's unit
 */
public record Grid(Surface surface, double cell) {
    private static final double LEAST_METRES = 50;
    private static final double METRES_PER_DEGREE = 111_195;
    private static final double HIGHEST_LATITUDE = 85;
    private static final double CELLS_PER_LEG = 3;

    public Grid {
        if (surface == null || surface == Surface.NONE || !(cell > 0) || Double.isInfinite(cell)) {
            throw new IllegalArgumentException("A grid cannot have cells of " + cell + " on the surface " + surface);
        }
    }

    /** Cells of a third of the median leg. On the earth they are 50 m, or 100, 200 and so on where legs are long. */
    static Grid fitting(Surface surface, List<List<Position>> routes) {
        double[] legs = routes.stream()
                .flatMapToDouble(route -> IntStream.range(1, route.size())
                        .mapToDouble(stop -> surface == Surface.EARTH
                                ? route.get(stop - 1).metresTo(route.get(stop))
                                : route.get(stop - 1).distanceTo(route.get(stop))))
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        double side = legs.length == 0 ? 1 : legs[legs.length / 2] / CELLS_PER_LEG;
        if (surface != Surface.EARTH) {
            return new Grid(surface, side);
        }
        double metres = LEAST_METRES * Math.max(1, Long.highestOneBit((long) (side / LEAST_METRES)));
        double[] latitudes =
                routes.stream().mapToDouble(route -> route.get(0).y()).sorted().toArray();
        // A whole degree, so that the size of a cell does not reveal a stop's latitude.
        double latitude = radians(Math.rint(latitudes[latitudes.length / 2]));
        return new Grid(surface, metres / METRES_PER_DEGREE / StrictMath.cos(latitude));
    }

    /** The place in cells: whole numbers are the cells' centres. */
    Position project(Position place) {
        double y = surface == Surface.EARTH
                ? Math.toDegrees(StrictMath.log(StrictMath.tan(Math.PI / 4 + radians(place.y()) / 2)))
                : place.y();
        return new Position(place.x() / cell, y / cell);
    }

    private static double radians(double latitude) {
        return Math.toRadians(Math.max(-HIGHEST_LATITUDE, Math.min(HIGHEST_LATITUDE, latitude)));
    }
}
