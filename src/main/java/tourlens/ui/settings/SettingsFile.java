package tourlens.ui.settings;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tourlens.io.file.AtomicFile;
import tourlens.io.file.TextFile;
import tourlens.model.BadInputException;
import tourlens.ui.tasks.BackgroundTask;

/** The stored form of {@link UserSettings}. Nothing in it is worth refusing to start for, so damage is ignored. */
final class SettingsFile {
    private static final int VERSION = 1;

    private final Path file;

    SettingsFile(Path file) {
        this.file = file;
    }

    /** The texts of each top-level field. It streams, since setting up an object mapper is a tenth of a start. */
    Map<String, List<String>> read() {
        Map<String, List<String>> fields = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(text())) {
            String field = "";
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.FIELD_NAME) {
                    field = json.getParsingContext().getNestingDepth() == 1 ? json.currentName() : "";
                } else if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                    fields.computeIfAbsent(field, name -> new ArrayList<>()).add(json.getText());
                }
            }
            return fields;
        } catch (IOException | BadInputException damaged) {
            return Map.of();
        }
    }

    /** Keeps the other fields, so that what a later release wrote survives a save by this one. */
    synchronized Path write(Map<String, Object> fields, BackgroundTask task) {
        task.checkpoint();
        ObjectMapper json = new ObjectMapper();
        ObjectNode stored = stored(json);
        stored.put("version", Math.max(VERSION, stored.path("version").asInt()));
        new TreeMap<>(fields).forEach((name, value) -> stored.set(name, json.valueToTree(value)));
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
        } catch (IOException e) {
            throw new BadInputException("The folder of " + file + " cannot be made.", e);
        }
        AtomicFile.write(file, out -> out.write(stored.toPrettyString().getBytes(StandardCharsets.UTF_8)));
        return file;
    }

    private ObjectNode stored(ObjectMapper json) {
        try {
            return json.readTree(text()) instanceof ObjectNode object ? object : json.createObjectNode();
        } catch (IOException | BadInputException damaged) {
            return json.createObjectNode();
        }
    }

    private String text() {
        return Files.exists(file) ? TextFile.read(file) : "";
    }
}
