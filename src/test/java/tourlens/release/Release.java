package tourlens.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Files that release 1.0.0 wrote. They stand for what users have, so a failing test never justifies a rewrite. */
public final class Release {
    private static final Path FOLDER = Path.of("src/test/resources/tourlens/release/1.0.0");

    private Release() {}

    public static Path file(String name) {
        return FOLDER.resolve(name);
    }

    public static List<String> lines(String name) {
        try {
            return Files.readAllLines(file(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
