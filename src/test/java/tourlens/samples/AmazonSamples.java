package tourlens.samples;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import tourlens.model.Position;

/** Writes {@code sample-routes/amazon-style}, and data sets of any size in the same manner. */
public final class AmazonSamples {
    public static final Path FOLDER = Path.of("sample-routes", "amazon-style");

    /** The first is what the window opens on. Its seed is one with which every slider changes the tour. */
    static final List<DeliveryArea> AREAS = List.of(
            new DeliveryArea(
                    "Maple-Heights",
                    36,
                    140,
                    Position.ofLatLng(37.6665, -97.3010),
                    List.of("C-11 10 00 01 11 12 02", "C-12 13 23 33 32 22 21 20 30", "C-13 40 41 51 52 42 43 53")),
            new DeliveryArea(
                    "Orchard-Park",
                    8,
                    104,
                    Position.ofLatLng(37.6360, -97.3620),
                    List.of("A-4 02 01 00 10 11 12 22 21 20 30 31 32 42 41")),
            new DeliveryArea(
                    "Prairie-View",
                    34,
                    122,
                    Position.ofLatLng(37.6960, -97.4560),
                    List.of("E-21 43 42 41 31 32 33 23 22 21", "E-22 20 10 00 01 11 12 02 03")),
            new DeliveryArea(
                    "Willow-Creek",
                    11,
                    168,
                    Position.ofLatLng(37.6570, -97.3960),
                    List.of(
                            "G-6 63 62 61 51 52 53",
                            "G-7 43 42 41 40 30 31",
                            "G-8 32 33 23 22 21 20",
                            "G-9 10 11 12 02 01 00")));

    private AmazonSamples() {}

    public static void main(String[] arguments) throws IOException {
        write(FOLDER, AREAS);
    }

    static void write(Path folder, List<DeliveryArea> areas) throws IOException {
        write(folder, areas.stream().map(DeliveryArea::id).toList(), areas);
    }

    /** A data set whose routes take as many bytes as the real one's. Eight different routes repeat under new ids. */
    public static void writeDataSet(Path folder, int routes) throws IOException {
        List<DeliveryArea> areas = IntStream.range(0, 2 * AREAS.size())
                .mapToObj(index -> {
                    DeliveryArea area = AREAS.get(index % AREAS.size());
                    return new DeliveryArea(area.id(), area.seed(), 128 + 10 * index, area.corner(), area.superZones());
                })
                .toList();
        List<String> ids = IntStream.range(0, routes)
                .mapToObj(route -> "RouteID_"
                        + UUID.nameUUIDFromBytes(String.valueOf(route).getBytes(StandardCharsets.UTF_8)))
                .toList();
        write(folder, ids, areas);
    }

    private static void write(Path folder, List<String> ids, List<DeliveryArea> areas) throws IOException {
        List<Map<String, String>> entries =
                areas.stream().map(area -> new SyntheticRoute(area).entries()).toList();
        Files.createDirectories(folder);
        for (String file : entries.get(0).keySet()) {
            try (Writer out = Files.newBufferedWriter(folder.resolve(file))) {
                for (int route = 0; route < ids.size(); route++) {
                    out.write((route == 0 ? "{\n\"" : ",\n\"") + ids.get(route) + "\":");
                    out.write(entries.get(route % entries.size()).get(file));
                }
                out.write("\n}\n");
            }
        }
    }
}
