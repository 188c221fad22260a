package tourlens.driver.places;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import tourlens.model.Position;

/** A past route as a line through its cells, to which today's stops are matched. */
final class Polyline {
    // Drivers do not drive straight, so the middle of a leg is a poorer match than its ends.
    private static final double LEG_PENALTY = 0.3;

    /**
     * The closest point of the line.
     *
     * @param rank its place in the route, from 0, with a fraction between two stops
     */
    record Closest(double rank, double distance) {}

    private final double[] x;
    private final double[] y;
    private final DoubleSummaryStatistics columns;
    private final DoubleSummaryStatistics rows;

    Polyline(CellRoute route) {
        x = route.columns().stream().mapToDouble(Integer::doubleValue).toArray();
        y = route.rows().stream().mapToDouble(Integer::doubleValue).toArray();
        columns = Arrays.stream(x).summaryStatistics();
        rows = Arrays.stream(y).summaryStatistics();
    }

    int size() {
        return x.length;
    }

    /** False only if no point of the line is within the distance. */
    boolean mayBeWithin(Position place, double distance) {
        return place.x() >= columns.getMin() - distance
                && place.x() <= columns.getMax() + distance
                && place.y() >= rows.getMin() - distance
                && place.y() <= rows.getMax() + distance;
    }

    Closest closestTo(Position place) {
        double least = Double.POSITIVE_INFINITY;
        double rank = 0;
        for (int stop = 0; stop < x.length; stop++) {
            double east = place.x() - x[stop];
            double north = place.y() - y[stop];
            double squared = east * east + north * north;
            if (squared < least) {
                least = squared;
                rank = stop;
            }
            if (stop + 1 < x.length) {
                double legEast = x[stop + 1] - x[stop];
                double legNorth = y[stop + 1] - y[stop];
                double legSquared = legEast * legEast + legNorth * legNorth;
                double along = east * legEast + north * legNorth;
                if (along > 0 && along < legSquared) {
                    double share = along / legSquared;
                    double fromEnd = Math.min(share, 1 - share);
                    double offLeg = Math.max(0, squared - share * along) + LEG_PENALTY * fromEnd * fromEnd * legSquared;
                    if (offLeg < least) {
                        least = offLeg;
                        rank = stop + share;
                    }
                }
            }
        }
        return new Closest(rank, Math.sqrt(least));
    }
}
