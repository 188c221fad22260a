package tourlens.streets;

import com.graphhopper.GraphHopper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import tourlens.io.file.FileErrors;
import tourlens.io.file.UserFolders;
import tourlens.model.BadInputException;
import tourlens.model.Progress;

/** Keeps imported extracts in the user's cache folder, so that each is imported once. */
final class StreetCache {
    private StreetCache() {}

    /** Changes whenever the file does. */
    static String stamp(Path extract) {
        try {
            BasicFileAttributes file = Files.readAttributes(extract, BasicFileAttributes.class);
            if (!file.isRegularFile() || file.size() == 0) {
                throw new BadInputException(extract + (file.isRegularFile() ? " is empty" : " is not a file")
                        + ". Give an OpenStreetMap extract: .osm.pbf, .osm or .osm.gz.");
            }
            return StreetImport.VERSION + "-" + file.size() + "-"
                    + file.lastModifiedTime().toMillis();
        } catch (IOException e) {
            throw FileErrors.unreadable(extract, e);
        }
    }

    static GraphHopper open(Path extract, Progress progress) {
        String path = extract.toAbsolutePath().normalize().toString();
        Path home = UserFolders.cache()
                .resolve("streets")
                .resolve(UUID.nameUUIDFromBytes(path.getBytes(StandardCharsets.UTF_8))
                        .toString());
        Path folder = home.resolve(stamp(extract));
        return load(extract, folder, progress).orElseGet(() -> importAnew(extract, folder, progress));
    }

    private static Optional<GraphHopper> load(Path extract, Path folder, Progress progress) {
        if (!Files.isDirectory(folder)) {
            return Optional.empty();
        }
        progress.report("Loading streets", -1);
        GraphHopper cached = StreetImport.of(extract, folder, Progress.IGNORED).setAllowWrites(false);
        try {
            return cached.load() ? Optional.of(cached) : Optional.empty();
        } catch (RuntimeException damaged) {
            return Optional.empty();
        }
    }

    /** Imports into a draft folder, so that a kill or a second process never meets half an import. */
    private static GraphHopper importAnew(Path extract, Path folder, Progress progress) {
        progress.report("Importing streets", -1);
        Path home = Objects.requireNonNull(folder.getParent());
        Path draft = draftBeside(home);
        try {
            GraphHopper imported = read(extract, draft, progress);
            keep(draft, home, folder);
            return imported;
        } finally {
            delete(draft);
        }
    }

    private static GraphHopper read(Path extract, Path draft, Progress progress) {
        Path renamed = draft.resolve("extract.osm");
        try {
            Path source = isMisnamedXml(extract) ? Files.copy(extract, renamed) : extract;
            GraphHopper imported = StreetImport.of(source, draft, progress).importOrLoad();
            Files.deleteIfExists(renamed);
            return imported;
        } catch (IOException e) {
            throw new BadInputException("Cannot import " + extract + ": " + FileErrors.reason(e) + ".", e);
        } catch (RuntimeException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof CancellationException cancelled) {
                    throw cancelled;
                }
            }
            throw new BadInputException(
                    extract + " is damaged, holds no streets, or is not an OpenStreetMap extract (.osm.pbf, .osm or"
                            + " .osm.gz). Download or export it again.",
                    e);
        }
    }

    /** GraphHopper knows the compressed forms by their content, but plain XML only by a lower-case extension. */
    private static boolean isMisnamedXml(Path extract) throws IOException {
        try (InputStream in = Files.newInputStream(extract)) {
            String head = new String(in.readNBytes(64), StandardCharsets.UTF_8);
            return head.matches("(?s)[\\s\\uFEFF]*<.*") && !extract.toString().endsWith(".osm");
        }
    }

    private static Path draftBeside(Path home) {
        try {
            return Files.createTempDirectory(Files.createDirectories(home.resolveSibling("drafts")), "import");
        } catch (IOException noCache) {
            try {
                return Files.createTempDirectory("tourlens-streets");
            } catch (IOException e) {
                throw new BadInputException(
                        "Cannot import streets into " + UserFolders.cache() + ": " + FileErrors.reason(noCache)
                                + ". Set TOURLENS_HOME to a folder that can be written.",
                        e);
            }
        }
    }

    /** Replaces the imports of the file's earlier states. */
    private static void keep(Path draft, Path home, Path folder) {
        try {
            delete(home);
            Files.createDirectories(home);
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // The network is in memory; without a cached copy it is only imported again next time.
        }
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException | UncheckedIOException e) {
            // Absent, or left behind in a folder that may be emptied at any time.
        }
    }
}
