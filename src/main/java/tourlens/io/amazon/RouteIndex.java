package tourlens.io.amazon;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import tourlens.io.file.AtomicFile;
import tourlens.io.file.UserFolders;
import tourlens.model.BadInputException;

/**
 * Where each route starts in one version of a file.
 *
 * @param version changes when the file does
 * @param offsets by route id, in the file's order; {@link #REPEATED} for an id that stands twice
 */
record RouteIndex(String version, Map<String, Long> offsets, KeyScanner.Ending ending) {
    static final long REPEATED = -1;

    private static final String LAYOUT = "Tourlens route index 1";

    /** The route in or after which the scan ended early; empty if the file is whole or has no routes. */
    Optional<String> lastBeforeDamage() {
        return ending == KeyScanner.Ending.WHOLE
                ? Optional.empty()
                : offsets.keySet().stream().reduce((earlier, later) -> later);
    }

    /** The index that was kept for this version of the file, unless it is gone or damaged. */
    static Optional<RouteIndex> recall(Path file, String version) {
        try (CheckedInputStream checked = new CheckedInputStream(
                        new BufferedInputStream(Files.newInputStream(cached(file))), new CRC32());
                DataInputStream in = new DataInputStream(checked)) {
            if (!in.readUTF().equals(LAYOUT) || !in.readUTF().equals(version)) {
                return Optional.empty();
            }
            KeyScanner.Ending ending = KeyScanner.Ending.valueOf(in.readUTF());
            Map<String, Long> offsets = new LinkedHashMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                offsets.put(in.readUTF(), in.readLong());
            }
            long checksum = checked.getChecksum().getValue();
            return in.readLong() == checksum ? Optional.of(new RouteIndex(version, offsets, ending)) : Optional.empty();
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Keeps this index for later runs, if the cache folder allows. */
    void keep(Path file) {
        try {
            Files.createDirectories(folder());
            AtomicFile.write(cached(file), this::writeTo);
        } catch (IOException | BadInputException e) {
            // The cache only saves time: the next run scans the file again.
        }
    }

    private void writeTo(OutputStream stream) throws IOException {
        CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32());
        DataOutputStream out = new DataOutputStream(checked);
        out.writeUTF(LAYOUT);
        out.writeUTF(version);
        out.writeUTF(ending.name());
        out.writeInt(offsets.size());
        for (Map.Entry<String, Long> route : offsets.entrySet()) {
            out.writeUTF(route.getKey());
            out.writeLong(route.getValue());
        }
        out.writeLong(checked.getChecksum().getValue());
    }

    private static Path cached(Path file) throws IOException {
        byte[] name = file.toRealPath().toString().getBytes(StandardCharsets.UTF_8);
        return folder().resolve(UUID.nameUUIDFromBytes(name) + ".index");
    }

    private static Path folder() {
        return UserFolders.cache().resolve("indexes");
    }
}
