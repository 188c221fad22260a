package tourlens.io.amazon;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import tourlens.io.file.FileErrors;
import tourlens.io.file.TextFile;
import tourlens.model.BadInputException;
import tourlens.model.Progress;

/** Reads single routes of a file by their byte offsets, which it finds on first need and again when the file changes. */
final class IndexedFile implements KeyedFile {
    /** A smaller file is scanned faster than anyone notices, so its index is not kept. */
    static final long LARGE_BYTES = 4 << 20;

    private static final Charset CODE_PAGE = Charset.forName("windows-1252");

    /** The file has another route, or none, where the index says. */
    private static final class Moved extends IOException {
        Moved() {
            super("it is being changed by another program");
        }
    }

    private final Path file;
    private final Progress progress;
    private @Nullable RouteIndex index;

    IndexedFile(Path file, Progress progress) {
        this.file = file;
        this.progress = progress;
    }

    @Override
    public List<String> ids() {
        return List.copyOf(index().offsets().keySet());
    }

    @Override
    public Optional<String> damage() {
        RouteIndex current = index();
        String where =
                current.lastBeforeDamage().map(id -> "in or after route " + id).orElse("before its first route");
        String fault =
                switch (current.ending()) {
                    case WHOLE -> "";
                    case EMPTY -> "is empty. Copy or download it again.";
                    case NO_OBJECT ->
                        TextFile.head(file).startsWith("PK")
                                ? "is a zip archive. Unpack it and open the folder."
                                : "is not a JSON object keyed by route id. It must start with {.";
                    case CUT_OFF ->
                        "is cut off, or lacks a closing quote or brace, " + where + ". Copy or download it again.";
                    case BROKEN -> "is not valid JSON " + where + ". Check its commas, quotes and braces.";
                };
        return fault.isEmpty() ? Optional.empty() : Optional.of(file + " " + fault);
    }

    @Override
    public <T> Optional<T> read(String id, Reader<T> reader) {
        RouteIndex current = index();
        try {
            try {
                return read(current, id, reader);
            } catch (Moved e) {
                // The content changed although the size and date did not.
                return read(replace(current), id, reader);
            }
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    private <T> Optional<T> read(RouteIndex current, String id, Reader<T> reader) throws IOException {
        Long offset = current.offsets().get(id);
        if (offset == null) {
            refuseIfDamaged(id);
            return Optional.empty();
        }
        if (offset == RouteIndex.REPEATED) {
            throw new BadInputException(file + ", route " + id + ": the id stands twice. Remove or rename one.");
        }
        Optional<T> value = at(offset, encoding(), json -> {
            if (!id.equals(json.firstKey())) {
                throw new Moved();
            }
            try {
                json.next();
                return json.isMissing() ? Optional.empty() : Optional.of(reader.read(json));
            } catch (JsonProcessingException e) {
                throw json.fault(e);
            }
        });
        // A route that lacks its closing brace may well parse, since it then includes those after it.
        if (current.lastBeforeDamage().filter(id::equals).isPresent()) {
            refuseIfDamaged(id);
        }
        return value;
    }

    private void refuseIfDamaged(String id) {
        damage().ifPresent(damage -> {
            throw new BadInputException(damage + " Until then, route " + id + " cannot be read from it.");
        });
    }

    private <T> T at(long offset, JsonEncoding encoding, Reader<T> reader) throws IOException {
        try {
            return decoded(offset, encoding.charset().newDecoder(), reader);
        } catch (CharacterCodingException e) {
            Charset fallback = encoding.width() == 1 ? CODE_PAGE : encoding.charset();
            return decoded(
                    offset,
                    fallback.newDecoder()
                            .onMalformedInput(CodingErrorAction.REPLACE)
                            .onUnmappableCharacter(CodingErrorAction.REPLACE),
                    reader);
        }
    }

    private <T> T decoded(long offset, CharsetDecoder decoder, Reader<T> reader) throws IOException {
        try (InputStream in = open()) {
            in.skipNBytes(offset);
            try (JsonValues json = JsonValues.fromKey(file, new InputStreamReader(in, decoder))) {
                return reader.read(json);
            }
        }
    }

    private synchronized RouteIndex index() {
        try {
            String version = version();
            if (index == null || !index.version().equals(version)) {
                index = RouteIndex.recall(file, version).orElse(null);
            }
            return index != null ? index : scan();
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    private synchronized RouteIndex replace(RouteIndex stale) throws IOException {
        return index == null || index.equals(stale) ? scan() : index;
    }

    private RouteIndex scan() throws IOException {
        String version = version();
        long size = Files.size(file);
        boolean large = size >= LARGE_BYTES;
        Progress heard = large ? progress : Progress.IGNORED;
        String task = "Indexing " + file.getFileName();
        JsonEncoding encoding = encoding();
        KeyScanner.Keys keys;
        try (InputStream in = open()) {
            keys = KeyScanner.scan(in, encoding, done -> heard.report(task, (double) done / size));
        }
        Map<String, Long> offsets = new LinkedHashMap<>();
        KeyScanner.Ending ending = keys.ending();
        for (long offset : keys.offsets()) {
            String id = at(offset, encoding, json -> Optional.ofNullable(json.firstKey()))
                    .orElse(null);
            if (id != null) {
                offsets.merge(id, offset, (first, second) -> RouteIndex.REPEATED);
            } else if (ending == KeyScanner.Ending.WHOLE) {
                ending = KeyScanner.Ending.BROKEN;
                break;
            }
        }
        RouteIndex built = new RouteIndex(version, offsets, ending);
        if (large) {
            built.keep(file);
        }
        index = built;
        heard.report(task, 1);
        return built;
    }

    private String version() throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return attributes.size() + " bytes at " + attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
    }

    private JsonEncoding encoding() throws IOException {
        try (InputStream in = open()) {
            return JsonEncoding.of(in.readNBytes(JsonEncoding.TELLING_BYTES));
        }
    }

    /** Unlike a channel, this stream does not fail when its thread is interrupted. */
    private InputStream open() throws IOException {
        return new FileInputStream(file.toFile());
    }
}
