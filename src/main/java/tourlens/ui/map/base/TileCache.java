package tourlens.ui.map.base;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Raster;

/** The tiles in memory, and two threads that fetch those on show. After a failure they leave the server alone for a while. */
public final class TileCache implements AutoCloseable {
    private static final int IN_MEMORY = 160;
    private static final int THREADS = 2;
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(20);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);

    private final TileServer server;
    private final Palette palette;
    private final Runnable onArrival;
    private final Runnable onFirstFailure;
    private final ExecutorService fetchers;
    private final Map<Tile, Raster> held = new LinkedHashMap<>(IN_MEMORY, 0.75f, true);
    private final Set<Tile> underWay = new HashSet<>();
    // Not on disk while the server was out of reach, so not worth looking for until the pause ends.
    private final Set<Tile> missing = new HashSet<>();
    private Set<Tile> wanted = Set.of();
    private Instant pausedUntil = Instant.MIN;
    private Duration nextPause = FIRST_PAUSE;
    private boolean hasFailed;

    /** The callbacks come on a fetching thread. */
    public TileCache(TileServer server, Palette palette, Runnable onArrival, Runnable onFirstFailure) {
        this.server = server;
        this.palette = palette;
        this.onArrival = onArrival;
        this.onFirstFailure = onFirstFailure;
        this.fetchers = Executors.newFixedThreadPool(THREADS, task -> {
            Thread thread = new Thread(task, "tourlens-tiles");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Fetches these, and drops earlier requests that have not been started. */
    public synchronized void want(List<Tile> tiles) {
        wanted = Set.copyOf(tiles);
        if (!isPaused()) {
            missing.clear();
        }
        for (Tile tile : tiles) {
            if (!fetchers.isShutdown() && !held.containsKey(tile) && !missing.contains(tile) && underWay.add(tile)) {
                fetchers.execute(() -> fetch(tile));
            }
        }
    }

    /** What there is to cover these tiles, coarser substitutes first. Never fetches. */
    public synchronized Map<Tile, Raster> covering(List<Tile> tiles) {
        Map<Tile, Raster> found = new TreeMap<>(
                Comparator.comparing(Tile::zoom).thenComparing(Tile::row).thenComparing(Tile::column));
        for (Tile tile : tiles) {
            Stream.iterate(tile, Tile::parent)
                    .limit(4)
                    .filter(held::containsKey)
                    .findFirst()
                    .ifPresent(best -> found.put(best, held.get(best)));
        }
        return found;
    }

    public synchronized boolean isFetching() {
        return !underWay.isEmpty();
    }

    private void fetch(Tile tile) {
        Optional<Raster> raster = isWanted(tile)
                ? server.cached(tile, false)
                        .or(() -> download(tile))
                        .or(() -> server.cached(tile, true))
                        .map(this::toned)
                : Optional.empty();
        synchronized (this) {
            underWay.remove(tile);
            if (raster.isPresent()) {
                held.put(tile, raster.get());
            } else if (wanted.contains(tile)) {
                missing.add(tile);
            }
            if (held.size() > Math.max(IN_MEMORY, 2 * wanted.size())) {
                held.remove(held.keySet().iterator().next());
            }
        }
        raster.ifPresent(arrived -> onArrival.run());
    }

    private Optional<BufferedImage> download(Tile tile) {
        try {
            return isPaused() ? Optional.empty() : Optional.of(server.download(tile));
        } catch (IOException | RuntimeException failure) {
            pause();
            return Optional.empty();
        }
    }

    private synchronized void pause() {
        if (!isPaused()) {
            pausedUntil = Instant.now().plus(nextPause);
            nextPause = Collections.min(List.of(nextPause.multipliedBy(2), LONGEST_PAUSE));
        }
        if (!hasFailed) {
            hasFailed = true;
            onFirstFailure.run();
        }
    }

    private synchronized boolean isPaused() {
        return Instant.now().isBefore(pausedUntil) || Instant.now().isBefore(server.retryAfter());
    }

    private synchronized boolean isWanted(Tile tile) {
        return wanted.contains(tile);
    }

    /** Turns a tile into pale greys of the theme, so that colour on the map always means something. */
    private Raster toned(BufferedImage tile) {
        int[] tones = new int[256];
        Arrays.setAll(tones, brightness -> {
            Color tone = palette.land().interpolate(palette.ink(), 0.62 * Math.abs(242 - brightness) / 242);
            Color shown =
                    brightness > 242 && !palette.dark() ? palette.paper() : brightness > 242 ? palette.rule() : tone;
            return (int) (255 * shown.getRed()) << 16
                    | (int) (255 * shown.getGreen()) << 8
                    | (int) (255 * shown.getBlue());
        });
        int width = tile.getWidth();
        int[] pixels = tile.getRGB(0, 0, width, tile.getHeight(), null, 0, width);
        Arrays.setAll(
                pixels,
                i -> tones[
                        (77 * (pixels[i] >> 16 & 255) + 150 * (pixels[i] >> 8 & 255) + 29 * (pixels[i] & 255)) >> 8]);
        BufferedImage toned = new BufferedImage(width, tile.getHeight(), BufferedImage.TYPE_INT_RGB);
        toned.setRGB(0, 0, width, tile.getHeight(), pixels, 0, width);
        return new Raster(toned);
    }

    @Override
    public synchronized void close() {
        fetchers.shutdownNow();
    }
}
