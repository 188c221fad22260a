package tourlens.io.amazon;

import java.nio.file.Path;
import tourlens.io.file.InputFormat;
import tourlens.io.file.ReadOptions;
import tourlens.model.DataSet;

/** The files of the Amazon Last Mile Routing Research Challenge. */
public final class AmazonFormat implements InputFormat {
    @Override
    public boolean recognises(Path input, String head) {
        return false;
    }

    @Override
    public DataSet read(Path input, ReadOptions options) {
        throw new UnsupportedOperationException();
    }
}
