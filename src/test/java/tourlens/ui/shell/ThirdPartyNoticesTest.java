package tourlens.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThirdPartyNoticesTest {
    @TempDir
    Path repository;

    private Path jar(String folder, String notice) throws IOException {
        Path file = Files.createDirectories(repository.resolve(folder)).resolve("library.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("META-INF/NOTICE.txt"));
            zip.write(notice.getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }

    @Test
    void bundledLibrariesBringTheirLicenceTextsAndTheirOwnNotices() throws IOException {
        List<Path> jars = List.of(
                jar("org/jxmapviewer/jxmapviewer2/9.9", "A shared notice"),
                jar("org/slf4j/slf4j-api/2.0", "A shared notice\r\n"));

        assertThat(ThirdPartyNotices.compose(repository, jars))
                .contains("org.jxmapviewer:jxmapviewer2:9.9", "GNU LESSER GENERAL PUBLIC LICENSE", "QOS.ch")
                .containsOnlyOnce("A shared notice")
                .doesNotContain("Apache License");
    }

    @Test
    void aLibraryWithoutARowIsNamed() throws IOException {
        List<Path> jars = List.of(jar("org/example/widgets/1.0", ""));

        assertThatThrownBy(() -> ThirdPartyNotices.compose(repository, jars))
                .hasMessageContainingAll("org.example:widgets:1.0", "licences/libraries.txt");
    }
}
