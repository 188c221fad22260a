package tourlens.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tourlens.PublicData;
import tourlens.TemporaryHome;
import tourlens.method.Table;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.model.Unit;
import tourlens.streets.routing.ReferenceRouter;
import tourlens.streets.routing.StreetNetwork;
import tourlens.streets.routing.TravelProfile;

/** Importing an extract, routing stops that are scattered over the whole of it, and checking the times. */
public final class StreetsBenchmark implements Benchmark {
    private static final List<String> EXTRACTS = List.of(
            "andorra.osm.pbf",
            "campo-grande.osm.gz",
            "helsinki.osm.pbf",
            "liechtenstein.osm.pbf",
            "queens-village.osm.pbf");
    private static final int PAIRS = 500;

    @Override
    public String name() {
        return "streets";
    }

    @Override
    @SuppressWarnings("try") // The home only has to be open.
    public void run(boolean quick, Consumer<Table> report) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        int stops = quick ? 200 : 2000;
        try (TemporaryHome.Scope unused = new TemporaryHome.Scope()) {
            for (String extract : quick ? EXTRACTS.subList(0, 1) : EXTRACTS) {
                rows.add(measure(extract, stops));
            }
        }
        report.accept(new Table(
                "Streets for a van, on every core",
                List.of(
                        "Extract",
                        "Import",
                        "Matrix of " + stops + " stops",
                        "Of " + PAIRS + " legs: within 0.5 s of GraphHopper's",
                        "Quicker",
                        "Slower"),
                rows));
    }

    private static List<String> measure(String name, int stops) {
        Path extract = PublicData.path("streets/" + name);
        Stopwatch watch = new Stopwatch();
        StreetNetwork network = StreetNetwork.of(extract, TravelProfile.VAN, Progress.IGNORED);
        String importing = Unit.number(watch.seconds()) + " s";
        List<Position> places = ReferenceRouter.scattered(extract, stops, 1);
        Problem problem = ReferenceRouter.visiting(places);
        watch = new Stopwatch();
        Problem routed = network.route(problem);
        String matrix = Unit.number(watch.seconds()) + " s";

        ReferenceRouter reference = new ReferenceRouter(network);
        Random random = new Random(2);
        int[] counts = new int[3];
        while (IntStream.of(counts).sum() < PAIRS) {
            int from = random.nextInt(stops);
            int to = random.nextInt(stops);
            if (from != to && routed.roads().between(from, to).size() > 2) {
                double theirs = reference
                        .between(places.get(from), places.get(to))
                        .map(ReferenceRouter.Leg::seconds)
                        .orElse(Double.POSITIVE_INFINITY);
                double difference = routed.matrix().between(from, to) - theirs;
                counts[Math.abs(difference) <= 0.5 ? 0 : difference < 0 ? 1 : 2]++;
            }
        }
        return List.of(name, importing, matrix, "" + counts[0], "" + counts[1], "" + counts[2]);
    }
}
