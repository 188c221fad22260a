package tourlens.io.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import tourlens.model.BadInputException;

/** Puts what went wrong with a file into plain words. */
public final class FileErrors {
    private FileErrors() {}

    public static BadInputException unreadable(Path file, IOException error) {
        return new BadInputException("Cannot read " + file + ": " + reason(error) + ".", error);
    }

    /** A phrase to follow a colon, such as "permission is denied". */
    public static String reason(IOException error) {
        if (error instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (error instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = error instanceof FileSystemException named ? named.getReason() : error.getMessage();
        return reason == null || reason.isBlank()
                ? "the system refused"
                : reason.substring(0, 1).toLowerCase(Locale.ROOT)
                        + reason.substring(1).replaceFirst("\\.$", "");
    }
}
