package tourlens.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.PublicData;
import tourlens.TemporaryHome;
import tourlens.method.Table;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;
import tourlens.model.Unit;
import tourlens.streets.StreetNetwork;

/** Importing an extract, and routing stops that are scattered over the whole of it. */
public final class StreetsBenchmark implements Benchmark {
    @Override
    public String name() {
        return "streets";
    }

    @Override
    @SuppressWarnings("try") // The home only has to be open.
    public void run(boolean quick, Consumer<Table> report) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        try (TemporaryHome.Scope unused = new TemporaryHome.Scope()) {
            for (String extract : quick
                    ? List.of("andorra.osm.pbf")
                    : List.of("andorra.osm.pbf", "campo-grande.osm.gz", "monaco.osm.gz")) {
                Stopwatch watch = new Stopwatch();
                StreetNetwork network = StreetNetwork.open(PublicData.path("streets/" + extract), Progress.IGNORED);
                String importing = Unit.number(watch.seconds()) + " s";
                for (int stops : quick ? new int[] {200} : new int[] {200, 2000}) {
                    rows.add(measure(extract, importing, network, stops));
                }
            }
        }
        report.accept(new Table(
                "Streets, first run on every core",
                List.of("Extract", "Import", "Stops", "Matrix", "Lines of a tour in random order", "Warnings"),
                rows));
    }

    private static List<String> measure(String extract, String importing, StreetNetwork network, int size) {
        Problem problem = scattered(network, size);
        Stopwatch watch = new Stopwatch();
        Problem routed = network.route(problem);
        String matrix = Unit.number(watch.seconds()) + " s";
        watch = new Stopwatch();
        for (int stop = 0; stop < size; stop++) {
            routed.roads().between(stop, (stop + 1) % size);
        }
        return List.of(
                extract,
                importing,
                String.valueOf(size),
                matrix,
                Unit.number(watch.seconds()) + " s",
                String.valueOf(routed.warnings().size()));
    }

    private static Problem scattered(StreetNetwork network, int size) {
        List<StreetNetwork.Street> streets = network.streets(new Position(-180, -90), new Position(180, 90));
        Random random = new Random(1);
        List<Position> places = Stream.generate(
                        () -> streets.get(random.nextInt(streets.size())).line())
                .map(line -> line.get(random.nextInt(line.size())))
                .map(point -> new Position(
                        point.x() + 1e-4 * random.nextGaussian(), point.y() + 1e-4 * random.nextGaussian()))
                .limit(size)
                .toList();
        List<Stop> stops = IntStream.range(0, size)
                .mapToObj(stop -> Stop.at("s" + stop, places.get(stop)))
                .toList();
        return Problem.of("scattered", stops, TravelMatrix.estimated(places), Surface.EARTH, Unit.SECONDS);
    }
}
