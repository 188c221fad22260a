package tourlens.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tourlens.model.Position;

/**
 * Writes {@code sample-routes/rush-hour}: invented stops in Madrid under invented tidal traffic. The way into the centre
 * and the north jam in the morning; the way out and the south jam in the evening.
 */
public final class RushHourSample {
    static final Path FOLDER = Path.of("sample-routes", "rush-hour");

    private static final long SEED = 3;
    private static final int PAST_DAYS = 20;
    private static final String COLUMNS = "id,name,type,lat,lng,service,window_start\n";
    private static final Position CENTRE = Position.ofLatLng(40.4230, -3.6950);
    private static final double KILOMETRES_PER_DEGREE = 111.2;
    private static final double EAST_SCALE = 0.761;
    private static final List<String> NAMES = List.of(
            "Depot",
            "Bakery",
            "Pharmacy",
            "Bookshop",
            "Florist",
            "Clinic",
            "Hotel",
            "Market",
            "Print shop",
            "Café",
            "School",
            "Workshop",
            "Grocer",
            "Library",
            "Gym",
            "Optician",
            "Bicycle shop",
            "Theatre");
    /** The hour, and how strong the morning and the evening jams are then. */
    private static final List<Hour> HOURS = List.of(
            new Hour(5, 0, 0),
            new Hour(7, 0.8, 0),
            new Hour(8, 1, 0.05),
            new Hour(10, 0.2, 0.1),
            new Hour(14, 0.1, 0.2),
            new Hour(18, 0.1, 1),
            new Hour(21, 0, 0));

    private record Hour(int hour, double morning, double evening) {}

    /** In kilometres east and north of the centre. */
    private final List<Position> places = new ArrayList<>(List.of(new Position(7.2, -1.6)));

    RushHourSample() {
        SplittableRandom random = new SplittableRandom(SEED);
        while (places.size() < NAMES.size()) {
            double out = 0.5 + 4.8 * random.nextDouble();
            double angle = 2 * Math.PI * random.nextDouble();
            Position place = new Position(out * StrictMath.cos(angle), out * StrictMath.sin(angle));
            // The west is parkland.
            if (place.x() > -2.2 && places.stream().allMatch(other -> other.distanceTo(place) > 1.3)) {
                places.add(place);
            }
        }
    }

    public static void main(String[] arguments) throws IOException {
        RushHourSample sample = new RushHourSample();
        Files.createDirectories(FOLDER);
        Files.writeString(FOLDER.resolve("stops.csv"), sample.stops());
        Files.writeString(FOLDER.resolve("past-days.csv"), sample.pastDays());
        Files.writeString(FOLDER.resolve("travel.csv"), sample.travel());
    }

    String stops() {
        return IntStream.range(0, places.size()).mapToObj(this::row).collect(Collectors.joining("", COLUMNS, ""));
    }

    /** A history to learn from: on each day, about four of five customers had ordered. */
    String pastDays() {
        SplittableRandom random = new SplittableRandom(SEED);
        StringBuilder text = new StringBuilder("route," + COLUMNS);
        for (int day = 1; day <= PAST_DAYS; day++) {
            for (int stop = 0; stop < places.size(); stop++) {
                if (stop == 0 || random.nextInt(5) > 0) {
                    text.append(String.format(Locale.ROOT, "day-%02d,%s", day, row(stop)));
                }
            }
        }
        return text.toString();
    }

    private String row(int stop) {
        return String.format(
                        Locale.ROOT,
                        "%d,%s,%s,%.5f,%.5f,%s",
                        stop,
                        NAMES.get(stop),
                        stop == 0 ? "depot" : "stop",
                        CENTRE.y() + places.get(stop).y() / KILOMETRES_PER_DEGREE,
                        CENTRE.x() + places.get(stop).x() / KILOMETRES_PER_DEGREE / EAST_SCALE,
                        stop == 0 ? "0,07:00" : "300,")
                + "\n";
    }

    String travel() {
        StringBuilder text = new StringBuilder("from,to,depart,seconds\n");
        for (int from = 0; from < places.size(); from++) {
            for (int to = 0; to < places.size(); to++) {
                for (Hour hour : from == to ? List.<Hour>of() : HOURS) {
                    long seconds = seconds(places.get(from), places.get(to), hour);
                    text.append(String.format(Locale.ROOT, "%d,%d,%02d:00,%d", from, to, hour.hour(), seconds))
                            .append('\n');
                }
            }
        }
        return text.toString();
    }

    private static long seconds(Position from, Position to, Hour hour) {
        Position middle = new Position((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
        Position centre = new Position(0, 0);
        double kilometres = from.distanceTo(to);
        double inwards = (from.distanceTo(centre) - to.distanceTo(centre)) / kilometres;
        double morning = 0.2 + 0.5 * Math.max(0, inwards) + 1.6 * nearness(middle, new Position(0.3, 1.5));
        double evening = 0.2 + 0.5 * Math.max(0, -inwards) + 1.6 * nearness(middle, new Position(1.5, -2));
        return Math.round((60 + 130 * kilometres) * (1 + hour.morning() * morning + hour.evening() * evening));
    }

    private static double nearness(Position place, Position jam) {
        double away = place.distanceTo(jam) / 2.4;
        return StrictMath.exp(-away * away);
    }
}
