package tourlens.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
        rows.add(List.of("Target for " + REAL_ROUTES, "–", "3", "15", "200", "60"));
        report.accept(new Table(
                "A generated data set with -Xmx512m, its files in the system's cache" + (quick ? " (quick run)" : ""),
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
        Path folder = Files.createTempDirectory("tourlens-large");
        try {
            Path data = folder.resolve("data");
            Path results = folder.resolve("results.json");
            AmazonSamples.writeDataSet(data, routes);
            List<String> row = new ArrayList<>(List.of(
                    String.valueOf(routes), String.valueOf(Files.size(data.resolve("travel_times.json")) / 1_000_000)));
            row.addAll(launch(folder, LargeDataSetBenchmark.class.getName(), data.toString()));
            long started = System.nanoTime();
            launch(
                    folder,
                    "tourlens.cli.Main",
                    "solve",
                    data.toString(),
                    "--method",
                    "zones",
                    "--format",
                    "json",
                    "--out",
                    results.toString());
            row.add(String.format(Locale.ROOT, "%.1f", secondsSince(started)));
            assertThat(Files.readAllLines(results)).hasSize(routes);
            return row;
        } finally {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    /** The lines that a main class prints. */
    private static List<String> launch(Path folder, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-Dtourlens.home=" + folder.resolve("home"),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        Path output = folder.resolve("output.txt");
        Path errors = folder.resolve("errors.txt");
        int status = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start()
                .waitFor();
        assertThat(status).as("%s", Files.readString(errors)).isZero();
        return Files.readAllLines(output);
    }

    /** Runs in the new JVM: lists, indexes and opens routes, and prints a line for each. */
    public static void main(String[] arguments) {
        long started = System.nanoTime();
        DataSet data = Inputs.open(Path.of(arguments[0]));
        System.out.printf(Locale.ROOT, "%.1f%n", secondsSince(started));
        started = System.nanoTime();
        data.load(data.routes().get(0).id());
        System.out.printf(Locale.ROOT, "%.1f%n", secondsSince(started));
        double slowest = 0;
        for (int route :
                new Random(1).ints(OPENED_ROUTES, 0, data.routes().size()).toArray()) {
            started = System.nanoTime();
            data.load(data.routes().get(route).id());
            slowest = Math.max(slowest, secondsSince(started));
        }
        System.out.printf(Locale.ROOT, "%.0f%n", 1000 * slowest);
    }

    private static double secondsSince(long started) {
        return (System.nanoTime() - started) / 1e9;
    }
}
