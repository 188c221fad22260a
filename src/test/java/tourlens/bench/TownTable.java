package tourlens.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/** Seeded stop tables over a town, with a far depot. */
enum TownTable {
    PLAIN,
    /** A grid of 24 zones in three super-zones. */
    ZONES,
    /** Every tenth stop must be served in the first or the second half of the day. */
    WINDOWS;

    Path write(Path folder, int count) throws IOException {
        Random random = new Random(count);
        StringBuilder table =
                new StringBuilder("id,lat,lng,service,zone,window_start,window_end\ndepot,40.2,-88.3,0,,00:00,\n");
        for (int stop = 1; stop <= count; stop++) {
            double east = random.nextDouble();
            double north = random.nextDouble();
            int column = (int) (6 * east);
            String zone = "A-" + (1 + column / 2) + "." + (1 + column % 2) + (char) ('A' + (int) (4 * north));
            String window = stop % 20 == 0 ? "00:00,12:00" : stop % 20 == 10 ? "12:00,23:59" : ",";
            table.append(String.format(
                    Locale.ROOT,
                    "s%d,%.6f,%.6f,60,%s,%s%n",
                    stop,
                    40 + 0.02 * north,
                    -88 + 0.04 * east,
                    this == ZONES ? zone : "",
                    this == WINDOWS ? window : ","));
        }
        return Files.writeString(Files.createDirectories(folder).resolve(name() + "-" + count + ".csv"), table);
    }
}
