package tourlens.io.tsptw;

import java.nio.file.Path;
import tourlens.io.file.InputFormat;
import tourlens.io.file.ReadOptions;
import tourlens.model.DataSet;

/** Matrices with time windows. */
public final class TimeWindowFormat implements InputFormat {
    @Override
    public boolean recognises(Path input, String head) {
        return false;
    }

    @Override
    public DataSet read(Path input, ReadOptions options) {
        throw new UnsupportedOperationException();
    }
}
