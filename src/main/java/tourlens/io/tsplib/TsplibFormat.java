package tourlens.io.tsplib;

import java.nio.file.Path;
import tourlens.io.file.InputFormat;
import tourlens.io.file.ReadOptions;
import tourlens.model.DataSet;

/** TSPLIB and VRPLIB instances. */
public final class TsplibFormat implements InputFormat {
    @Override
    public boolean recognises(Path input, String head) {
        return false;
    }

    @Override
    public DataSet read(Path input, ReadOptions options) {
        throw new UnsupportedOperationException();
    }
}
