package tourlens.io.export;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** Keeps users' text from becoming markup in HTML, SVG and GPX. */
public final class Markup {
    private static final Pattern NOT_IN_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private Markup() {}

    /** Fills each {@code %s} of the template with a value as text, safe in an element and in a quoted attribute. */
    public static String fill(String template, Object... values) {
        return String.format(
                Locale.ROOT,
                template,
                Arrays.stream(values).map(value -> escape(value.toString())).toArray());
    }

    /** Without the characters that XML forbids. */
    static String printable(String text) {
        return NOT_IN_XML.matcher(text).replaceAll("");
    }

    private static String escape(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
