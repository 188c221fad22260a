package tourlens.io.table;

import java.nio.file.Path;
import tourlens.io.file.InputFormat;
import tourlens.io.file.ReadOptions;
import tourlens.model.DataSet;

/** Users' own lists of stops. */
public final class StopListFormat implements InputFormat {
    @Override
    public boolean recognises(Path input, String head) {
        return false;
    }

    @Override
    public DataSet read(Path input, ReadOptions options) {
        throw new UnsupportedOperationException();
    }
}
