package tourlens;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives a test class settings and caches of its own, and deletes them afterwards. */
public final class TemporaryHome implements BeforeAllCallback, AfterAllCallback {
    /** Holds from its creation until it is closed. */
    public static final class Scope implements AutoCloseable {
        private static final String PROPERTY = "tourlens.home";

        private final String before = System.getProperty(PROPERTY);
        private final Path folder = Files.createTempDirectory("tourlens-home");

        public Scope() throws IOException {
            System.setProperty(PROPERTY, folder.toString());
        }

        public Path folder() {
            return folder;
        }

        @Override
        public void close() throws IOException {
            System.getProperties().compute(PROPERTY, (name, ours) -> before);
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private Scope scope;

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        scope = new Scope();
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        scope.close();
    }
}
