package tourlens.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import tourlens.model.BadInputException;

/** Reads text however it was saved. */
public final class TextFile {
    private static final int HEAD_BYTES = 8192;

    private TextFile() {}

    /** The first few thousand characters, for telling formats apart. */
    public static String head(Path file) {
        return decode(bytes(file, HEAD_BYTES));
    }

    /** The whole text, without a byte-order mark. */
    public static String read(Path file) {
        byte[] bytes = bytes(file, (int) Limits.TEXT_BYTES + 1);
        if (bytes.length > Limits.TEXT_BYTES) {
            throw new BadInputException(file + " is larger than the limit of " + (Limits.TEXT_BYTES >> 20) + " MB.");
        }
        return decode(bytes);
    }

    private static byte[] bytes(Path file, int most) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(most);
        } catch (IOException e) {
            throw new BadInputException("Cannot read " + file + ".", e);
        }
    }

    private static String decode(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
