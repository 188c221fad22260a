package tourlens.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import tourlens.model.Position;

/** An invented neighbourhood: uneven blocks, gently bent streets, some of them missing and some one-way. In metres. */
final class GridTown {
    private static final double METRES_PER_SECOND = 5.5;
    private static final double JUNCTION_SECONDS = 6;
    private static final double PARKING_SECONDS = 14;
    private static final double TURNING_SECONDS = 18;
    private static final double FRONT_GARDEN = 6;

    /** One block's length of street, between two junctions. */
    record Street(int from, int to, Position start, Position end) {
        double length() {
            return start.distanceTo(end);
        }

        Position at(double share) {
            return new Position(start.x() + share * (end.x() - start.x()), start.y() + share * (end.y() - start.y()));
        }
    }

    /** A door, at a share of its street's length, on the right or the left as seen from the street's start. */
    record House(Street street, double share, boolean onTheRight) {
        Position position() {
            Position kerb = street.at(share);
            double reach = (onTheRight ? FRONT_GARDEN : -FRONT_GARDEN) / street.length();
            return new Position(
                    kerb.x() + reach * (street.end.y() - street.start.y()),
                    kerb.y() - reach * (street.end.x() - street.start.x()));
        }

        /** The seconds between the door and one end of its street, with a turn if the van faces the wrong way. */
        private double secondsTo(int junction, boolean leaving) {
            boolean farEnd = junction == street.to;
            double metres = street.length() * (farEnd ? 1 - share : share);
            return metres / METRES_PER_SECOND + ((farEnd == leaving) == onTheRight ? 0 : TURNING_SECONDS);
        }
    }

    private final List<Street> streets = new ArrayList<>();
    private final double[][] seconds;

    GridTown(double width, double height, Random random) {
        double[] avenues = lines(width, 150, 250, random);
        double[] rows = lines(height, 105, 150, random);
        double bend = 2 * StrictMath.PI * random.nextDouble();
        Position[] junctions = new Position[avenues.length * rows.length];
        Arrays.setAll(junctions, junction -> {
            double x = avenues[junction % avenues.length];
            double y = rows[junction / avenues.length];
            return new Position(x + 22 * StrictMath.sin(y / 420 + bend), y + 34 * StrictMath.sin(x / 520 + bend));
        });
        seconds = new double[junctions.length][junctions.length];
        for (int junction = 0; junction < junctions.length; junction++) {
            Arrays.fill(seconds[junction], Double.POSITIVE_INFINITY);
            seconds[junction][junction] = 0;
        }
        // Every other avenue and every street goes through, both ways, so each door can be reached.
        for (int junction = 0; junction < junctions.length; junction++) {
            int avenue = junction % avenues.length;
            if (avenue + 1 < avenues.length) {
                lay(junctions, junction, junction + 1, true);
            }
            if (junction + avenues.length < junctions.length && (avenue % 2 == 0 || random.nextDouble() < 0.65)) {
                lay(junctions, junction, junction + avenues.length, avenue % 4 != 1);
            }
        }
        findShortestDrives();
    }

    List<Street> streets() {
        return streets;
    }

    double secondsBetween(House from, House to) {
        if (from.equals(to)) {
            return 0;
        }
        if (from.street.equals(to.street)) {
            boolean onwards = to.share > from.share;
            return PARKING_SECONDS
                    + Math.abs(to.share - from.share) * from.street.length() / METRES_PER_SECOND
                    + (onwards == from.onTheRight ? 0 : TURNING_SECONDS / 2);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int out : new int[] {from.street.from, from.street.to}) {
            for (int in : new int[] {to.street.from, to.street.to}) {
                least = Math.min(least, from.secondsTo(out, true) + seconds[out][in] + to.secondsTo(in, false));
            }
        }
        return PARKING_SECONDS + JUNCTION_SECONDS + least;
    }

    private static double[] lines(double extent, double narrowest, double widest, Random random) {
        return DoubleStream.iterate(
                        -narrowest / 2,
                        line -> line < extent + narrowest,
                        line -> line + narrowest + (widest - narrowest) * random.nextDouble())
                .toArray();
    }

    private void lay(Position[] junctions, int from, int to, boolean bothWays) {
        Street street = new Street(from, to, junctions[from], junctions[to]);
        seconds[from][to] = street.length() / METRES_PER_SECOND + JUNCTION_SECONDS;
        if (bothWays) {
            seconds[to][from] = seconds[from][to];
            streets.add(street);
        }
    }

    private void findShortestDrives() {
        for (int via = 0; via < seconds.length; via++) {
            for (double[] from : seconds) {
                for (int to = 0; to < seconds.length; to++) {
                    from[to] = Math.min(from[to], from[via] + seconds[via][to]);
                }
            }
        }
    }
}
