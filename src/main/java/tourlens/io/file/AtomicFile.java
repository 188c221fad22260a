package tourlens.io.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import tourlens.model.BadInputException;

/** Writes a file so that a full disk or a kill leaves the old one whole. */
public final class AtomicFile {
    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final int MOST_LINKS = 40;

    private AtomicFile() {}

    /**
     * Keeps the old file's permissions and any link that leads to it. A device or a pipe, such as {@code /dev/stdout},
     * is written to directly.
     *
     * @throws BadInputException that says why the file could not be written
     */
    public static void write(Path file, Content content) {
        checkWritable(file);
        try {
            if (isStream(file)) {
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.APPEND))) {
                    content.writeTo(out);
                }
            } else {
                replace(behindLinks(file), content);
            }
        } catch (IOException e) {
            throw refusal(file, FileErrors.reason(e));
        } catch (UncheckedIOException e) {
            throw refusal(file, FileErrors.reason(Objects.requireNonNull(e.getCause())));
        }
    }

    /** Whether writing the one file would replace the other, by whichever path or link. */
    public static boolean wouldReplace(Path written, Path other) {
        try {
            return Files.isRegularFile(written) && Files.isSameFile(written, other);
        } catch (IOException missing) {
            return false;
        }
    }

    /** Throws now what {@link #write} would throw for a wrong path, so that long work is not done in vain. */
    public static void checkWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw refusal(file, "it is a folder");
        }
        if (!Files.isDirectory(folder)) {
            throw refusal(file, "there is no folder " + folder);
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw refusal(file, Files.exists(file) ? "it is read-only" : "its folder is read-only");
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        // The name is short because the file's own may already be as long as a name can be.
        Path temporary = file.resolveSibling(".tourlens-" + UUID.randomUUID() + ".tmp");
        // Results are written as they come, so Ctrl-C during a long run meets an open temporary file.
        deleteOnExit(temporary);
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW))) {
                copyPermissions(file, temporary);
                content.writeTo(out);
            }
            try (FileChannel written = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void deleteOnExit(Path temporary) {
        try {
            temporary.toFile().deleteOnExit();
        } catch (IllegalStateException | ExceptionInInitializerError alreadyExiting) {
            // A write that began this late is waited for, and removes its own temporary file.
        }
    }

    private static void copyPermissions(Path file, Path temporary) throws IOException {
        if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
            Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(file);
            if (!permissions.equals(Files.getPosixFilePermissions(temporary))) {
                Files.setPosixFilePermissions(temporary, permissions);
            }
        }
    }

    /** Standard output may lead to an ordinary file, which the shell holds open and which must not be replaced. */
    private static boolean isStream(Path file) {
        String path = file.toAbsolutePath().normalize().toString();
        return path.matches("/dev/(stdout|stderr|fd/\\d+)") || (Files.exists(file) && !Files.isRegularFile(file));
    }

    /** Unlike {@code toRealPath}, also follows a link whose target does not exist yet. */
    private static Path behindLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static BadInputException refusal(Path file, String reason) {
        return new BadInputException("Cannot write " + file + ": " + reason + ".");
    }
}
