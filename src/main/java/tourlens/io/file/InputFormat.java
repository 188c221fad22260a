package tourlens.io.file;

import java.nio.file.Path;
import tourlens.model.DataSet;

/** A file format that holds problems. */
public interface InputFormat {

    /**
     * Whether the input is meant to be in this format, however damaged.
     *
     * @param head the file's first few thousand characters; empty for a folder
     */
    boolean recognises(Path input, String head);

    /** Throws a {@code BadInputException} that names the file and the place in it. */
    DataSet read(Path input, ReadOptions options);
}
