package tourlens.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import tourlens.model.Position;

/** Writes the fleet sample: a town of four quarters and scattered farms, in Solomon's layout. */
public final class FleetTown {
    static final Path FILE = Path.of("sample-routes", "fleet-town.txt");

    private static final long SEED = 7;
    private static final int CUSTOMERS = 80;
    private static final int CENTRE = 40;
    private static final int DAY = 240;
    private static final int SERVICE = 10;
    private static final int[][] QUARTERS = {{18, 60}, {62, 64}, {66, 22}, {22, 16}};

    private FleetTown() {}

    public static void main(String[] args) throws IOException {
        Files.writeString(FILE, text());
    }

    static String text() {
        Random random = new Random(SEED);
        StringBuilder text = new StringBuilder("""
            fleet-town

            VEHICLE
            NUMBER     CAPACITY
              20         200

            CUSTOMER
            CUST NO.   XCOORD.   YCOORD.    DEMAND  READY TIME  DUE DATE  SERVICE TIME

            """);
        text.append(row(0, CENTRE, CENTRE, 0, 0, DAY, 0));
        for (int customer = 1; customer <= CUSTOMERS; customer++) {
            text.append(customer(customer, random));
        }
        return text.toString();
    }

    private static String customer(int number, Random random) {
        boolean farm = number % 3 == 0;
        int[] middle = farm ? new int[] {CENTRE, CENTRE} : QUARTERS[random.nextInt(QUARTERS.length)];
        int spread = farm ? 36 : 11;
        int x = middle[0] - spread + random.nextInt(2 * spread + 1);
        int y = middle[1] - spread + random.nextInt(2 * spread + 1);
        // Every window leaves time to come straight from the depot and to get back.
        int earliest = (int) Math.ceil(new Position(x, y).distanceTo(new Position(CENTRE, CENTRE)));
        int latest = DAY - SERVICE - earliest;
        int width = 30 * (1 + random.nextInt(3));
        int ready = earliest + random.nextInt(latest - earliest - width + 1);
        return row(number, x, y, 3 + random.nextInt(25), ready, ready + width, SERVICE);
    }

    private static String row(int... numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> String.format(Locale.ROOT, "%10d", number))
                .collect(Collectors.joining("", "", "\n"))
                .substring(5);
    }
}
