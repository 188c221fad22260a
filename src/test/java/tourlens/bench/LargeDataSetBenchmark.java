package tourlens.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import tourlens.TemporaryHome;
import tourlens.cli.Main;
import tourlens.io.Inputs;
import tourlens.method.Table;
import tourlens.model.DataSet;
import tourlens.samples.AmazonSamples;

/** A generated data set of the real one's size, and a tenth of it, each step in a new JVM with a heap of 512 MB. */
public final class LargeDataSetBenchmark implements Benchmark {
    private static final int REAL_ROUTES = 6112;
    private static final int OPENED_ROUTES = 50;

    @Override
    public String name() {
        return "large-data-set";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws IOException, InterruptedException {
        List<List<String>> rows = new ArrayList<>();
        rows.add(measure(REAL_ROUTES / 10));
        if (!quick) {
            rows.add(measure(REAL_ROUTES));
        }
        report.accept(new Table(
                "A generated data set with -Xmx512m, its files in the system's cache",
                List.of(
                        "Routes",
                        "Matrix file (MB)",
                        "List (s)",
                        "Index and first route (s)",
                        "Slowest of " + OPENED_ROUTES + " routes to open (ms)",
                        "Solve all, with start-up (s)"),
                rows));
    }

    private static List<String> measure(int routes) throws IOException, InterruptedException {
        try (TemporaryHome.Scope home = new TemporaryHome.Scope()) {
            Path folder = home.folder();
            Path data = folder.resolve("data");
            Path results = folder.resolve("results.json");
            AmazonSamples.writeDataSet(data, routes);
            List<String> row = new ArrayList<>(List.of(
                    String.valueOf(routes), String.valueOf(Files.size(data.resolve("travel_times.json")) / 1_000_000)));
            row.addAll(ChildJava.run(LargeDataSetBenchmark.class, data.toString()));
            Stopwatch watch = new Stopwatch();
            ChildJava.run(
                    Main.class,
                    "solve",
                    data.toString(),
                    "--method",
                    "zones",
                    "--format",
                    "json",
                    "--out",
                    results.toString());
            row.add(Texts.decimals(1, watch.seconds()));
            assertThat(Files.readAllLines(results)).hasSize(routes);
            return row;
        }
    }

    /** Runs in the new JVM: lists, indexes and opens routes, and prints a line for each. */
    public static void main(String[] arguments) {
        Stopwatch watch = new Stopwatch();
        DataSet data = Inputs.open(Path.of(arguments[0]));
        System.out.printf(Locale.ROOT, "%.1f%n", watch.seconds());
        watch = new Stopwatch();
        data.load(data.routes().get(0).id());
        System.out.printf(Locale.ROOT, "%.1f%n", watch.seconds());
        double slowest = 0;
        for (int route :
                new Random(1).ints(OPENED_ROUTES, 0, data.routes().size()).toArray()) {
            watch = new Stopwatch();
            data.load(data.routes().get(route).id());
            slowest = Math.max(slowest, watch.seconds());
        }
        System.out.printf(Locale.ROOT, "%.0f%n", 1000 * slowest);
    }
}
