package tourlens.io.tsptw;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import tourlens.io.file.InputFormat;
import tourlens.io.file.ReadOptions;
import tourlens.io.file.TextFile;
import tourlens.model.DataSet;

/** A matrix with time windows, in the classic layout or in that of Giovanardi and Brighenti's report. */
public final class TimeWindowFormat implements InputFormat {
    @Override
    public boolean recognises(Path input, String head) {
        return new MatrixFile(input, head).startsWithCount()
                || head.toLowerCase(Locale.ROOT).contains("=> number of customers");
    }

    @Override
    public DataSet read(Path input, ReadOptions options) {
        return DataSet.of(List.of(new MatrixFile(input, TextFile.read(input)).read()), List.of(input));
    }
}
