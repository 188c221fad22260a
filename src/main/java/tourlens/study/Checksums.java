package tourlens.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Progress;

/** Hashes of the files behind a data set, by which a workspace notices that its input has changed. */
public final class Checksums {
    private Checksums() {}

    /** The SHA-256 of every file behind a data set, by file name. */
    public static Map<String, String> of(Source source, DataSet data, Progress progress) {
        return Stream.concat(data.files().stream(), source.attachments().stream())
                .map(file -> file.toAbsolutePath().normalize())
                .distinct()
                .collect(Collectors.toMap(
                        file -> file.getFileName().toString(),
                        file -> checksum(file, progress),
                        (first, second) -> first + second));
    }

    private static String checksum(Path file, Progress progress) {
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            double size = (double) Files.size(file);
            byte[] block = new byte[1 << 20];
            long done = 0;
            for (int read = in.read(block); read >= 0; read = in.read(block)) {
                digest.update(block, 0, read);
                done += read;
                progress.report("Checking " + file.getFileName(), done / size);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw new BadInputException(
                    file + " cannot be read any more. Put it back, or open it from its new place.", e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
