package tourlens.io.table;

import java.util.List;
import java.util.stream.Collectors;
import tourlens.model.BadInputException;

/** A value reads two ways. Open the input again with one of the choices under the key in {@code ReadOptions.columns}. */
public final class AmbiguousValueException extends BadInputException {
    private final String reason;
    private final String key;
    private String likely = "";
    private final transient List<String> choices;

    public AmbiguousValueException(String cause, String key, List<String> choices) {
        super(cause + " Say which with "
                + choices.stream()
                        .map(choice -> key + "=" + choice)
                        .map(answer -> "--column " + (answer.contains(" ") ? "\"" + answer + "\"" : answer))
                        .collect(Collectors.joining(" or "))
                + ".");
        this.reason = cause;
        this.key = key;
        this.choices = List.copyOf(choices);
    }

    /** The answer to offer first; empty if none is likelier than the others. */
    public String likely() {
        return likely;
    }

    public AmbiguousValueException probably(String answer) {
        likely = answer;
        return this;
    }

    /** The message without its remedy, which is for the command line. */
    public String reason() {
        return reason;
    }

    public String key() {
        return key;
    }

    public List<String> choices() {
        return choices;
    }
}
