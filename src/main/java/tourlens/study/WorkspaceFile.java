package tourlens.study;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tourlens.edit.Edit;
import tourlens.edit.Edits;
import tourlens.io.file.AtomicFile;
import tourlens.io.file.TextFile;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Settings;
import tourlens.model.BadInputException;
import tourlens.streets.routing.TravelProfile;

/** Stores a workspace as JSON. Paths are relative to the file, so that it can move together with its inputs. */
public final class WorkspaceFile {
    private static final String FORMAT = "tourlens-workspace";
    private static final int VERSION = 2;
    private static final Pattern MARKER = Pattern.compile("\"format\"\\s*:\\s*\"" + FORMAT + "\"");

    // These records are version 2 of the format. To change them, add a version and a migration.
    private record Stored(
            String format,
            int version,
            StoredInput input,
            String route,
            StoredRecipe recipe,
            @JsonSetter(nulls = Nulls.SET) @Nullable List<List<String>> current,
            List<String> currentNames,
            List<StoredPin> pins,
            StoredView view,
            Map<String, StoredEdits> edits,
            List<JsonNode> models) {}

    private record StoredInput(
            String path,
            @JsonSetter(nulls = Nulls.SET) @Nullable String travel,
            @JsonSetter(nulls = Nulls.SET) @Nullable String streets,
            @JsonSetter(nulls = Nulls.SET) @Nullable String vehicles,
            @JsonSetter(nulls = Nulls.SET) @Nullable String depot,
            String profile,
            @JsonSetter(nulls = Nulls.SET) @Nullable String track,
            Map<String, String> columns,
            Map<String, String> sha256) {}

    /** The model is an index into the file's models, since many pins may share one. */
    private record StoredRecipe(
            String method,
            Map<String, String> settings,
            @JsonSetter(nulls = Nulls.SET) @Nullable Integer model,
            long seed,
            @JsonSetter(nulls = Nulls.SET) @Nullable Double timeLimit) {}

    private record StoredPin(
            String route,
            String name,
            List<List<String>> vehicles,
            List<String> names,
            @JsonSetter(nulls = Nulls.SET) @Nullable StoredRecipe recipe) {}

    private record StoredEdits(
            List<StoredEdit> changes,
            List<String> vehiclesOff,
            List<String> lockedStops,
            List<String> lockedVehicles) {}

    private record StoredEdit(String kind, String id, Map<String, String> cells) {}

    private record StoredView(
            String compared, boolean sideBySide, List<String> hiddenLayers, List<Double> camera, String panel) {}

    private final Path file;
    private final Path folder;
    // Not static, since every start asks whether its input is a workspace, and few need a mapper.
    private final ObjectMapper json = JsonMapper.builder()
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            // Only what is marked as optional above may be null.
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .build();
    private final List<ModelFile> models = new ArrayList<>();

    private WorkspaceFile(Path file) {
        this.file = file;
        this.folder = file.toAbsolutePath().resolve("..").normalize();
    }

    /** Whether a file is meant to be a workspace, however damaged. */
    public static boolean recognises(Path file) {
        return Files.isRegularFile(file)
                && (file.toString().toLowerCase(Locale.ROOT).endsWith("." + Workspace.EXTENSION)
                        || MARKER.matcher(TextFile.head(file)).find());
    }

    public static void write(Path file, Workspace workspace) {
        WorkspaceFile writer = new WorkspaceFile(file);
        Stored stored = writer.store(workspace);
        AtomicFile.write(
                file,
                out -> out.write(writer.json.writerWithDefaultPrettyPrinter().writeValueAsBytes(stored)));
    }

    /** Throws a {@link BadInputException} if the file is no workspace, is damaged or comes from a newer release. */
    public static Workspace read(Path file) {
        try {
            WorkspaceFile reader = new WorkspaceFile(file);
            JsonNode tree = reader.json.readTree(TextFile.read(file));
            if (!tree.path("format").asText().equals(FORMAT)
                    || tree.path("version").asInt() < 1) {
                throw new BadInputException(file + " is not a Tourlens workspace.");
            }
            if (tree.path("version").asInt() > VERSION) {
                throw new BadInputException(
                        file + " was saved by a newer Tourlens (workspace format " + tree.path("version")
                                + "; this release reads up to " + VERSION + "). Update Tourlens to open it.");
            }
            return reader.restore(reader.json.treeToValue(migrated(tree), Stored.class));
        } catch (JsonProcessingException e) {
            throw new BadInputException(file + " is damaged: " + JsonFaults.describe(e) + ".", e);
        } catch (InvalidPathException e) {
            throw new BadInputException(
                    file + " names an input, " + e.getInput() + ", that is no path on this system.", e);
        }
    }

    /** Gives a version 1 file the fields that version 2 added. */
    private static JsonNode migrated(JsonNode tree) {
        if (tree.path("version").asInt() == 1
                && tree instanceof ObjectNode root
                && tree.path("input") instanceof ObjectNode input) {
            input.putNull("vehicles").putNull("depot").putNull("track").put("profile", "van");
            root.putObject("edits");
            root.putArray("currentNames");
            for (JsonNode pin : root.path("pins")) {
                if (pin instanceof ObjectNode fields) {
                    fields.putArray("names");
                }
            }
        }
        return tree;
    }

    private Stored store(Workspace workspace) {
        Source source = workspace.source();
        Workspace.View view = workspace.view();
        Pin current = workspace.current();
        StoredRecipe recipe = store(workspace.recipe());
        List<StoredPin> pins = workspace.pins().stream()
                .map(pin -> new StoredPin(
                        pin.route(), pin.name(), pin.vehicles(), pin.names(), ifPresent(pin.recipe(), this::store)))
                .toList();
        return new Stored(
                FORMAT,
                VERSION,
                new StoredInput(
                        relative(source.input()),
                        ifPresent(source.travel(), this::relative),
                        ifPresent(source.streets(), this::relative),
                        ifPresent(source.vehicles(), this::relative),
                        source.depot(),
                        source.profile(),
                        ifPresent(source.track(), this::relative),
                        source.columns(),
                        workspace.checksums()),
                workspace.route(),
                recipe,
                ifPresent(current, Pin::vehicles),
                current == null ? List.of() : current.names(),
                pins,
                new StoredView(view.compared(), view.sideBySide(), view.hiddenLayers(), view.camera(), view.panel()),
                mapValues(workspace.edits(), WorkspaceFile::store),
                models.stream().map(ModelFile::toJson).toList());
    }

    private StoredRecipe store(Recipe recipe) {
        Integer model = ifPresent(recipe.model(), learned -> {
            ModelFile entry = ModelFile.of(learned);
            if (!models.contains(entry)) {
                models.add(entry);
            }
            return models.indexOf(entry);
        });
        return new StoredRecipe(
                recipe.method().name(),
                recipe.settings().values(),
                model,
                recipe.seed(),
                recipe.timeLimit().isPresent() ? recipe.timeLimit().getAsDouble() : null);
    }

    private static StoredEdits store(Edits edits) {
        return new StoredEdits(
                edits.changes().stream()
                        .map(edit -> new StoredEdit(wordFor(edit.kind()), edit.id(), edit.cells()))
                        .toList(),
                List.copyOf(edits.vehiclesOff()),
                List.copyOf(edits.lockedStops()),
                List.copyOf(edits.lockedVehicles()));
    }

    private static String wordFor(Edit.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    private String relative(Path input) {
        Path absolute = input.toAbsolutePath().normalize();
        // No relative path leads from one Windows drive to another.
        Path path = Objects.equals(absolute.getRoot(), folder.getRoot()) ? folder.relativize(absolute) : absolute;
        return path.toString().replace(File.separatorChar, '/');
    }

    private Workspace restore(Stored stored) {
        stored.models().forEach(tree -> models.add(ModelFile.fromJson(tree, "Model " + models.size() + " of " + file)));
        StoredInput input = stored.input();
        StoredView view = stored.view();
        return new Workspace(
                new Source(
                        resolve(input.path()),
                        ifPresent(input.travel(), this::resolve),
                        ifPresent(input.streets(), this::resolve),
                        input.columns(),
                        ifPresent(input.vehicles(), this::resolve),
                        input.depot(),
                        profile(input.profile()),
                        ifPresent(input.track(), this::resolve)),
                input.sha256(),
                stored.route(),
                restore(stored.recipe()),
                ifPresent(
                        stored.current(),
                        vehicles -> new Pin(stored.route(), "Current", vehicles, null, stored.currentNames())),
                stored.pins().stream()
                        .map(pin -> new Pin(
                                pin.route(),
                                pin.name(),
                                pin.vehicles(),
                                ifPresent(pin.recipe(), this::restore),
                                pin.names()))
                        .toList(),
                new Workspace.View(
                        view.compared(), view.sideBySide(), view.hiddenLayers(), view.camera(), view.panel()),
                mapValues(stored.edits(), this::restore));
    }

    private Edits restore(StoredEdits edits) {
        return new Edits(
                edits.changes().stream().map(this::restore).toList(),
                Set.copyOf(edits.vehiclesOff()),
                Set.copyOf(edits.lockedStops()),
                Set.copyOf(edits.lockedVehicles()));
    }

    private Edit restore(StoredEdit edit) {
        return Arrays.stream(Edit.Kind.values())
                .filter(kind -> wordFor(kind).equals(edit.kind()))
                .map(kind -> new Edit(kind, edit.id(), edit.cells()))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(file + " is damaged: \"" + edit.kind() + "\" is no kind of edit."));
    }

    private Recipe restore(StoredRecipe recipe) {
        Method method = Catalogue.find(recipe.method())
                .orElseThrow(() -> new BadInputException(file + " uses a method, \"" + recipe.method()
                        + "\", that this release lacks. Update Tourlens to open it."));
        Model model = ifPresent(recipe.model(), index -> {
            if (index < 0 || index >= models.size() || !models.get(index).suits(method)) {
                throw new BadInputException(
                        file + " is damaged: it has no model " + index + " for " + method.name() + ".");
            }
            return models.get(index).model();
        });
        Double limit = recipe.timeLimit();
        return new Recipe(
                method,
                new Settings(recipe.settings()),
                model,
                recipe.seed(),
                limit == null ? OptionalDouble.empty() : OptionalDouble.of(limit));
    }

    private Path resolve(String path) {
        return folder.resolve(path).normalize();
    }

    private static <T, R> Map<String, R> mapValues(Map<String, T> byRoute, Function<T, R> change) {
        return byRoute.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> change.apply(entry.getValue())));
    }

    private static <T, R> @Nullable R ifPresent(@Nullable T value, Function<T, R> change) {
        return value == null ? null : change.apply(value);
    }

    private String profile(String stored) {
        try {
            return TravelProfile.named(stored).word();
        } catch (BadInputException e) {
            throw new BadInputException(file + " is damaged: " + e.getMessage(), e);
        }
    }
}
