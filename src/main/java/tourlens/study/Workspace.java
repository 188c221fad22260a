package tourlens.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tourlens.edit.Edits;

/**
 * A user's work on one input, as it is saved.
 *
 * @param checksums of the input's files, by file name
 * @param current the tour that was on show, which an edit or a time limit may have made differ from the recipe's
 * @param edits by the id of the route that they change
 */
public record Workspace(
        Source source,
        Map<String, String> checksums,
        String route,
        Recipe recipe,
        @Nullable Pin current,
        List<Pin> pins,
        View view,
        Map<String, Edits> edits) {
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
        edits = Map.copyOf(edits);
    }

    public Workspace(
            Source source,
            Map<String, String> checksums,
            String route,
            Recipe recipe,
            @Nullable Pin current,
            List<Pin> pins,
            View view) {
        this(source, checksums, route, recipe, current, pins, view, Map.of());
    }

    public Workspace with(Source moved) {
        return new Workspace(moved, checksums, route, recipe, current, pins, view, edits);
    }

    /** The first of the source's files that is not where it was. */
    public Optional<Path> missingFile() {
        return Stream.concat(Stream.of(source.input()), source.attachments().stream())
                .filter(file -> !Files.exists(file))
                .findFirst();
    }

    /** With one of the source's files found in a new place. */
    public Workspace relocating(Path missing, Path found) {
        return with(source.mapFiles(file -> file.equals(missing) ? found : file));
    }

    /** The files that differ from those it was saved with. One that was only renamed does not. */
    public List<String> changedFiles(Map<String, String> now) {
        Stream<String> gone = checksums.keySet().stream().filter(name -> !now.containsValue(checksums.get(name)));
        Stream<String> added = now.keySet().stream().filter(name -> !checksums.containsValue(now.get(name)));
        return Stream.concat(gone, added).distinct().sorted().toList();
    }
}
