package tourlens.ui.draw;

import java.util.List;
import javafx.scene.paint.Color;

/** Something to draw on. Points are given as x, y, x, y, … in logical pixels from the top left. */
public interface Pen {

    /** Which part of a text lies at its x. */
    enum Align {
        LEFT(0),
        CENTRE(0.5),
        RIGHT(1);

        private final double share;

        Align(double share) {
            this.share = share;
        }

        double left(double x, double width) {
            return x - share * width;
        }
    }

    void line(LineStyle style, double... points);

    /** Fills rings by the even-odd rule, so an inner ring is a hole. */
    void area(Color fill, List<double[]> rings);

    void disc(Color fill, double x, double y, double radius);

    void ring(LineStyle style, double x, double y, double radius);

    void box(Color fill, double x, double y, double width, double height, double cornerRadius);

    /** Writes one line, with {@code y} halfway up its capitals. */
    void text(String text, TextStyle textStyle, Color colour, Align align, double x, double y);

    /** Writes a name of the map on a thin outline, centred on its place and turned clockwise. */
    void label(String text, TextStyle textStyle, Color colour, Color halo, double x, double y, double degrees);

    double width(String text, TextStyle textStyle);

    void image(Raster raster, double x, double y, double width, double height);

    /** Lets a painter fill a rectangle as if it were the whole surface. */
    void within(double x, double y, double width, double height, Painter painter);

    /** A box with a hairline around it. */
    default void card(Palette palette, double x, double y, double width, double height) {
        box(palette.rule(), x - 1, y - 1, width + 2, height + 2, 7);
        box(palette.paper(), x, y, width, height, 6);
    }

    /** The text, cut short with an ellipsis if it is wider than the room. */
    default String fitted(String text, TextStyle textStyle, double room) {
        if (width(text, textStyle) <= room) {
            return text;
        }
        int keep = Math.min(text.length(), (int) Math.max(0, room / textStyle.size() * 3));
        while (keep > 0
                && (Character.isHighSurrogate(text.charAt(keep - 1))
                        || width(text.substring(0, keep) + "…", textStyle) > room)) {
            keep--;
        }
        return text.substring(0, keep) + "…";
    }
}
