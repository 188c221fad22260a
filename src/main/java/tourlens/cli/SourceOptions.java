package tourlens.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tourlens.model.BadInputException;
import tourlens.study.Source;

/** What goes with an input: its vehicles, depot, travel times and streets, and the meaning of its columns. */
final class SourceOptions {
    @Option(
            names = "--travel",
            paramLabel = "FILE",
            description = "A table of travel times, square or with from,to,seconds.")
    private @Nullable Path travel;

    @Option(
            names = "--streets",
            paramLabel = "FILE",
            description =
                    "An OpenStreetMap extract (.osm.pbf, .osm, .osm.gz), for addresses, travel times and the map.")
    private @Nullable Path streets;

    @Option(
            names = "--profile",
            paramLabel = "van|bike|foot",
            description = "How the streets are travelled (default: van).")
    private @Nullable String profile;

    @Option(
            names = "--vehicles",
            paramLabel = "FILE",
            description = "A table of vehicles (default: a workbook's sheet named Vehicles).")
    private @Nullable Path vehicles;

    @Option(
            names = "--track",
            paramLabel = "FILE",
            description =
                    "A recorded GPX track, or a folder with one for each route, for the driver's order and times.")
    private @Nullable Path track;

    @Option(
            names = "--depot",
            paramLabel = "ID|LAT,LNG",
            description = "The stop table's row that is the depot, or a depot to add so that every row is an order.")
    private @Nullable String depot;

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADING",
            description = "The stop table's column that holds a field, as in lat=Breite, or an answer, as in"
                    + " service_unit=minutes. Repeatable.")
    private List<String> columns = new ArrayList<>();

    Source of(Path input) {
        Source source = new Source(
                input,
                travel,
                streets,
                Assignments.of("--column", columns),
                vehicles,
                depot,
                profile == null ? "van" : profile,
                track);
        if (streets == null && !source.profile().equals("van")) {
            throw new BadInputException(
                    "--profile " + profile + " needs --streets, since times without streets are estimated for a van.");
        }
        return source;
    }
}
