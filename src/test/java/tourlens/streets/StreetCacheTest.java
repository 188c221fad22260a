package tourlens.streets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tourlens.streets.TinyTown.at;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tourlens.PublicData;
import tourlens.TemporaryHome;
import tourlens.io.file.UserFolders;
import tourlens.model.BadInputException;
import tourlens.model.Progress;

@ExtendWith(TemporaryHome.class)
class StreetCacheTest {
    private static final String XML = new TinyTown().grid(0, 3).xml();

    @TempDir
    Path folder;

    @Test
    void importsOnceAndAgainWhenTheFileChanges() throws IOException {
        Path file = Files.writeString(folder.resolve("town.osm"), XML);
        assertThat(tasksOfOpening(file)).contains("Importing streets");
        assertThat(tasksOfOpening(file)).containsExactly("Loading streets");
        StreetNetwork first = StreetNetwork.open(file, Progress.IGNORED);
        assertThat(StreetNetwork.open(file, Progress.IGNORED)).isSameAs(first);

        new TinyTown().grid(0, 4).writeTo(file);
        assertThat(count(StreetNetwork.open(file, Progress.IGNORED))).isGreaterThan(count(first));
        assertThat(folder.toFile().list()).containsExactly("town.osm");
    }

    @Test
    void importsAgainWhenTheCacheIsDamaged() throws IOException {
        Path file = Files.writeString(folder.resolve("town.osm"), XML);
        tasksOfOpening(file);
        try (Stream<Path> cached = Files.walk(UserFolders.cache())) {
            for (Path part : cached.filter(path -> path.endsWith("edges")).toList()) {
                Files.writeString(part, "damaged");
            }
        }
        assertThat(tasksOfOpening(file)).contains("Importing streets");
        assertThat(tasksOfOpening(file)).containsExactly("Loading streets");
    }

    @Test
    void aCancelledImportLeavesNothingThatPassesForAWholeOne() throws IOException {
        Path file = Files.writeString(folder.resolve("town.osm"), XML);
        AtomicInteger reports = new AtomicInteger();
        assertThatThrownBy(() -> StreetNetwork.open(file, (task, fraction) -> {
                    if (reports.incrementAndGet() == 2) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(tasksOfOpening(file)).contains("Importing streets").doesNotContain("Loading streets");
    }

    @Test
    void readsAnExtractHoweverItIsNamedOrSaved() throws IOException {
        List<Path> files = List.of(
                Files.writeString(folder.resolve("plain.osm"), XML),
                Files.writeString(folder.resolve("TOWN.OSM"), XML),
                Files.writeString(folder.resolve("map"), XML),
                Files.writeString(folder.resolve("marked.osm"), "\uFEFF" + XML.replace("\n", "\r\n")),
                Files.write(folder.resolve("town.osm.gz"), zipped(XML)));
        assertThat(files.stream()
                        .map(file -> count(StreetNetwork.open(file, Progress.IGNORED)))
                        .distinct())
                .singleElement()
                .isEqualTo(12);
    }

    @Test
    void aDamagedExtractEndsInAMessage() throws IOException {
        byte[] zipped = zipped(XML);
        byte[] noise = new byte[500];
        new Random(1).nextBytes(noise);
        for (Path file : List.of(
                folder.resolve("absent.osm"),
                folder,
                Files.writeString(folder.resolve("empty.osm"), ""),
                Files.writeString(folder.resolve("page.osm"), "<html><body>Not found</body></html>"),
                Files.writeString(folder.resolve("no-streets.osm"), new TinyTown().xml()),
                new TinyTown()
                        .street("track\"/><tag k=\"access\" v=\"no", at(0, 0), at(1, 1))
                        .writeTo(folder.resolve("closed.osm")),
                Files.writeString(folder.resolve("cut.osm"), XML.substring(0, XML.length() - 200)),
                Files.write(folder.resolve("cut.osm.gz"), Arrays.copyOf(zipped, zipped.length - 30)),
                Files.write(folder.resolve("noise.osm.pbf"), noise))) {
            assertRefused(file);
        }
    }

    @Test
    @Timeout(120)
    void aBinaryExtractThatIsCutOffOrCorruptEndsInAMessage() throws IOException {
        byte[] whole = Files.readAllBytes(PublicData.path("streets/andorra.osm.pbf"));
        for (int length : new int[] {10, 300, whole.length - 20_000, whole.length - 1}) {
            assertRefused(Files.write(folder.resolve(length + ".osm.pbf"), Arrays.copyOf(whole, length)));
        }
        for (int place : new int[] {5_000, whole.length - 5_000}) {
            byte[] corrupt = whole.clone();
            Arrays.fill(corrupt, place, place + 50, (byte) 0);
            assertRefused(Files.write(folder.resolve("corrupt" + place + ".osm.pbf"), corrupt));
        }
    }

    private static void assertRefused(Path file) {
        assertThatThrownBy(() -> StreetNetwork.open(file, Progress.IGNORED), "%s", file)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(file.toString());
    }

    private static List<String> tasksOfOpening(Path file) {
        List<String> tasks = new ArrayList<>();
        StreetCache.open(file, (task, fraction) -> tasks.add(task));
        return tasks;
    }

    private static int count(StreetNetwork network) {
        return network.streets(at(-1, -1), at(9, 9)).size();
    }

    private static byte[] zipped(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
