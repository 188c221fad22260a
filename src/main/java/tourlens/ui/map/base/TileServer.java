package tourlens.ui.map.base;

import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jxmapviewer.OSMTileFactoryInfo;
import tourlens.io.file.AtomicFile;
import tourlens.model.BadInputException;
import tourlens.ui.map.geometry.Mercator;

/**
 * Fetches tiles through a bounded disk cache, as OpenStreetMap's usage policy asks. JXMapViewer's own loader is not
 * used: it asks again for a failed tile at every redraw, and its cache keeps error pages and never expires.
 */
final class TileServer {
    private static final String USER_AGENT = "Tourlens/1.0 (desktop route viewer)";
    private static final Duration USUAL_LIFE = Duration.ofDays(7);
    private static final Pattern MAX_AGE = Pattern.compile("max-age=(\\d{1,9})");
    private static final int LARGEST_TILE_BYTES = 2 << 20;
    private static final Duration LONGEST_WAIT = Duration.ofDays(7);
    private static final String RETRY_FILE = "retry-after";
    private static final int CACHED_TILES = 5_000;

    /** A tile as it was sent, with what the server needs to tell whether it has changed; either text may be empty. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Stored(String etag, String lastModified, byte[] image) {}

    private final String address;
    private final Path folder;
    private final Duration timeout;
    private final AtomicInteger stored = new AtomicInteger();
    private Instant retryAfter;

    /** The address is a base such as {@code https://example.org/tiles}, or a template with {z}, {x} and {y}. */
    TileServer(String address, Path cache, Duration timeout) {
        this.address = address;
        this.folder = cache.resolve(
                UUID.nameUUIDFromBytes(address.getBytes(StandardCharsets.UTF_8)).toString());
        this.timeout = timeout;
        this.retryAfter =
                Instant.ofEpochMilli(folder.resolve(RETRY_FILE).toFile().lastModified());
    }

    /** A tile that has not expired. A cached file's modification time is its expiry. */
    Optional<BufferedImage> cached(Tile tile, boolean evenIfExpired) {
        try {
            boolean usable = evenIfExpired
                    || Files.getLastModifiedTime(fileOf(tile)).toInstant().isAfter(Instant.now());
            return usable ? Optional.of(decode(read(tile).image())) : Optional.empty();
        } catch (IOException notCached) {
            return Optional.empty();
        }
    }

    /** Fetches a tile, or only renews the cached one if the server says that it is unchanged. */
    BufferedImage download(Tile tile) throws IOException {
        Stored old = cached(tile, true).isPresent() ? read(tile) : new Stored("", "", new byte[0]);
        HttpURLConnection connection = connect(tile);
        connection.setConnectTimeout((int) timeout.toMillis());
        connection.setReadTimeout((int) timeout.toMillis());
        connection.setRequestProperty("User-Agent", USER_AGENT);
        if (!old.etag.isEmpty()) {
            connection.setRequestProperty("If-None-Match", old.etag);
        } else if (!old.lastModified.isEmpty()) {
            connection.setRequestProperty("If-Modified-Since", old.lastModified);
        }
        int status = connection.getResponseCode();
        if (status != HttpURLConnection.HTTP_OK && status != HttpURLConnection.HTTP_NOT_MODIFIED) {
            noteRetryAfter(connection);
            connection.disconnect();
            throw new IOException("HTTP " + status);
        }
        try (InputStream body = connection.getInputStream()) {
            Stored fresh = status == HttpURLConnection.HTTP_NOT_MODIFIED
                    ? old
                    : new Stored(
                            header(connection, "ETag"),
                            header(connection, "Last-Modified"),
                            body.readNBytes(LARGEST_TILE_BYTES));
            BufferedImage image = decode(fresh.image);
            store(tile, fresh, expiry(connection));
            return image;
        }
    }

    private static String header(HttpURLConnection connection, String name) {
        return Objects.requireNonNullElse(connection.getHeaderField(name), "").strip();
    }

    /** Until when the server has asked for no requests. That is kept on disk, so it also holds after a new start. */
    synchronized Instant retryAfter() {
        return retryAfter;
    }

    private synchronized void noteRetryAfter(HttpURLConnection connection) {
        String value = header(connection, "Retry-After");
        Instant asked = value.matches("\\d{1,12}")
                ? Instant.now().plusSeconds(Long.parseLong(value))
                : Instant.ofEpochMilli(connection.getHeaderFieldDate("Retry-After", 0));
        if (asked.isAfter(retryAfter) && asked.isAfter(Instant.now())) {
            retryAfter = Collections.min(List.of(asked, Instant.now().plus(LONGEST_WAIT)));
            try {
                Files.createDirectories(folder);
                Files.setLastModifiedTime(Files.writeString(folder.resolve(RETRY_FILE), ""), FileTime.from(retryAfter));
            } catch (IOException unwritable) {
                // It then holds for this run only.
            }
        }
    }

    private Stored read(Tile tile) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(fileOf(tile))))) {
            return new Stored(in.readUTF(), in.readUTF(), in.readNBytes(LARGEST_TILE_BYTES));
        }
    }

    private HttpURLConnection connect(Tile tile) throws IOException {
        String url = address.contains("{z}")
                ? address.replace("{z}", "" + tile.zoom())
                        .replace("{x}", "" + tile.serverColumn())
                        .replace("{y}", "" + tile.row())
                : new OSMTileFactoryInfo("", address.replaceFirst("/$", ""))
                        .getTileUrl(tile.serverColumn(), tile.row(), Mercator.DEEPEST_ZOOM - tile.zoom());
        if (new URL(url).openConnection() instanceof HttpURLConnection connection) {
            return connection;
        }
        throw new IOException("Not a web address: " + address);
    }

    private static BufferedImage decode(byte[] bytes) throws IOException {
        BufferedImage image =
                ImageIO.read(new javax.imageio.stream.MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)));
        if (image == null) {
            throw new IOException("Not an image");
        }
        return image;
    }

    private static Instant expiry(HttpURLConnection connection) {
        Matcher maxAge = MAX_AGE.matcher(String.valueOf(connection.getHeaderField("Cache-Control")));
        if (maxAge.find()) {
            return Instant.now().plusSeconds(Long.parseLong(maxAge.group(1)));
        }
        return connection.getExpiration() > 0
                ? Instant.ofEpochMilli(connection.getExpiration())
                : Instant.now().plus(USUAL_LIFE);
    }

    private void store(Tile tile, Stored content, Instant expiry) {
        try {
            Files.createDirectories(folder);
            AtomicFile.write(fileOf(tile), out -> {
                DataOutputStream data = new DataOutputStream(out);
                data.writeUTF(content.etag);
                data.writeUTF(content.lastModified);
                data.write(content.image);
            });
            Files.setLastModifiedTime(fileOf(tile), FileTime.from(expiry));
            if (stored.getAndIncrement() % 500 == 0) {
                trim();
            }
        } catch (IOException | UncheckedIOException | BadInputException unwritable) {
            // The map works without a cache; the tile is only fetched again next time.
        }
    }

    private void trim() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            Map<Path, Long> expiries = files.collect(
                    Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
            for (Path file : expiries.keySet().stream()
                    .sorted(Comparator.<Path, Long>comparing(expiries::get).reversed())
                    .skip(CACHED_TILES)
                    .toList()) {
                Files.deleteIfExists(file);
            }
        }
    }

    private Path fileOf(Tile tile) {
        return folder.resolve(tile.zoom() + "-" + tile.column() + "-" + tile.row() + ".tile");
    }
}
