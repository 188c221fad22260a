package tourlens.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tourlens.model.BadInputException;

/** Reads text however it was saved. Every line ends in a line feed, and no-break spaces are plain ones. */
public final class TextFile {
    /** The usual code pages, to offer as answers. Any other that Java knows may be named too. */
    public static final List<String> CODE_PAGES = List.of(
            "windows-1250",
            "windows-1252",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "windows-31j",
            "GB18030",
            "Big5",
            "x-windows-949",
            "x-MacRoman",
            "IBM850");

    private static final int HEAD_BYTES = 8192;
    /** Composing accents takes several copies, for which a longer text leaves no room. */
    private static final int MOST_COMPOSED = 16 << 20;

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
        return tidy(new String(bytes, Encodings.stated(bytes, false).orElseGet(() -> CodePages.guess(bytes))))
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
        if (stated.isEmpty() && codePage == null && Encodings.isLargelyUtf8(bytes)) {
            return new Decoded(tidy(Encodings.mended(bytes)), Optional.empty());
        }
        Charset charset = stated.orElseGet(() -> codePage != null ? codePage : CodePages.guess(bytes));
        boolean guessed = stated.isEmpty() && codePage == null;
        return new Decoded(
                tidy(charset.decode(ByteBuffer.wrap(bytes))), guessed ? Optional.of(charset) : Optional.empty());
    }

    /** The file's name without its extension, as the id of a route that has none. Digits, as in "n20.001", stay. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\p{Alpha}+$", "");
    }

    /** Text from any source, with the line ends and spaces that a file's text has. */
    public static String tidy(String text) {
        return tidy(CharBuffer.wrap(text.toCharArray()));
    }

    /** Works in place, since each copy of a large file would take a quarter of the heap. */
    private static String tidy(CharBuffer text) {
        char[] signs = text.array();
        int length = 0;
        boolean accents = false;
        for (int at = 0; at < text.limit(); at++) {
            char sign = signs[at];
            accents |= (sign >= '\u0300' && sign <= '\u036F') || sign == '\u3099' || sign == '\u309A';
            switch (sign) {
                case '\uFEFF', '\u200B', '\u001A' -> {}
                case '\u00A0', '\u202F', '\u2007' -> signs[length++] = ' ';
                case '\r' -> {
                    if (!endsLine(text, at + 1)) {
                        signs[length++] = '\n';
                    }
                }
                default -> signs[length++] = sign;
            }
        }
        String plain = new String(signs, 0, length);
        // macOS stores accents as characters of their own, which would make two ids of one.
        return accents && length < MOST_COMPOSED ? Normalizer.normalize(plain, Normalizer.Form.NFC) : plain;
    }

    /** Whether a line feed stands here, perhaps after one more carriage return. */
    private static boolean endsLine(CharBuffer text, int at) {
        int feed = at < text.limit() && text.get(at) == '\r' ? at + 1 : at;
        return feed < text.limit() && text.get(feed) == '\n';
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
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }
}
