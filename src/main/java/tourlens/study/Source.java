package tourlens.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tourlens.io.Inputs;
import tourlens.io.file.ReadOptions;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.streets.routing.StreetNetwork;
import tourlens.streets.routing.TravelProfile;

/**
 * Everything that a data set is read from.
 *
 * @param travel a table of travel times
 * @param streets an OpenStreetMap extract
 * @param columns a table's headings by the field that they hold, and answers to the reader's questions by their keys
 * @param vehicles a table of vehicles
 * @param depot the id of the row that is the depot, or "LAT,LNG" of a depot to add
 */
public record Source(
        Path input,
        @Nullable Path travel,
        @Nullable Path streets,
        Map<String, String> columns,
        @Nullable Path vehicles,
        @Nullable String depot) {
    public Source {
        columns = Map.copyOf(columns);
    }

    public Source(Path input, @Nullable Path travel, @Nullable Path streets, Map<String, String> columns) {
        this(input, travel, streets, columns, null, null);
    }

    public static Source of(Path input) {
        return new Source(input, null, null, Map.of());
    }

    public Source withInput(Path file) {
        return new Source(file, travel, streets, columns, vehicles, depot);
    }

    public Source withTravel(Path table) {
        return new Source(input, table, streets, columns, vehicles, depot);
    }

    public Source withStreets(Path extract) {
        return new Source(input, travel, extract, columns, vehicles, depot);
    }

    public Source withVehicles(Path table) {
        return new Source(input, travel, streets, columns, table, depot);
    }

    public Source withDepot(@Nullable String idOrPosition) {
        return new Source(input, travel, streets, columns, vehicles, idOrPosition);
    }

    /** Adds to the columns; a new choice for a field replaces the old. */
    public Source withColumns(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(columns);
        all.putAll(more);
        return withOnlyColumns(all);
    }

    public Source withOnlyColumns(Map<String, String> all) {
        return new Source(input, travel, streets, all, vehicles, depot);
    }

    /** The files that go with the input. */
    public List<Path> attachments() {
        return Stream.of(travel, streets, vehicles).filter(Objects::nonNull).toList();
    }

    /** With each of its files replaced. */
    Source mapFiles(UnaryOperator<Path> change) {
        return new Source(
                change.apply(input),
                travel == null ? null : change.apply(travel),
                streets == null ? null : change.apply(streets),
                columns,
                vehicles == null ? null : change.apply(vehicles),
                depot);
    }

    public ReadOptions readOptions(Progress progress) {
        return new ReadOptions(travel, columns, progress, vehicles, depot);
    }

    /** Throws a {@link BadInputException} if a file as a whole cannot be read. */
    public DataSet open(Progress progress) {
        DataSet data = Inputs.open(input, readOptions(progress));
        return streets == null ? data : data.map(router(streets, progress));
    }

    /** The problem along this source's streets, as its own routes are; without streets, the problem as it is. */
    public Problem routed(Problem problem, Progress progress) {
        return streets == null ? problem : router(streets, progress).apply(problem);
    }

    private UnaryOperator<Problem> router(Path extract, Progress progress) {
        return StreetNetwork.of(extract, TravelProfile.VAN, progress)::route;
    }
}
