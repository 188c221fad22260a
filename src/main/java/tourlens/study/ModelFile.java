package tourlens.study;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.util.stream.Collectors;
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

    public static void write(Path file, Method method, Model model) {
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
        AtomicFile.write(file, out -> {
            JSON.writer(layout).writeValue(out, new Stored(FORMAT, VERSION, method.name(), model));
            out.write('\n');
        });
    }

    /** Throws a {@link BadInputException} if the file is no model, is damaged or comes from a newer release. */
    public static ModelFile read(Path file) {
        JsonNode stored = parse(file);
        if (!stored.path("format").asText().equals(FORMAT)) {
            throw new BadInputException(file + " is not a Tourlens model. Make one with \"tourlens learn\".");
        }
        JsonNode version = stored.path("version");
        if (!version.isInt() || version.intValue() < 1 || !stored.path("model").isObject()) {
            throw damaged(file, "it lacks its version or its content");
        }
        if (version.intValue() > VERSION) {
            throw new BadInputException(file + " was written by a newer Tourlens (model format " + version
                    + "; this release reads up to " + VERSION + "). Update Tourlens, or learn the model again.");
        }
        String name = stored.path("method").asText();
        Method method = Catalogue.all().stream()
                .filter(known -> known.name().equals(name) && known.learner().isPresent())
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        file + " is a model for \"" + name + "\", which is not a method that learns in this release."));
        try {
            return new ModelFile(
                    method,
                    JSON.treeToValue(
                            stored.get("model"), method.learner().orElseThrow().modelType()));
        } catch (JsonProcessingException e) {
            throw damaged(file, fault(e));
        }
    }

    private static JsonNode parse(Path file) {
        String text = TextFile.read(file);
        try {
            return text.stripLeading().startsWith("{") ? JSON.readTree(text) : JSON.missingNode();
        } catch (JsonProcessingException e) {
            throw damaged(
                    file,
                    "its JSON breaks"
                            + (e.getLocation() == null
                                    ? ""
                                    : " at line " + e.getLocation().getLineNr()));
        }
    }

    private static String fault(JsonProcessingException error) {
        String place = error instanceof JsonMappingException mapping
                ? mapping.getPath().stream()
                        .map(step ->
                                step.getFieldName() != null ? "." + step.getFieldName() : "[" + step.getIndex() + "]")
                        .collect(Collectors.joining())
                : "";
        return "model" + place + " is missing or holds a value that makes no sense";
    }

    private static BadInputException damaged(Path file, String fault) {
        return new BadInputException(file + " is damaged: " + fault + ". Learn the model again.");
    }
}
