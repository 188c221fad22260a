package tourlens.io.vroom;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The id and description of a vehicle or a break, which the model holds as one name, such as "3 (Red van)". */
record Label(String id, String description) {
    private static final Pattern NAME = Pattern.compile("(0|[1-9]\\d*+)(?: \\((.*)\\))?", Pattern.DOTALL);

    static Label read(Fields fields) {
        return new Label(fields.id(), fields.text("description").orElse(""));
    }

    /** Empty for a name that has no numeric id. */
    static Optional<Label> parse(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches()
                ? Optional.of(new Label(parts.group(1), parts.group(2) == null ? "" : parts.group(2)))
                : Optional.empty();
    }

    String name() {
        return description.isEmpty() ? id : id + " (" + description + ")";
    }
}
