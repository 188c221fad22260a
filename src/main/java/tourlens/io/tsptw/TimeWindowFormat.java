package tourlens.io.tsptw;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import tourlens.io.file.InputFormat;
import tourlens.io.file.ReadOptions;
import tourlens.io.file.TextFile;
import tourlens.model.DataSet;
import tourlens.model.Problem;

/** A matrix with time windows, in the classic layout or in that of Giovanardi and Brighenti's report. */
public final class TimeWindowFormat implements InputFormat {
    /** A lone number, and then a line with numbers; a table or a Solomon file has only words there. */
    @Override
    public boolean recognises(Path input, String head) {
        Lines lines = new Lines(input, head);
        if (lines.peek().filter(top -> top.length() == 1 && top.hasNumber()).isEmpty()) {
            return head.toLowerCase(Locale.ROOT).contains("=> number of customers");
        }
        lines.take("the number of stops");
        return lines.peek().map(Lines.Line::hasNumber).orElse(true);
    }

    @Override
    public DataSet read(Path input, ReadOptions options) {
        String id = input.getFileName().toString().replaceFirst("(?<=.)\\.\\p{Alpha}+$", "");
        Problem problem = new MatrixFile(new Lines(input, TextFile.read(input))).read(id);
        return DataSet.of(List.of(problem), List.of(input));
    }
}
