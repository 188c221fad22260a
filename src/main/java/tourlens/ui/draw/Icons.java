package tourlens.ui.draw;

import java.util.Arrays;
import java.util.List;
import javafx.scene.paint.Color;

/** Small pictures that the map and the timeline share. Each is drawn around a point. */
public final class Icons {
    // In a square of 19.
    private static final double[] HOUSE = {0, -5.5, 5.5, -1, 5.5, 5, 2, 5, 2, 0.5, -2, 0.5, -2, 5, -5.5, 5, -5.5, -1};

    private Icons() {}

    public static void depot(Pen pen, Palette palette, double x, double y, double size) {
        double half = size / 2;
        pen.box(palette.paper(), x - half - 1.5, y - half - 1.5, size + 3, size + 3, 0.36 * size);
        pen.box(palette.ink(), x - half, y - half, size, size, 0.29 * size);
        double[] house = new double[HOUSE.length];
        Arrays.setAll(house, i -> (i % 2 == 0 ? x : y) + HOUSE[i] * size / 19);
        pen.area(palette.paper(), List.of(house));
    }

    /** The two bars of a pause button, for a break. */
    public static void pause(Pen pen, Color colour, double x, double y, double size) {
        pen.box(colour, x - 0.4 * size, y - size / 2, 0.28 * size, size, 0);
        pen.box(colour, x + 0.12 * size, y - size / 2, 0.28 * size, size, 0);
    }

    public static void van(Pen pen, Color colour, double x, double y) {
        pen.area(colour, List.of(new double[] {
            x - 6.5, y - 4.5, x + 2.5, y - 4.5, x + 6.5, y - 0.5, x + 6.5, y + 2.5, x - 6.5, y + 2.5
        }));
        pen.disc(colour, x - 3.5, y + 3.5, 1.7);
        pen.disc(colour, x + 3.5, y + 3.5, 1.7);
    }
}
