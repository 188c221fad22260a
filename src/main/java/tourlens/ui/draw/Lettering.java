package tourlens.ui.draw;

import java.io.InputStream;
import java.util.Objects;

/** A size and weight of Inter, the one typeface, which is bundled so that every machine lays text out alike. */
public record Lettering(double size, boolean bold) {
    public static final Lettering TINY = new Lettering(9.5, true);
    public static final Lettering SMALL = new Lettering(11, false);
    public static final Lettering SMALL_BOLD = new Lettering(11, true);
    public static final Lettering BODY = new Lettering(13, false);
    public static final Lettering BODY_BOLD = new Lettering(13, true);
    public static final Lettering TITLE = new Lettering(17, true);

    static InputStream fontFile(boolean bold) {
        String name = "/com/formdev/flatlaf/fonts/inter/Inter-" + (bold ? "SemiBold" : "Regular") + ".otf";
        return Objects.requireNonNull(Lettering.class.getResourceAsStream(name), name);
    }

    /** How far the baseline lies below the middle of the capitals. */
    double baselineDrop() {
        return 0.364 * size;
    }
}
