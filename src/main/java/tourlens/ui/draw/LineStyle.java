package tourlens.ui.draw;

import javafx.scene.paint.Color;

/**
 * The look of a line.
 *
 * @param dash the length of a dash; 0 for a solid line
 */
public record LineStyle(Color colour, double width, double dash) {

    double gap() {
        return 0.7 * dash;
    }

    public static LineStyle solid(Color colour, double width) {
        return new LineStyle(colour, width, 0);
    }

    public static LineStyle dashed(Color colour, double width) {
        return new LineStyle(colour, width, 2 + 1.5 * width);
    }
}
