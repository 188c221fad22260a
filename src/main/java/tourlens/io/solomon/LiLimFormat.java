package tourlens.io.solomon;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import tourlens.io.file.InputFormat;
import tourlens.io.file.ReadOptions;
import tourlens.io.file.TextFile;
import tourlens.model.DataSet;

/** Li and Lim's instances of the pickup and delivery problem with time windows (PDPTW). */
public final class LiLimFormat implements InputFormat {
    // There are no headings: the fleet's two or three numbers come first, and then the nine of the depot, number 0.
    private static final Pattern START =
            Pattern.compile("\\s*+\\d++(?:\\h++[\\d.]++){1,2}+\\h*+\\n\\s*+0(?:\\h++[-+.\\deE]++){8}+\\h*+(?:\\n|$)");

    @Override
    public boolean recognises(Path input, String head) {
        return START.matcher(head).lookingAt();
    }

    @Override
    public DataSet read(Path input, ReadOptions options) {
        return DataSet.of(List.of(new LiLimFile(input, TextFile.read(input)).read()), List.of(input));
    }
}
