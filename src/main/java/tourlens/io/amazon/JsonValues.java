package tourlens.io.amazon;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.Closeable;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tourlens.io.file.Excerpt;
import tourlens.io.file.Limits;
import tourlens.model.BadInputException;

/** Walks through one route's JSON, takes values as real copies spell them, and says where a fault is. */
final class JsonValues implements Closeable {
    /** Far beyond any real time, and small enough that sums and squares stay exact enough. */
    private static final double LARGEST_QUANTITY = 1e9;

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .build())
            .build();

    private final Path file;
    private final JsonParser parser;
    private String route = "";
    private @Nullable JsonProcessingException faultAfterKey;

    private JsonValues(Path file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    /** The text starts at a route's key, in the middle of the file's object. */
    static JsonValues fromKey(Path file, Reader text) throws IOException {
        PushbackReader asObject = new PushbackReader(text);
        asObject.unread('{');
        return new JsonValues(file, JSON.createParser(asObject));
    }

    /** The route's id; null if no key stands here. */
    @Nullable
    String firstKey() throws IOException {
        try {
            parser.nextToken();
            parser.nextToken();
        } catch (JsonProcessingException e) {
            // The parser reads ahead, so the fault may lie in the value; that is told when the value is asked for.
            faultAfterKey = e;
        }
        String key = parser.getParsingContext().getCurrentName();
        route = file + ", route " + key;
        return key;
    }

    /** Moves from a key to its value. */
    void next() throws IOException {
        if (faultAfterKey != null) {
            throw faultAfterKey;
        }
        parser.nextToken();
    }

    /** Steps into the current value. False if it is missing; a fault if it is no object. */
    boolean enter(String expected) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT && !isMissing()) {
            throw fault("expected " + expected + " in braces, not " + quoted());
        }
        return parser.currentToken() == JsonToken.START_OBJECT;
    }

    /** Moves to the next value of the object that was entered, and gives its key; null at the object's end. */
    @Nullable
    String nextKey() throws IOException {
        if (parser.nextToken() != JsonToken.FIELD_NAME) {
            return null;
        }
        String key = parser.currentName();
        parser.nextToken();
        return key;
    }

    /** As {@link #nextKey}, for a field's name, in lower case. */
    @Nullable
    String nextField() throws IOException {
        String key = nextKey();
        return key == null ? null : key.strip().toLowerCase(Locale.ROOT);
    }

    void skip() throws IOException {
        parser.skipChildren();
    }

    /** Whether the value is null, NaN or a blank string. */
    boolean isMissing() throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.VALUE_STRING) {
            String text = parser.getText().strip();
            return text.isEmpty() || text.equalsIgnoreCase("NaN");
        }
        return token == JsonToken.VALUE_NULL
                || (token == JsonToken.VALUE_NUMBER_FLOAT && Double.isNaN(parser.getDoubleValue()));
    }

    /** Empty if the value is missing. */
    String text() throws IOException {
        if (!parser.currentToken().isScalarValue()) {
            throw fault("expected text, not " + quoted());
        }
        return isMissing() ? "" : parser.getText().strip();
    }

    /** NaN if the value is missing. A number may stand in quotes. */
    double number() throws IOException {
        if (parser.currentToken().isNumeric()) {
            return parser.getDoubleValue();
        }
        try {
            return isMissing() ? Double.NaN : new BigDecimal(parser.getText().strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw fault("expected a number, not " + quoted(), e);
        }
    }

    /** A number that cannot be negative, such as a time; NaN if it is missing. */
    double quantity() throws IOException {
        double value = number();
        if (value < 0 || value > LARGEST_QUANTITY) {
            throw fault(parser.getText() + (value < 0 ? " is negative" : " is too large") + ". Correct the value");
        }
        return value;
    }

    String quoted() throws IOException {
        if (parser.currentToken().isStructStart()) {
            return parser.currentToken() == JsonToken.START_ARRAY ? "a list" : "an object";
        }
        return Excerpt.quoted(parser.getText());
    }

    /** The file and the route, to start a message with. */
    String route() {
        return route;
    }

    /** A fault at the current value, named by the keys that lead to it. */
    BadInputException fault(String cause) {
        return new BadInputException(place() + ": " + cause + ".");
    }

    BadInputException fault(String cause, Exception reason) {
        return new BadInputException(place() + ": " + cause + ".", reason);
    }

    BadInputException fault(JsonProcessingException reason) {
        String message = reason.getOriginalMessage();
        if (reason instanceof JsonEOFException || message.contains("end-of-input")) {
            return fault("the file is cut off here. Copy or download it again", reason);
        }
        return fault("this is not valid JSON (" + message.split(": | \\(|\n", 2)[0] + ")", reason);
    }

    private String place() {
        Deque<String> keys = new ArrayDeque<>();
        for (JsonStreamContext at = parser.getParsingContext(); at.getNestingDepth() > 1; at = at.getParent()) {
            if (at.getCurrentName() != null) {
                keys.addFirst(at.getCurrentName());
            }
        }
        return keys.isEmpty() ? route() : route() + ", at " + String.join(" → ", keys);
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
