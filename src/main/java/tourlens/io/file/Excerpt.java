package tourlens.io.file;

import java.util.List;
import java.util.stream.Collectors;

/** Shows a piece of the input in a message, however long the input is. */
public final class Excerpt {
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_QUOTES = 30;

    private Excerpt() {}

    /** In quotation marks and on one line. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return "\"" + shown.replaceAll("\\p{Cc}", " ") + "\"";
    }

    public static String quoted(List<String> texts) {
        return listed(texts.stream().map(Excerpt::quoted).toList(), MOST_QUOTES);
    }

    /** "a, b and 5 more". */
    public static String listed(List<String> names, int most) {
        return names.stream().limit(most).collect(Collectors.joining(", "))
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }
}
