package tourlens.io.table;

import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tourlens.model.BadInputException;

/** What the user has said about a table: headings by field, and how to read what could be read in two ways. */
public record Answers(Map<String, String> given) {
    static final String ENCODING = "encoding";
    static final String DATES = "dates";
    static final String DECIMAL = "decimal";
    public static final String SHEET = "sheet";
    public static final String TIMES = "times";
    public static final String TRAVEL_SHEET = "travel_sheet";
    public static final String SERVICE_UNIT = "service_unit";
    public static final String TRAVEL_UNIT = "travel_unit";
    private static final List<String> QUESTIONS =
            List.of(ENCODING, DATES, DECIMAL, TIMES, SERVICE_UNIT, TRAVEL_UNIT, SHEET, TRAVEL_SHEET);

    /** An empty heading says that no column holds the field. */
    public Map<Field, String> headings() {
        Map<Field, String> headings = new EnumMap<>(Field.class);
        given.forEach((key, heading) -> {
            if (!QUESTIONS.contains(key)) {
                headings.put(field(key), heading.strip());
            }
        });
        return headings;
    }

    private static Field field(String key) {
        return Field.assignable().stream()
                .filter(field -> field.isNamedBy(Heading.of(key)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("A stop table has no field \"" + key + "\". Choose from "
                        + String.join(", ", UnmatchedColumnsException.fields()) + "; or " + String.join(", ", QUESTIONS)
                        + "."));
    }

    public Optional<String> to(String key) {
        return Optional.ofNullable(given.get(key)).map(String::strip);
    }

    public Optional<String> choice(String key, List<String> choices) {
        Optional<String> answer = to(key).map(text -> text.toLowerCase(Locale.ROOT));
        if (answer.isPresent() && !choices.contains(answer.get())) {
            throw new BadInputException(
                    key + " cannot be \"" + answer.get() + "\". Choose " + String.join(" or ", choices) + ".");
        }
        return answer;
    }

    @Nullable
    public Charset codePage() {
        try {
            return to(ENCODING).map(Charset::forName).orElse(null);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "There is no encoding \"" + given.get(ENCODING) + "\". Give a name such as windows-1250.", e);
        }
    }
}
