package tourlens.io.amazon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.io.file.UserFolders;
import tourlens.model.Progress;

class IndexedFileTest {
    /** Escapes and brackets within strings, in a period that falls on the scanner's chunk borders in every way. */
    private static final String PADDING = "\\\\\\\"}]x".repeat((int) IndexedFile.LARGE_BYTES / 7 + 1);

    @TempDir
    Path folder;

    private final List<Double> reported = new ArrayList<>();
    private final Progress progress = (task, fraction) -> reported.add(fraction);
    private String home;
    private Path file;

    @BeforeEach
    void writeALargeFile() throws IOException {
        home = System.setProperty("tourlens.home", folder.resolve("home").toString());
        file = folder.resolve("scores.json");
        write("\"A\":1,\"B\":2");
    }

    @AfterEach
    void restoreHome() {
        if (home == null) {
            System.clearProperty("tourlens.home");
        } else {
            System.setProperty("tourlens.home", home);
        }
    }

    private void write(String routes) throws IOException {
        Files.writeString(file, "{\"Long\":{\"text\":\"" + PADDING + "\"}," + routes + "}");
    }

    private Optional<Double> readAfresh(String id) {
        reported.clear();
        return new IndexedFile(file, progress).read(id, JsonValues::number);
    }

    @Test
    void theIndexIsBuiltOnceWithProgress() {
        assertThat(readAfresh("B")).contains(2.0);
        assertThat(reported).hasSizeGreaterThan(10).isSorted().endsWith(1.0);
        assertThat(readAfresh("A")).contains(1.0);
        assertThat(reported).isEmpty();
    }

    @Test
    void aFileThatChangesWhileOpenIsIndexedAgain() throws IOException {
        IndexedFile open = new IndexedFile(file, progress);
        assertThat(open.ids()).containsExactly("Long", "A", "B");
        write("\"C\":30,\"B\":20");

        assertThat(open.read("C", JsonValues::number)).contains(30.0);
        assertThat(readAfresh("A")).isEmpty();
    }

    @Test
    void aChangeThatKeepsSizeAndDateStillGivesTheRightRoute() throws IOException {
        readAfresh("A");
        FileTime date = Files.getLastModifiedTime(file);
        write("\"B\":3,\"A\":4");
        Files.setLastModifiedTime(file, date);

        assertThat(readAfresh("A")).contains(4.0);
    }

    @Test
    void aDamagedIndexIsReplaced() throws IOException {
        readAfresh("A");
        try (Stream<Path> kept = Files.list(UserFolders.cache().resolve("indexes"))) {
            Path index = kept.findAny().orElseThrow();
            String text = Files.readString(index, StandardCharsets.ISO_8859_1);
            Files.writeString(index, text.replace("\u0001B", "\u0001Z"), StandardCharsets.ISO_8859_1);
        }

        assertThat(readAfresh("B")).contains(2.0);
    }

    @Test
    void aCacheFolderThatCannotBeMadeDoesNoHarm() throws IOException {
        Files.writeString(folder.resolve("home"), "a file in the way");

        assertThat(readAfresh("B")).contains(2.0);
    }

    @Test
    void cancelledIndexingStartsAgainOnTheNextNeed() {
        AtomicBoolean cancel = new AtomicBoolean(true);
        IndexedFile open = new IndexedFile(file, (task, fraction) -> {
            if (fraction > 0.5 && cancel.getAndSet(false)) {
                throw new CancellationException();
            }
        });

        assertThatThrownBy(open::ids).isInstanceOf(CancellationException.class);
        assertThat(open.read("B", JsonValues::number)).contains(2.0);
    }

    @Test
    void threadsShareOneScan() {
        IndexedFile open = new IndexedFile(file, progress);

        assertThat(IntStream.range(0, 200)
                        .parallel()
                        .mapToDouble(turn -> open.read(turn % 2 == 0 ? "A" : "B", JsonValues::number)
                                .orElseThrow())
                        .sum())
                .isEqualTo(300);
        assertThat(reported).containsOnlyOnce(1.0);
    }
}
