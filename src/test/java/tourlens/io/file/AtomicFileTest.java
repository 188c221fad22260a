package tourlens.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tourlens.model.BadInputException;

class AtomicFileTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeTheOldFile() throws IOException {
        file = Files.writeString(folder.resolve("plan.txt"), "old");
    }

    @Test
    void theOldFileIsWholeUntilTheNewOneIs() {
        AtomicFile.write(file, out -> {
            out.write('n');
            out.flush();
            assertThat(file).hasContent("old");
        });
        assertIsAllThereIs("n");
    }

    @Test
    void aFullDiskLeavesTheOldFileAndNoDraft() {
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessage("Cannot write " + file + ": no space left on device.");
        assertIsAllThereIs("old");
    }

    @Test
    void soDoesCancelling() {
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertIsAllThereIs("old");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinksAndPermissions() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
        AtomicFile.write(link, out -> out.write('n'));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void aWrongPathIsRefusedBeforeAnyWork() {
        assertThatThrownBy(() -> AtomicFile.checkWritable(folder)).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> AtomicFile.checkWritable(folder.resolve("no/plan.txt")))
                .hasMessageContaining("there is no folder");
    }

    private void assertIsAllThereIs(String content) {
        assertThat(file).hasContent(content);
        assertThat(folder.toFile().list()).containsExactly("plan.txt");
    }
}
