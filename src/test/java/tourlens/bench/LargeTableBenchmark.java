package tourlens.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import tourlens.cli.Main;
import tourlens.io.file.UserFolders;
import tourlens.method.Table;
import tourlens.model.Unit;

/** {@code solve} with its default method on tables of 2,000 stops, from launching Java to its exit. */
public final class LargeTableBenchmark implements Benchmark {

    @Override
    public String name() {
        return "large-table";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        List<List<String>> rows = new ArrayList<>();
        for (TownTable kind : quick ? List.of(TownTable.PLAIN) : List.of(TownTable.values())) {
            Path table = kind.write(UserFolders.cache().resolve("town-tables"), 2000);
            long started = System.nanoTime();
            Process solve = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx512m",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Main.class.getName(),
                            "solve",
                            table.toString(),
                            "--format",
                            "json")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            JsonNode result = new ObjectMapper().readTree(solve.getInputStream());
            solve.waitFor();
            rows.add(List.of(
                    kind.name().toLowerCase(Locale.ROOT),
                    result.required("method").asText(),
                    result.required("feasible").asText(),
                    Unit.number((System.nanoTime() - started) / 1e9),
                    "5"));
        }
        report.accept(new Table(
                "A table of 2,000 stops, from launch to exit",
                List.of("Table", "Method", "Feasible", "Seconds", "Target"),
                rows));
    }
}
