package tourlens.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tourlens.io.amazon.AmazonFormat;
import tourlens.io.file.InputFormat;
import tourlens.io.file.ReadOptions;
import tourlens.io.file.TextFile;
import tourlens.io.solomon.SolomonFormat;
import tourlens.io.table.StopListFormat;
import tourlens.io.tsplib.TsplibFormat;
import tourlens.io.tsptw.TimeWindowFormat;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;

/** Opens a file or folder of routes, in whichever format its content shows. */
public final class Inputs {
    // Tables come last: they accept the most.
    private static final List<InputFormat> FORMATS = List.of(
            new AmazonFormat(), new TsplibFormat(), new SolomonFormat(), new TimeWindowFormat(), new StopListFormat());

    private Inputs() {}

    public static DataSet open(Path input) {
        return open(input, ReadOptions.NONE);
    }

    /** Throws a {@link BadInputException} if the input as a whole cannot be read. */
    public static DataSet open(Path input, ReadOptions options) {
        String head = Files.isDirectory(input) ? "" : TextFile.head(input);
        for (InputFormat format : FORMATS) {
            if (format.recognises(input, head)) {
                return format.read(input, options);
            }
        }
        throw new BadInputException(input + " is in no format that Tourlens reads.");
    }
}
