package tourlens.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What goes with an input: its travel times, its streets, and the meaning of its columns. */
final class SourceOptions {
    @Option(
            names = "--travel",
            paramLabel = "FILE",
            description = "A table of travel times, square or with from,to,seconds.")
    private @Nullable Path travel;

    @Option(
            names = "--streets",
            paramLabel = "FILE",
            description = "An OpenStreetMap extract (.osm.pbf, .osm, .osm.gz), for driving times and street geometry.")
    private @Nullable Path streets;

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADING",
            description = "The stop table's column that holds a field, as in lat=Breite. Repeatable.")
    private List<String> columns = new ArrayList<>();

    @Nullable
    Path travel() {
        return travel;
    }

    @Nullable
    Path streets() {
        return streets;
    }

    Map<String, String> columns() {
        return Assignments.of("--column", columns);
    }
}
