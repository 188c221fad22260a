package tourlens.io.tsplib;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import tourlens.io.file.InputFormat;
import tourlens.io.file.ReadOptions;
import tourlens.io.file.TextFile;
import tourlens.model.DataSet;

/** TSPLIB and VRPLIB instances. */
public final class TsplibFormat implements InputFormat {
    // Any one will do, so that a file which lost the others is refused with the right advice.
    private static final Pattern KEYWORD = Pattern.compile(
            "^\\h*+(?:DIMENSION[\\h:]++\\d++\\h*+$|EDGE_WEIGHT_TYPE\\h*+:|(?:NODE_COORD|EDGE_WEIGHT|TOUR)_SECTION[\\h:]*+$)",
            Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);

    @Override
    public boolean recognises(Path input, String head) {
        return KEYWORD.matcher(head).find();
    }

    @Override
    public DataSet read(Path input, ReadOptions options) {
        Cursor cursor = new Cursor(input, TextFile.read(input));
        return DataSet.of(List.of(new Instance(Contents.read(cursor)).problem()), List.of(input));
    }
}
