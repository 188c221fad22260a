package tourlens.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tourlens.model.BadInputException;

/** Reads text however it was saved. Every line ends in a line feed, and no-break spaces are plain ones. */
public final class TextFile {
    private static final int HEAD_BYTES = 8192;
    private static final Pattern INVISIBLE = Pattern.compile("[\\x{FEFF}\\x{200B}\\x{1A}]");

    /**
     * A file's text.
     *
     * @param assumed the code page that was guessed, if the file is not Unicode and does not name its own
     */
    public record Decoded(String text, Optional<Charset> assumed) {}

    private TextFile() {}

    /** The first few thousand characters, for telling formats apart; empty if the file is not text. */
    public static String head(Path file) {
        byte[] bytes = start(file);
        if (FileKind.of(bytes) != FileKind.TEXT) {
            return "";
        }
        return tidy(new String(bytes, Encodings.stated(bytes, false).orElseGet(() -> Encodings.guess(bytes))))
                .replaceFirst("\\x{FFFD}$", "");
    }

    /** The whole text, without a byte-order mark. */
    public static String read(Path file) {
        return decode(file, null).text();
    }

    /** As {@link #read}, in {@code codePage} unless the file shows its own encoding. */
    public static Decoded decode(Path file, @Nullable Charset codePage) {
        FileKind kind = FileKind.of(file);
        if (kind != FileKind.TEXT) {
            throw kind.refusal(file);
        }
        Limits.checkSize(file, file.toFile().length(), Limits.TEXT_BYTES);
        byte[] bytes = bytes(file, (int) Limits.TEXT_BYTES + 1);
        Limits.checkSize(file, bytes.length, Limits.TEXT_BYTES);
        Optional<Charset> stated = Encodings.stated(bytes, true);
        Charset charset = stated.orElseGet(() -> codePage != null ? codePage : Encodings.guess(bytes));
        boolean guessed = stated.isEmpty() && codePage == null;
        return new Decoded(tidy(new String(bytes, charset)), guessed ? Optional.of(charset) : Optional.empty());
    }

    /** Text from any source, with the line ends and spaces that a file's text has. */
    public static String tidy(String text) {
        String plain = text.replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2007', ' ');
        return INVISIBLE.matcher(plain).replaceAll("");
    }

    static byte[] start(Path file) {
        return bytes(file, HEAD_BYTES);
    }

    private static byte[] bytes(Path file, int most) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Choose a file in it.");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException(file + " is a pipe or a device. Save its content to a file and open that.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(most);
        } catch (NoSuchFileException e) {
            throw new BadInputException("There is no file " + file + ". Check its name and folder.", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException("Cannot read " + file + ": you have no permission to.", e);
        } catch (IOException e) {
            String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
            throw new BadInputException("Cannot read " + file + ": " + reason, e);
        }
    }
}
