package tourlens.io.solomon;

import java.nio.file.Path;
import tourlens.io.file.InputFormat;
import tourlens.io.file.ReadOptions;
import tourlens.model.DataSet;

/** Solomon's and Homberger's fleet instances. */
public final class SolomonFormat implements InputFormat {
    @Override
    public boolean recognises(Path input, String head) {
        return false;
    }

    @Override
    public DataSet read(Path input, ReadOptions options) {
        throw new UnsupportedOperationException();
    }
}
