package tourlens.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tourlens.io.Inputs;
import tourlens.io.file.ReadOptions;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Progress;
import tourlens.streets.StreetNetwork;

/**
 * Everything that a data set is read from.
 *
 * @param travel a table of travel times
 * @param streets an OpenStreetMap extract
 * @param columns a stop table's headings by the field that they hold, where their names do not tell
 */
public record Source(
        Path input, @Nullable Path travel, @Nullable Path streets, Map<String, String> columns) {
    public Source {
        columns = Map.copyOf(columns);
    }

    public static Source of(Path input) {
        return new Source(input, null, null, Map.of());
    }

    public Source withTravel(Path table) {
        return new Source(input, table, streets, columns);
    }

    public Source withStreets(Path extract) {
        return new Source(input, travel, extract, columns);
    }

    /** Adds to the columns; a new choice for a field replaces the old. */
    public Source withColumns(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(columns);
        all.putAll(more);
        return new Source(input, travel, streets, all);
    }

    /** Throws a {@link BadInputException} if a file as a whole cannot be read. */
    public DataSet open(Progress progress) {
        DataSet data = Inputs.open(input, new ReadOptions(travel, columns, progress));
        return streets == null ? data : data.map(StreetNetwork.open(streets, progress)::route);
    }
}
