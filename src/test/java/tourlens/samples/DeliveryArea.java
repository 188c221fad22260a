package tourlens.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import tourlens.model.Position;

/**
 * Where one synthetic route delivers, and how its zones lie.
 *
 * @param corner the south-west one, on the earth
 * @param superZones each a name, then the map squares of its zones in the order of their ids, as column and row digits
 */
record DeliveryArea(String id, long seed, int dropOffs, Position corner, List<String> superZones) {
    private static final double SQUARE_WIDTH = 380;
    private static final double SQUARE_HEIGHT = 320;
    private static final double LOT_WIDTH = 54;
    private static final int STREETS_PER_ZONE = 5;
    private static final double METRES_PER_DEGREE = 111_195;

    /** Amazon's sub-zone letters skip F and I. */
    private static final String LETTERS = "ABCDEGHJ";

    /** A drop-off. */
    record Door(GridTown.House house, String zone) {}

    private record Zone(String name, Position centre) {}

    GridTown town(Random random) {
        List<int[]> squares =
                superZones.stream().flatMap(plan -> squares(plan).stream()).toList();
        int columns = 1 + squares.stream().mapToInt(square -> square[0]).max().orElseThrow();
        int rows = 1 + squares.stream().mapToInt(square -> square[1]).max().orElseThrow();
        return new GridTown(columns * SQUARE_WIDTH, rows * SQUARE_HEIGHT, random);
    }

    /** Zone after zone. A few doors share a house. */
    List<Door> doors(GridTown town, Random random) {
        List<Zone> zones = zones(random);
        int[] counts = new int[zones.size()];
        Arrays.fill(counts, dropOffs / zones.size() - 1);
        while (Arrays.stream(counts).sum() < dropOffs) {
            counts[random.nextInt(counts.length)]++;
        }
        List<Door> doors = new ArrayList<>();
        for (int index = 0; index < counts.length; index++) {
            Zone zone = zones.get(index);
            List<GridTown.House> lots = lots(streetsOf(zone, zones, town), random);
            int households = index % 7 == 3 ? 2 + index % 2 : 1;
            for (int door = 0; door < counts[index]; door++) {
                doors.add(new Door(lots.get(Math.max(0, door + 1 - households) % lots.size()), zone.name()));
            }
        }
        return doors;
    }

    Position onEarth(Position metres) {
        double narrowing = StrictMath.cos(StrictMath.toRadians(corner.y()));
        return new Position(
                corner.x() + metres.x() / METRES_PER_DEGREE / narrowing, corner.y() + metres.y() / METRES_PER_DEGREE);
    }

    /** Along a grid of streets. */
    double blockMetres(Position a, Position b) {
        double narrowing = StrictMath.cos(StrictMath.toRadians(corner.y()));
        return METRES_PER_DEGREE * (narrowing * Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y()));
    }

    /** The ids snake as real ones do: 1A 2A 3A 3B 2B 1B, and the letters turn back in the next super-zone. */
    private List<Zone> zones(Random random) {
        List<Zone> zones = new ArrayList<>();
        int letter = 0;
        int run = 0;
        for (int superZone = 0; superZone < superZones.size(); superZone++) {
            String plan = superZones.get(superZone);
            List<int[]> squares = squares(plan);
            for (int index = 0; index < squares.size(); index++) {
                if (index % 3 == 0 && !zones.isEmpty()) {
                    run++;
                    letter += index == 0 ? 0 : superZone % 2 == 0 ? 1 : -1;
                }
                int digit = run % 2 == 0 ? 1 + index % 3 : 3 - index % 3;
                Position centre = new Position(
                        SQUARE_WIDTH * (squares.get(index)[0] + 0.3 + 0.4 * random.nextDouble()),
                        SQUARE_HEIGHT * (squares.get(index)[1] + 0.3 + 0.4 * random.nextDouble()));
                zones.add(new Zone(plan.split(" ", 2)[0] + "." + digit + LETTERS.charAt(2 + letter), centre));
            }
        }
        return zones;
    }

    private static List<int[]> squares(String plan) {
        return Arrays.stream(plan.split(" "))
                .skip(1)
                .map(square -> new int[] {square.charAt(0) - '0', square.charAt(1) - '0'})
                .toList();
    }

    /** The streets nearest to the zone's centre, of those that no other zone is nearer to. */
    private static List<GridTown.Street> streetsOf(Zone zone, List<Zone> zones, GridTown town) {
        return town.streets().stream()
                .filter(street -> zones.stream().noneMatch(other -> reach(other, street) < reach(zone, street)))
                .sorted(Comparator.comparingDouble(street -> reach(zone, street)))
                .limit(STREETS_PER_ZONE)
                .toList();
    }

    private static double reach(Zone zone, GridTown.Street street) {
        return zone.centre().distanceTo(street.at(0.5));
    }

    private static List<GridTown.House> lots(List<GridTown.Street> streets, Random random) {
        List<GridTown.House> lots = new ArrayList<>();
        for (GridTown.Street street : streets) {
            int count = (int) (street.length() / LOT_WIDTH);
            for (int lot = 1; lot <= count; lot++) {
                lots.add(new GridTown.House(street, (lot - 0.5) / count, random.nextBoolean()));
            }
        }
        Collections.shuffle(lots, random);
        return lots;
    }
}
