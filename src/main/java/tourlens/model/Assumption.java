package tourlens.model;

import java.util.List;

/**
 * A guess that a reader made about an input.
 *
 * @param key the question that it answers: {@link #DEPOT}, a key of {@code --column}, or empty if no option changes it
 * @param taken the answer that was taken, spelled as the option takes it
 * @param place the file, and the row if there is one
 * @param statement what was taken, as a sentence
 * @param reason why, as a sentence
 * @param alternatives the other answers, the likeliest first
 */
public record Assumption(
        String key,
        String taken,
        Confidence confidence,
        String place,
        String statement,
        String reason,
        List<String> alternatives) {
    public static final String DEPOT = "depot";

    /** How sure the reader is, which decides who is told. */
    public enum Confidence {
        /** Listed in results and in the window only. */
        HIGH,
        /** Also printed as a warning. */
        MEDIUM,
        /** The window also asks before it plans. */
        LOW
    }

    public Assumption {
        alternatives = List.copyOf(alternatives);
    }

    /** The sentences of those that are worth a warning. */
    public static List<String> warningsOf(List<Assumption> assumptions) {
        return assumptions.stream()
                .filter(assumption -> assumption.confidence != Confidence.HIGH)
                .map(Assumption::sentence)
                .toList();
    }

    /** The command line's option that changes it, such as {@code --column service_unit=minutes}; may be empty. */
    public String option() {
        if (key.equals(DEPOT)) {
            return "--depot ID or --depot LAT,LNG";
        }
        if (key.isEmpty()) {
            return "";
        }
        String answer = key + "=" + (alternatives.isEmpty() ? "" : alternatives.get(0));
        return "--column " + (answer.matches("[\\w=,.:-]+") ? answer : "\"" + answer + "\"");
    }

    /** All of it, for the command line. */
    public String sentence() {
        return place + ": " + statement + " " + reason
                + (key.isEmpty() ? "" : " To change this, give " + option() + ".");
    }
}
