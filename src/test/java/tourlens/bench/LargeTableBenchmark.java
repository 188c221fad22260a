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
            Stopwatch watch = new Stopwatch();
            String printed = ChildJava.run(Main.class, "solve", table.toString(), "--format", "json")
                    .get(0);
            double seconds = watch.seconds();
            JsonNode result = new ObjectMapper().readTree(printed);
            rows.add(List.of(
                    kind.name().toLowerCase(Locale.ROOT),
                    result.required("method").asText(),
                    result.required("feasible").asText(),
                    Unit.number(seconds)));
        }
        report.accept(new Table(
                "A table of 2,000 stops, from launch to exit",
                List.of("Table", "Method", "Feasible", "Seconds"),
                rows));
    }
}
