package tourlens.ui.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import tourlens.io.file.AtomicFile;
import tourlens.io.file.TextFile;
import tourlens.model.BadInputException;
import tourlens.ui.draw.Palette;

/** What is remembered from one start to the next: theme, layers, tile address and recent files. */
public final class UserSettings {
    public static final String OPEN_STREET_MAP = "https://tile.openstreetmap.org";

    private static final int VERSION = 1;
    private static final int RECENT_FILES = 10;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path file;
    private final Activities.Slot saving;
    private final Notices notices;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final ObservableValue<Palette> palette = dark.map(isDark -> isDark ? Palette.DARK : Palette.LIGHT);
    private final ObjectProperty<Set<Layer>> hiddenLayers = new SimpleObjectProperty<>(Set.of());
    private final StringProperty tiles = new SimpleStringProperty(OPEN_STREET_MAP);
    private final ObjectProperty<List<Path>> recent = new SimpleObjectProperty<>(List.of());
    // Kept whole, so that what a later release wrote survives a save by this one.
    private final ObjectNode stored;

    UserSettings(Path file, Activities activities, Notices notices) {
        this.file = file;
        this.saving = activities.slot();
        this.notices = notices;
        this.stored = read(file);
        dark.set(stored.path("theme").asText().equals("dark"));
        tiles.set(stored.path("tiles").asText(OPEN_STREET_MAP));
        hiddenLayers.set(layersNamed(texts("hiddenLayers")));
        recent.set(texts("recent").stream().flatMap(UserSettings::path).toList());
        Stream.of(dark, hiddenLayers, tiles, recent).forEach(setting -> setting.subscribe((before, now) -> save()));
    }

    public BooleanProperty dark() {
        return dark;
    }

    public ObservableValue<Palette> palette() {
        return palette;
    }

    public ObjectProperty<Set<Layer>> hiddenLayers() {
        return hiddenLayers;
    }

    public static Set<Layer> layersNamed(List<String> names) {
        return Arrays.stream(Layer.values())
                .filter(layer -> names.contains(layer.name()))
                .collect(Collectors.toUnmodifiableSet());
    }

    public void show(Layer layer, boolean shown) {
        hiddenLayers.set(Arrays.stream(Layer.values())
                .filter(each -> each == layer ? !shown : hiddenLayers.get().contains(each))
                .collect(Collectors.toUnmodifiableSet()));
    }

    /** The user's choice of tile server: an address, or "off". */
    public StringProperty tiles() {
        return tiles;
    }

    /** The choice of tile server that the environment imposes over the user's, if any. */
    public static Optional<String> imposedTiles() {
        return Optional.ofNullable(System.getProperty("tourlens.tiles", System.getenv("TOURLENS_TILES")));
    }

    public ReadOnlyObjectProperty<List<Path>> recent() {
        return recent;
    }

    public void noteOpened(Path input) {
        recent.set(Stream.concat(Stream.of(input.toAbsolutePath().normalize()), recent.get().stream())
                .distinct()
                .limit(RECENT_FILES)
                .toList());
    }

    private static ObjectNode read(Path file) {
        try {
            return Files.exists(file) && JSON.readTree(TextFile.read(file)) instanceof ObjectNode object
                    ? object
                    : JSON.createObjectNode();
        } catch (IOException | BadInputException damaged) {
            // Nothing in it is worth refusing to start for.
            return JSON.createObjectNode();
        }
    }

    private List<String> texts(String field) {
        return stored.path(field).valueStream().map(JsonNode::asText).toList();
    }

    private static Stream<Path> path(String text) {
        try {
            return Stream.of(Path.of(text));
        } catch (InvalidPathException fromAnotherSystem) {
            return Stream.empty();
        }
    }

    private void save() {
        stored.put("version", Math.max(VERSION, stored.path("version").asInt()));
        stored.put("theme", dark.get() ? "dark" : "light");
        stored.put("tiles", tiles.get());
        stored.set(
                "hiddenLayers",
                JSON.valueToTree(hiddenLayers.get().stream().sorted().toList()));
        stored.set(
                "recent",
                JSON.valueToTree(recent.get().stream().map(Path::toString).toList()));
        byte[] text = stored.toPrettyString().getBytes(StandardCharsets.UTF_8);
        saving.run(
                "",
                activity -> write(text, activity),
                written -> {},
                failure -> notices.tell("Your preferences were not saved. " + failure.getMessage()));
    }

    private synchronized Path write(byte[] text, Activity activity) {
        activity.checkpoint();
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
        } catch (IOException e) {
            throw new BadInputException("The folder of " + file + " cannot be made.", e);
        }
        AtomicFile.write(file, out -> out.write(text));
        return file;
    }
}
