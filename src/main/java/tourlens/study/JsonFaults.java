package tourlens.study;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import java.util.stream.Collectors;

/** Says in plain words where one of our own JSON files is damaged. */
final class JsonFaults {
    private JsonFaults() {}

    /** A phrase to follow a colon. */
    static String describe(JsonProcessingException error) {
        if (error instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
            String place = mapping.getPath().stream()
                    .map(step -> step.getFieldName() != null ? "." + step.getFieldName() : "[" + step.getIndex() + "]")
                    .collect(Collectors.joining());
            return "\"" + place.replaceFirst("^\\.", "") + "\" is missing or holds a value that makes no sense";
        }
        JsonLocation location = error.getLocation();
        // What is read from a tree has no line: there, a record has refused its values as a whole.
        return location != null && location.getLineNr() > 0
                ? "its JSON breaks at line " + location.getLineNr()
                : "it holds a value that makes no sense";
    }
}
