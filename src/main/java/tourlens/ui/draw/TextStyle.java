package tourlens.ui.draw;

import java.io.InputStream;
import java.util.Objects;

/** A size and weight of Inter, the one typeface, which is bundled so that every machine lays text out alike. */
public record TextStyle(double size, boolean bold) {
    public static final TextStyle TINY = new TextStyle(9.5, true);
    public static final TextStyle SMALL = new TextStyle(11, false);
    public static final TextStyle SMALL_BOLD = new TextStyle(11, true);
    public static final TextStyle BODY = new TextStyle(13, false);
    public static final TextStyle BODY_BOLD = new TextStyle(13, true);
    public static final TextStyle TITLE = new TextStyle(17, true);

    static InputStream fontFile(boolean bold) {
        String name = "/com/formdev/flatlaf/fonts/inter/Inter-" + (bold ? "SemiBold" : "Regular") + ".otf";
        return Objects.requireNonNull(TextStyle.class.getResourceAsStream(name), name);
    }

    /** How far the baseline lies below the middle of the capitals. */
    double baselineDrop() {
        return 0.364 * size;
    }

    /** The width of the outline behind a label. */
    double haloWidth() {
        return size / 4;
    }
}
