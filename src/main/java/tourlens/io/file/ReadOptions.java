package tourlens.io.file;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tourlens.model.Progress;

/**
 * What a user may say about an input besides its path.
 *
 * @param travel a table of travel times
 * @param columns a stop table's headings by the field that they hold, where their names do not tell
 */
public record ReadOptions(@Nullable Path travel, Map<String, String> columns, Progress progress) {
    public static final ReadOptions NONE = new ReadOptions(null, Map.of(), Progress.IGNORED);

    public ReadOptions {
        columns = Map.copyOf(columns);
    }
}
