package tourlens.io.file;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tourlens.model.Progress;

/**
 * What a user may say about an input besides its path.
 *
 * @param travel a table of travel times
 * @param columns a table's headings by the field that they hold, and answers to the reader's questions by their keys
 * @param vehicles a table of vehicles
 * @param depot the id of the row that is the depot, or "LAT,LNG" of a depot to add
 * @param geocoder places the rows that have an address and no coordinates
 */
public record ReadOptions(
        @Nullable Path travel,
        Map<String, String> columns,
        Progress progress,
        @Nullable Path vehicles,
        @Nullable String depot,
        @Nullable Geocoder geocoder) {
    public static final ReadOptions NONE = new ReadOptions(null, Map.of(), Progress.IGNORED);

    public ReadOptions {
        columns = Map.copyOf(columns);
    }

    public ReadOptions(@Nullable Path travel, Map<String, String> columns, Progress progress) {
        this(travel, columns, progress, null, null, null);
    }

    public ReadOptions(
            @Nullable Path travel,
            Map<String, String> columns,
            Progress progress,
            @Nullable Path vehicles,
            @Nullable String depot) {
        this(travel, columns, progress, vehicles, depot, null);
    }
}
