package tourlens.io.table.source;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import tourlens.io.file.FileErrors;
import tourlens.io.file.Limits;
import tourlens.model.BadInputException;

/** A zip file of XML parts, as workbooks and KMZ are, within the limits of size. Parts are named in lower case. */
final class Archive implements AutoCloseable {
    private final Path file;
    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new LinkedHashMap<>();
    private long unpacked;

    private Archive(Path file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
        zip.stream()
                .filter(part -> !part.getName().startsWith("__MACOSX"))
                .forEach(part -> parts.putIfAbsent(
                        part.getName().replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT), part));
    }

    static Archive open(Path file) {
        Limits.checkSize(file, file.toFile().length(), Limits.TEXT_BYTES);
        try {
            return new Archive(file, new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1));
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(file, e);
        }
    }

    Optional<String> firstPart(Predicate<String> wanted) {
        return parts.keySet().stream().filter(wanted).findFirst();
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    /** Does nothing if there is no such part. */
    void walk(String name, XmlEvents.Listener listener) {
        ZipEntry part = parts.get(name);
        if (part == null) {
            return;
        }
        try {
            measure(part);
            try (InputStream bytes = new BufferedInputStream(zip.getInputStream(part))) {
                XmlEvents.walk(file + ", part " + part.getName(), text(bytes), listener);
            }
        } catch (IOException e) {
            throw damaged(file, e);
        }
    }

    /** By unpacking, since the size that an archive states may be untrue. */
    private void measure(ZipEntry part) throws IOException {
        try (InputStream in = zip.getInputStream(part)) {
            unpacked += in.skip(Limits.UNZIPPED_BYTES + 1);
        }
        if (unpacked > Limits.UNZIPPED_BYTES) {
            throw new BadInputException(file + " unpacks to more than the limit of " + (Limits.UNZIPPED_BYTES >> 20)
                    + " MB. Save the table on its own, or as CSV.");
        }
    }

    /** The format allows UTF-8, with or without a byte-order mark, and UTF-16 with one. */
    private static Reader text(InputStream bytes) throws IOException {
        bytes.mark(3);
        int first = bytes.read();
        bytes.reset();
        bytes.skipNBytes(first == 0xEF ? 3 : 0);
        return new InputStreamReader(bytes, first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    }

    BadInputException damaged(String cause) {
        return new BadInputException(file + " is damaged: " + cause + ". Save it again.");
    }

    private static BadInputException damaged(Path file, Exception cause) {
        return new BadInputException(file + " is a damaged or unfinished workbook or archive. Save it again.", cause);
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }
}
