package tourlens.io.solomon;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import tourlens.io.file.InputFormat;
import tourlens.io.file.ReadOptions;
import tourlens.io.file.TextFile;
import tourlens.model.DataSet;

/** Solomon's and Homberger's fleet instances. */
public final class SolomonFormat implements InputFormat {
    // Either heading will do, so that a file which lost the other is refused with the right advice.
    private static final Pattern HEADING = Pattern.compile(
            "^\\h*+(?:(?:VEHICLE\\h++)?NUMBER\\h++CAPACITY\\h*+$|CUST\\h++NO\\.?\\h++XCOORD\\.?\\h++YCOORD)",
            Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);

    @Override
    public boolean recognises(Path input, String head) {
        return HEADING.matcher(head).find();
    }

    @Override
    public DataSet read(Path input, ReadOptions options) {
        return DataSet.of(List.of(new SolomonFile(input, TextFile.read(input)).read()), List.of(input));
    }
}
