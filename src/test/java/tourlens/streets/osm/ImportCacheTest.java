package tourlens.streets.osm;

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
import org.locationtech.jts.geom.Envelope;
import tourlens.PublicData;
import tourlens.TemporaryHome;
import tourlens.io.basemap.FeatureKind;
import tourlens.io.file.UserFolders;
import tourlens.model.BadInputException;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.streets.TinyTown;
import tourlens.streets.map.MapImport;
import tourlens.streets.routing.ReferenceRouter;
import tourlens.streets.routing.StreetNetwork;
import tourlens.streets.routing.TravelProfile;

@ExtendWith(TemporaryHome.class)
class ImportCacheTest {
    private static final String XML = new TinyTown().grid(0, 3).xml();

    @TempDir
    Path folder;

    @Test
    void importsOnceAndAgainWhenTheFileChanges() throws IOException {
        Path file = Files.writeString(folder.resolve("town.osm"), XML);
        assertThat(tasksOfOpening(file)).contains("Importing streets");
        assertThat(tasksOfOpening(file)).containsExactly("Loading streets");
        byte[] first = ImportCache.get(file, new Copier(), Progress.IGNORED);
        assertThat(ImportCache.get(file, new Copier(), Progress.IGNORED)).isSameAs(first);

        new TinyTown().grid(0, 4).writeTo(file);
        assertThat(ImportCache.get(file, new Copier(), Progress.IGNORED)).isEqualTo(Files.readAllBytes(file));
        assertThat(folder.toFile().list()).containsExactly("town.osm");
    }

    @Test
    void importsAgainWhenOneBitOfTheCacheHasChanged() throws IOException {
        Path file = Files.writeString(folder.resolve("town.osm"), XML);
        tasksOfOpening(file);
        try (Stream<Path> cached = Files.walk(UserFolders.cache())) {
            for (Path part : cached.filter(path -> path.endsWith("copy")).toList()) {
                byte[] bytes = Files.readAllBytes(part);
                bytes[bytes.length / 2] ^= 1;
                Files.write(part, bytes);
            }
        }
        assertThat(tasksOfOpening(file)).contains("Importing streets");
        assertThat(tasksOfOpening(file)).containsExactly("Loading streets");
    }

    @Test
    void aCancelledImportLeavesNothingThatPassesForAWholeOne() throws IOException {
        Path file = Files.writeString(folder.resolve("town.osm"), XML);
        AtomicInteger reports = new AtomicInteger();
        assertThatThrownBy(() -> StreetNetwork.of(file, TravelProfile.VAN, (task, fraction) -> {
                    if (reports.incrementAndGet() == 2) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        List<String> tasks = new ArrayList<>();
        StreetNetwork.of(file, TravelProfile.VAN, (task, fraction) -> tasks.add(task));
        assertThat(tasks).contains("Importing streets").doesNotContain("Loading streets");
    }

    @Test
    void readsAnExtractHoweverItIsNamedOrSaved() throws IOException {
        List<Path> files = List.of(
                Files.writeString(folder.resolve("plain.osm"), XML),
                Files.writeString(folder.resolve("TOWN.OSM"), XML),
                Files.writeString(folder.resolve("map"), XML),
                Files.writeString(folder.resolve("marked.osm"), "\uFEFF" + XML.replace("\n", "\r\n")),
                Files.writeString(
                        folder.resolve("overpass.osm"), XML.replaceFirst("(?s)(<node.*?)(<way.*</way>)", "$2$1$1")),
                Files.write(folder.resolve("town.osm.gz"), zipped(XML)));
        assertThat(files.stream()
                        .map(file -> List.of(secondsAcross(file), (double) mappedStreets(file)))
                        .distinct())
                .singleElement()
                .satisfies(found -> assertThat(found).allMatch(figure -> figure > 0));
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

    @Test
    void refusesAnExtractThatTheHeapWouldNotHoldAndNamesTheRemedy() throws IOException {
        Path file = Files.write(folder.resolve("country.osm.pbf"), new byte[100_000]);
        ExtractFile.requireHeap(file, new Copier(), 200 << 20);
        assertThatThrownBy(() -> ExtractFile.requireHeap(file, new Copier(), 100 << 20))
                .hasMessageContainingAll("country.osm.pbf is too large", "-Xmx", "osmium");
    }

    private static void assertRefused(Path file) {
        assertThatThrownBy(() -> StreetNetwork.of(file, TravelProfile.VAN, Progress.IGNORED), "%s", file)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(file.toString());
    }

    private static List<String> tasksOfOpening(Path file) {
        List<String> tasks = new ArrayList<>();
        ImportCache.fromDisk(file, new Copier(), (task, fraction) -> tasks.add(task));
        return tasks;
    }

    private static double secondsAcross(Path file) {
        Problem routed = StreetNetwork.of(file, TravelProfile.VAN, Progress.IGNORED)
                .route(ReferenceRouter.visiting(List.of(at(0, 0), at(2, 2))));
        assertThat(routed.warnings()).isEmpty();
        return routed.matrix().between(0, 1);
    }

    private static int mappedStreets(Path file) {
        return MapImport.of(file, Progress.IGNORED)
                .within(FeatureKind.STREET, new Envelope(0, 90, 0, 90))
                .size();
    }

    /** Imports a file as its bytes. */
    private static final class Copier implements Importer<byte[]> {
        @Override
        public String folderName() {
            return "copy-1";
        }

        @Override
        public String subject() {
            return "streets";
        }

        @Override
        public int heapPerByte() {
            return 1000;
        }

        @Override
        public Class<byte[]> type() {
            return byte[].class;
        }

        @Override
        public byte[] create(Path extract, Path folder, Progress progress) throws IOException {
            return Files.readAllBytes(Files.copy(extract, folder.resolve("copy")));
        }

        @Override
        public byte[] load(Path folder) throws IOException {
            return Files.readAllBytes(folder.resolve("copy"));
        }
    }

    private static byte[] zipped(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
