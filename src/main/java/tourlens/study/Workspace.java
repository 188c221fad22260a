package tourlens.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Progress;

/**
 * A user's work on one input, as it is saved.
 *
 * @param checksums of the input's files, by file name
 * @param current the tour that was on show, which an edit or a time limit may have made differ from the recipe's
 */
public record Workspace(
        Source source,
        Map<String, String> checksums,
        String route,
        Recipe recipe,
        @Nullable Pin current,
        List<Pin> pins,
        View view) {
    public static final String EXTENSION = "tourlens";

    /**
     * How the window was arranged.
     *
     * @param compared the name of the tour compared with; may be empty
     * @param camera the map's centre and scale; empty if it fits itself to the stops
     * @param panel the tab that was open below the map
     */
    public record View(
            String compared, boolean sideBySide, List<String> hiddenLayers, List<Double> camera, String panel) {

        public View {
            hiddenLayers = List.copyOf(hiddenLayers);
            camera = List.copyOf(camera);
        }
    }

    public Workspace {
        checksums = Collections.unmodifiableMap(new TreeMap<>(checksums));
        pins = List.copyOf(pins);
    }

    public Workspace with(Source moved) {
        return new Workspace(moved, checksums, route, recipe, current, pins, view);
    }

    /** The first of the source's files that is not where it was. */
    public Optional<Path> missingFile() {
        return Stream.of(source.input(), source.travel(), source.streets())
                .filter(Objects::nonNull)
                .filter(file -> !Files.exists(file))
                .findFirst();
    }

    /** With one of the source's files found in a new place. */
    public Workspace relocating(Path missing, Path found) {
        return with(new Source(
                source.input().equals(missing) ? found : source.input(),
                missing.equals(source.travel()) ? found : source.travel(),
                missing.equals(source.streets()) ? found : source.streets(),
                source.columns()));
    }

    /** The files that differ from those it was saved with. One that was only renamed does not. */
    public List<String> changedFiles(Map<String, String> now) {
        Stream<String> gone = checksums.keySet().stream().filter(name -> !now.containsValue(checksums.get(name)));
        Stream<String> added = now.keySet().stream().filter(name -> !checksums.containsValue(now.get(name)));
        return Stream.concat(gone, added).distinct().sorted().toList();
    }

    /** The SHA-256 of every file behind a data set, by file name. */
    public static Map<String, String> checksums(Source source, DataSet data, Progress progress) {
        return Stream.concat(
                        data.files().stream(),
                        Stream.of(source.travel(), source.streets()).filter(Objects::nonNull))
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
