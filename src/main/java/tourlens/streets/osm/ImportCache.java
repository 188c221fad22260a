package tourlens.streets.osm;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import tourlens.io.file.FileErrors;
import tourlens.io.file.UserFolders;
import tourlens.model.BadInputException;
import tourlens.model.Progress;

/** Keeps what is imported from extracts in memory and in the user's cache folder, so that each import is made once. */
public final class ImportCache {
    private static final String CHECKSUM = "checksum";

    /** Softly, since an import can take much of the heap and reloads from the disk. */
    private static final Map<Path, SoftReference<Object>> IN_MEMORY = new ConcurrentHashMap<>();

    private ImportCache() {}

    /**
     * While the file is unchanged, every call returns the same object.
     *
     * @throws BadInputException if the file is missing, damaged or too large for the heap
     */
    public static <T> T get(Path extract, Importer<T> importer, Progress progress) {
        Path folder = folderOf(extract, importer);
        return inMemory(folder, importer).orElseGet(() -> {
            synchronized (ImportCache.class) {
                T imported = inMemory(folder, importer).orElseGet(() -> fromDisk(extract, importer, progress));
                IN_MEMORY.put(folder, new SoftReference<>(imported));
                return imported;
            }
        });
    }

    private static <T> Optional<T> inMemory(Path folder, Importer<T> importer) {
        return Optional.ofNullable(IN_MEMORY.get(folder))
                .map(SoftReference::get)
                .map(importer.type()::cast);
    }

    /** As {@link #get}, without the copy in memory. */
    static <T> T fromDisk(Path extract, Importer<T> importer, Progress progress) {
        Path folder = folderOf(extract, importer);
        try {
            return load(folder, importer, progress).orElseGet(() -> create(extract, folder, importer, progress));
        } catch (OutOfMemoryError e) {
            throw ExtractFile.tooLarge(extract, importer);
        }
    }

    private static Path folderOf(Path extract, Importer<?> importer) {
        byte[] path = extract.toAbsolutePath().normalize().toString().getBytes(StandardCharsets.UTF_8);
        return UserFolders.cache()
                .resolve("streets")
                .resolve(UUID.nameUUIDFromBytes(path).toString())
                .resolve(ExtractFile.stamp(extract))
                .resolve(importer.folderName());
    }

    private static <T> Optional<T> load(Path folder, Importer<T> importer, Progress progress) {
        if (!Files.isDirectory(folder)) {
            return Optional.empty();
        }
        progress.report("Loading " + importer.subject(), -1);
        try {
            boolean intact = Files.readString(folder.resolve(CHECKSUM)).equals(checksum(folder));
            return intact ? Optional.of(importer.load(folder)) : Optional.empty();
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    /** Imports into a draft folder, so that a kill or a second process never meets half an import. */
    private static <T> T create(Path extract, Path folder, Importer<T> importer, Progress progress) {
        ExtractFile.requireHeap(extract, importer, Runtime.getRuntime().maxMemory());
        progress.report("Importing " + importer.subject(), -1);
        Path draft = draftFolder();
        try {
            Path result = Files.createDirectory(draft.resolve("result"));
            T imported = importer.create(ExtractFile.readable(extract, draft), result, progress);
            keep(result, folder);
            return imported;
        } catch (IOException e) {
            throw new BadInputException("Cannot import " + extract + ": " + FileErrors.reason(e) + ".", e);
        } catch (RuntimeException e) {
            throw explained(extract, importer, e);
        } finally {
            delete(draft);
        }
    }

    /** GraphHopper wraps whatever its reading threads meet. */
    private static RuntimeException explained(Path extract, Importer<?> importer, RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CancellationException cancelled) {
                return cancelled;
            }
            if (cause instanceof OutOfMemoryError) {
                return ExtractFile.tooLarge(extract, importer);
            }
        }
        return new BadInputException(
                extract + " is damaged, holds no streets, or is not an OpenStreetMap extract (.osm.pbf, .osm or"
                        + " .osm.gz). Download or export it again.",
                failure);
    }

    private static Path draftFolder() {
        try {
            Path drafts = UserFolders.cache().resolve("streets").resolve("drafts");
            return Files.createTempDirectory(Files.createDirectories(drafts), "import");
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
    private static void keep(Path result, Path folder) {
        Path state = Objects.requireNonNull(folder.getParent());
        try {
            Files.writeString(result.resolve(CHECKSUM), checksum(result));
            delete(Files.isDirectory(state) ? folder : Objects.requireNonNull(state.getParent()));
            Files.createDirectories(state);
            Files.move(result, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // The import is in memory; without a cached copy it is only made again next time.
        }
    }

    /** Covers the name and every byte of each file. */
    private static String checksum(Path folder) throws IOException {
        StringBuilder lines = new StringBuilder();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(file -> !file.endsWith(CHECKSUM)).sorted().toList()) {
                try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
                    long size = in.transferTo(OutputStream.nullOutputStream());
                    lines.append(file.getFileName() + " " + size + " "
                            + in.getChecksum().getValue() + "\n");
                }
            }
        }
        return lines.toString();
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
