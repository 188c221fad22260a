package tourlens.study;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tourlens.io.file.AtomicFile;
import tourlens.io.file.TextFile;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.model.BadInputException;

/** A stored model, with the method that learned it. The same model always gives the same bytes. */
public record ModelFile(Method method, Model model) {
    private static final String FORMAT = "tourlens-model";
    private static final int VERSION = 1;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            // Java's own printing of doubles changed in release 19.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private record Stored(String format, int version, String method, Model model) {}

    /** The model with the method that learns such models. */
    public static ModelFile of(Model model) {
        return Catalogue.all().stream()
                .filter(method -> method.learner()
                        .filter(learner -> learner.modelType().isInstance(model))
                        .isPresent())
                .map(method -> new ModelFile(method, model))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "No method learns a " + model.getClass().getName()));
    }

    /** Whether a method can solve by this model: the one that learned it, or one that borrows it. */
    public boolean suits(Method solver) {
        return solver.name().equals(method.name()) || solver.borrows(model);
    }

    public static void write(Path file, Method method, Model model) {
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
        AtomicFile.write(file, out -> {
            JSON.writer(layout).writeValue(out, new ModelFile(method, model).toJson());
            out.write('\n');
        });
    }

    /** Throws a {@link BadInputException} if the file is no model, is damaged or comes from a newer release. */
    public static ModelFile read(Path file) {
        return fromJson(parse(file), file.toString());
    }

    JsonNode toJson() {
        ObjectNode stored = JSON.valueToTree(new Stored(FORMAT, VERSION, method.name(), model));
        ObjectNode content = stored.withObjectProperty("model");
        optionalParts(model.getClass())
                .filter(name -> content.path(name).isNull())
                .forEach(content::remove);
        return stored;
    }

    /** A nullable component is left out where it is null, so that a model can gain one and older files still open. */
    private static Stream<String> optionalParts(Class<? extends Model> type) {
        return Arrays.stream(type.getRecordComponents())
                .filter(component -> component.getAnnotatedType().isAnnotationPresent(Nullable.class))
                .map(RecordComponent::getName);
    }

    /** As {@link #read}, for a model that lies within another file; messages begin with its {@code origin}. */
    static ModelFile fromJson(JsonNode stored, String origin) {
        if (!stored.path("format").asText().equals(FORMAT)) {
            throw new BadInputException(origin + " is not a Tourlens model. Make one with \"tourlens learn\".");
        }
        JsonNode version = stored.path("version");
        if (!version.isInt() || version.intValue() < 1 || !stored.path("model").isObject()) {
            throw damaged(origin, "it lacks its version or its content");
        }
        if (version.intValue() > VERSION) {
            throw new BadInputException(origin + " was written by a newer Tourlens (model format " + version
                    + "; this release reads up to " + VERSION + "). Update Tourlens, or learn the model again.");
        }
        String name = stored.path("method").asText();
        Method method = Catalogue.find(name)
                .filter(known -> known.learner().isPresent())
                .orElseThrow(() -> new BadInputException(origin + " is a model for \"" + name
                        + "\", which is not a method that learns in this release."));
        Class<? extends Model> type = method.learner().orElseThrow().modelType();
        ObjectNode content = stored.get("model").deepCopy();
        optionalParts(type).filter(part -> !content.has(part)).forEach(content::putNull);
        try {
            return new ModelFile(method, JSON.treeToValue(content, type));
        } catch (JsonProcessingException e) {
            throw damaged(origin, JsonFaults.describe(e));
        }
    }

    private static JsonNode parse(Path file) {
        String text = TextFile.read(file);
        try {
            return text.stripLeading().startsWith("{") ? JSON.readTree(text) : JSON.missingNode();
        } catch (JsonProcessingException e) {
            throw damaged(file.toString(), JsonFaults.describe(e));
        }
    }

    private static BadInputException damaged(String origin, String fault) {
        return new BadInputException(origin + " is damaged: " + fault + ". Learn the model again.");
    }
}
