package tourlens.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tourlens.io.amazon.AmazonFormat;
import tourlens.io.file.FileKind;
import tourlens.io.file.InputFormat;
import tourlens.io.file.ReadOptions;
import tourlens.io.file.TextFile;
import tourlens.io.solomon.LiLimFormat;
import tourlens.io.solomon.SolomonFormat;
import tourlens.io.table.stops.StopListFormat;
import tourlens.io.table.travel.TravelTable;
import tourlens.io.table.vehicles.VehicleTable;
import tourlens.io.tsplib.TsplibFormat;
import tourlens.io.tsptw.TimeWindowFormat;
import tourlens.io.vroom.VroomFormat;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;

/** Opens a file or folder of routes, in whichever format its content shows. */
public final class Inputs {
    private static final List<InputFormat> WITH_OWN_TIMES = List.of(
            new VroomFormat(),
            new AmazonFormat(),
            new TsplibFormat(),
            new SolomonFormat(),
            new LiLimFormat(),
            new TimeWindowFormat());
    private static final InputFormat STOP_LISTS = new StopListFormat();

    private Inputs() {}

    public static DataSet open(Path input) {
        return open(input, ReadOptions.NONE);
    }

    /** Whether the input would be read as a user's own list of stops. */
    public static boolean isStopTable(Path input) {
        if (Files.isDirectory(input)) {
            return false;
        }
        String head = TextFile.head(input);
        return WITH_OWN_TIMES.stream().noneMatch(format -> format.recognises(input, head))
                && STOP_LISTS.recognises(input, head);
    }

    /** Throws a {@link BadInputException} if the input as a whole cannot be read. */
    public static DataSet open(Path input, ReadOptions options) {
        boolean folder = Files.isDirectory(input);
        String head = folder ? "" : TextFile.head(input);
        for (InputFormat format : WITH_OWN_TIMES) {
            if (format.recognises(input, head)) {
                if (options.depot() != null) {
                    throw new BadInputException(input + " names its own depot. --depot is for stop tables.");
                }
                return VehicleTable.apply(TravelTable.apply(format.read(input, options), options), options);
            }
        }
        if (folder) {
            throw new BadInputException("The folder " + input + " holds no route_data.json of the Amazon challenge."
                    + " For any other format, choose the file itself.");
        }
        // Stop lists come last, since they accept the most. They may lack coordinates, so they read the travel table.
        if (STOP_LISTS.recognises(input, head)) {
            return STOP_LISTS.read(input, options);
        }
        throw FileKind.of(input).refusal(input);
    }
}
