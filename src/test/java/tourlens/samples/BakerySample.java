package tourlens.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import tourlens.model.Position;

/** Writes {@code sample-routes/bakery-round.csv}: an invented morning round along an invented street grid in Turin. */
public final class BakerySample {
    public static final Path FILE = Path.of("sample-routes", "bakery-round.csv");

    private static final long SEED = 5;
    private static final Position CENTRE = Position.ofLatLng(45.0660, 7.6680);
    private static final double METRES_PER_DEGREE = 111_200;
    private static final double EAST_SCALE = 0.706;
    /** The city's grid is turned clockwise from north by about this much. */
    private static final double TURN = Math.toRadians(26);

    private static final int STREETS = 6;
    private static final double BLOCK_METRES = 480;
    private static final double LEAST_GAP_METRES = 190;
    private static final List<String> SIGNS = List.of("Aurora", "del Ponte", "Girasole", "La Torre", "Tre Tigli");
    private static final List<Trade> TRADES = List.of(
            new Trade("Caffè", 3, "Cornetti", List.of("06:00,07:30", "06:30,08:00", ",", ",", ",")),
            new Trade("Bar", 2, "Cornetti and rolls", List.of(",")),
            new Trade("Albergo", 6, "Breakfast rolls", List.of(",07:00", ",", ",07:30", ",", ",")),
            new Trade("Alimentari", 5, "Loaves", List.of(",", "07:30,09:30", ",", ",", ",")),
            new Trade("Trattoria", 4, "Grissini", List.of("09:00,11:00", ",", ",", "08:30,", ",")),
            new Trade("Mensa", 6, "Rolls", List.of(",", ",", "08:00,10:00", ",", ",")),
            new Trade("Gastronomia", 4, "Focaccia", List.of(",")),
            new Trade("Chiosco", 2, "Focaccia and rolls", List.of(",")));

    private record Trade(String name, int minutes, String goods, List<String> windows) {}

    private BakerySample() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(FILE, text());
    }

    static String text() {
        SplittableRandom random = new SplittableRandom(SEED);
        List<Position> taken = new ArrayList<>(List.of(new Position(-1.5 * BLOCK_METRES, -2.9 * BLOCK_METRES)));
        StringBuilder table = new StringBuilder("id,name,type,lat,lng,service (min),window_start,window_end,goods\n");
        table.append("000,Bakery,depot,").append(onEarth(taken.get(0))).append(",0,05:45,,\n");
        for (int sign = 0; sign < SIGNS.size(); sign++) {
            for (Trade trade : TRADES) {
                Position door = freeDoor(random, taken);
                table.append(String.format(
                        Locale.ROOT,
                        "%03d,%s %s,stop,%s,%d,%s,%s\n",
                        taken.size(),
                        trade.name(),
                        SIGNS.get(sign),
                        onEarth(door),
                        trade.minutes(),
                        trade.windows().get(sign % trade.windows().size()),
                        trade.goods()));
                taken.add(door);
            }
        }
        return table.toString();
    }

    /** In metres from the centre, along and across the grid. */
    private static Position freeDoor(SplittableRandom random, List<Position> taken) {
        double half = (STREETS - 1) / 2.0;
        while (true) {
            double street = (random.nextInt(STREETS) - half) * BLOCK_METRES;
            double along = random.nextDouble(-half, half) * BLOCK_METRES;
            Position door = random.nextBoolean() ? new Position(street, along) : new Position(along, street);
            if (taken.stream().allMatch(other -> other.distanceTo(door) > LEAST_GAP_METRES)) {
                return door;
            }
        }
    }

    private static String onEarth(Position door) {
        double east = door.x() * StrictMath.cos(TURN) + door.y() * StrictMath.sin(TURN);
        double north = door.y() * StrictMath.cos(TURN) - door.x() * StrictMath.sin(TURN);
        return String.format(
                Locale.ROOT,
                "%.5f,%.5f",
                CENTRE.y() + north / METRES_PER_DEGREE,
                CENTRE.x() + east / METRES_PER_DEGREE / EAST_SCALE);
    }
}
