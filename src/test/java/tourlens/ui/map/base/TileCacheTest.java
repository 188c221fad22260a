package tourlens.ui.map.base;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Raster;

class TileCacheTest {
    private static final List<Tile> VIEW = IntStream.range(0, 24)
            .mapToObj(i -> new Tile(12, 100 + i % 6, 200 + i / 6))
            .toList();

    private static final Map<String, String> VALIDATORS =
            Map.of("ETag", "If-None-Match", "Last-Modified", "If-Modified-Since");

    @TempDir
    Path cache;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final AtomicInteger notices = new AtomicInteger();
    private final AtomicInteger revalidated = new AtomicInteger();
    private final CountDownLatch finished = new CountDownLatch(1);
    private final ExecutorService handlers = Executors.newCachedThreadPool();
    private HttpServer server;
    private volatile String behaviour = "tiles";

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.setExecutor(handlers);
        server.start();
    }

    @AfterEach
    void stop() {
        finished.countDown();
        server.stop(0);
        handlers.shutdown();
    }

    private void answer(HttpExchange exchange) throws IOException {
        requests.add(
                exchange.getRequestURI() + " " + exchange.getRequestHeaders().getFirst("User-Agent"));
        if (behaviour.startsWith("Retry-After")) {
            exchange.getResponseHeaders().add("Retry-After", behaviour.substring(12));
            exchange.sendResponseHeaders(503, -1);
            exchange.close();
            return;
        }
        if (VALIDATORS.containsKey(behaviour)) {
            String validator = behaviour.equals("ETag") ? "\"v1\"" : "Tue, 03 Mar 2020 10:00:00 GMT";
            boolean unchanged = validator.equals(exchange.getRequestHeaders().getFirst(VALIDATORS.get(behaviour)));
            exchange.getResponseHeaders().add(behaviour, validator);
            exchange.getResponseHeaders().add("Cache-Control", unchanged ? "max-age=600" : "max-age=0");
            if (unchanged) {
                revalidated.incrementAndGet();
                exchange.sendResponseHeaders(304, -1);
                exchange.close();
                return;
            }
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        switch (behaviour) {
            case "slow" -> awaitTheEnd();
            case "page" -> body.writeBytes("<html>Please log in</html>".getBytes(StandardCharsets.UTF_8));
            default -> ImageIO.write(new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB), "png", body);
        }
        if (behaviour.equals("expired")) {
            exchange.getResponseHeaders().add("Cache-Control", "max-age=0");
        }
        exchange.sendResponseHeaders(behaviour.equals("429") ? 429 : 200, 0);
        exchange.getResponseBody().write(body.toByteArray());
        exchange.close();
    }

    private void awaitTheEnd() {
        try {
            finished.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Redraws the view many times, and returns the tiles that there are in the end. */
    private Map<Tile, Raster> look() throws InterruptedException {
        Duration timeout = behaviour.equals("slow") ? Duration.ofMillis(200) : Duration.ofSeconds(30);
        TileServer source =
                new TileServer("http://127.0.0.1:" + server.getAddress().getPort(), cache, timeout);
        try (TileCache tiles = new TileCache(source, Palette.LIGHT, () -> {}, notices::incrementAndGet)) {
            for (int redraw = 0; redraw < 50 || tiles.isFetching(); redraw++) {
                tiles.want(VIEW);
                Thread.sleep(2);
            }
            return tiles.covering(VIEW);
        }
    }

    @Test
    void eachTileIsFetchedOnceUnderOurNameAndThenComesFromTheCache() throws Exception {
        assertThat(look()).containsOnlyKeys(VIEW);
        assertThat(look()).containsOnlyKeys(VIEW);

        assertThat(requests).hasSameSizeAs(VIEW).anyMatch(request -> request.startsWith("/12/100/200.png Tourlens/"));
        assertThat(notices).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"429", "slow", "page"})
    void aFailingServerGetsAFewRequestsAndTheUserOneNotice(String failure) throws Exception {
        behaviour = failure;

        assertThat(look()).isEmpty();

        assertThat(requests).hasSizeBetween(1, 4);
        assertThat(notices).hasValue(1);
        try (Stream<Path> cached = Files.walk(cache)) {
            assertThat(cached.filter(Files::isRegularFile)).isEmpty();
        }
    }

    @Test
    void expiredTilesAreAskedForAgainButStandInWhileTheServerIsDown() throws Exception {
        behaviour = "expired";
        look();
        look();
        assertThat(requests).hasSize(2 * VIEW.size());

        server.stop(0);

        assertThat(look()).containsOnlyKeys(VIEW);
        assertThat(notices).hasValue(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ETag", "Last-Modified"})
    void anExpiredTileIsRevalidatedAndThenKept(String validator) throws Exception {
        behaviour = validator;
        look();
        assertThat(look()).containsOnlyKeys(VIEW);
        assertThat(look()).containsOnlyKeys(VIEW);

        assertThat(revalidated).hasValue(VIEW.size());
        assertThat(requests).hasSize(2 * VIEW.size());
        assertThat(notices).hasValue(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"3600|false", "Fri, 01 Jan 2100 00:00:00 GMT|false", "0|true", "soon|true"})
    void retryAfterHoldsEvenAfterANewStart(String value, boolean asksAgain) throws Exception {
        behaviour = "Retry-After " + value;
        look();
        requests.clear();
        behaviour = "tiles";

        assertThat(look()).hasSize(asksAgain ? VIEW.size() : 0);
        assertThat(requests).hasSize(asksAgain ? VIEW.size() : 0);
    }
}
