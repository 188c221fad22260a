package tourlens.ui.draw;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Polygon;

/** The shape that tells a vehicle from the others without its colour. Seven shapes and ten hues first repeat after seventy. */
public enum Symbol {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    CROSS,
    INVERTED_TRIANGLE,
    STAR;

    private static final List<Symbol> ALL = List.of(values());

    public static Symbol of(int vehicle) {
        return ALL.get(Math.max(0, vehicle) % ALL.size());
    }

    /** A vehicle's symbol in its colour, for a list or a menu. */
    public static Node node(int vehicle, Palette palette) {
        Polygon shape = new Polygon(of(vehicle).outline(0, 0, 4.5));
        shape.setFill(palette.hue(vehicle));
        StackPane swatch = new StackPane(shape);
        swatch.setMinWidth(14);
        return swatch;
    }

    /** With about the area of a disc of this radius. */
    public void paint(Pen pen, Color fill, double x, double y, double radius) {
        switch (this) {
            case CIRCLE -> pen.disc(fill, x, y, radius);
            case SQUARE -> pen.box(fill, x - 0.9 * radius, y - 0.9 * radius, 1.8 * radius, 1.8 * radius, 0);
            default -> pen.area(fill, List.of(outline(x, y, radius)));
        }
    }

    /** Large enough for two digits, for which a disc gives the narrow symbols room. */
    public void paintForNumber(Pen pen, Palette palette, Color fill, double x, double y) {
        paint(pen, palette.paper(), x, y, 9.5);
        paint(pen, fill, x, y, 8.5);
        pen.disc(fill, x, y, 6.75);
    }

    /** Its corners, as x, y, x, y, … */
    public double[] outline(double x, double y, double radius) {
        return switch (this) {
            case CIRCLE -> polygon(x, y, 24, 0, radius);
            case SQUARE -> polygon(x, y, 4, 0.5, 1.27 * radius);
            case TRIANGLE -> polygon(x, y + 0.15 * radius, 3, 0, 1.45 * radius);
            case DIAMOND -> polygon(x, y, 4, 0, 1.3 * radius);
            case CROSS -> polygon(x, y, 12, 0.5, 1.3 * radius, 0.65 * radius, 1.3 * radius);
            case INVERTED_TRIANGLE -> polygon(x, y - 0.15 * radius, 3, 0.5, 1.45 * radius);
            case STAR -> polygon(x, y, 10, 0, 1.5 * radius, 0.72 * radius);
        };
    }

    /** The corners take the radii in turn, and the first lies {@code turn} steps past the top. */
    private static double[] polygon(double x, double y, int corners, double turn, double... radii) {
        double[] points = new double[2 * corners];
        for (int corner = 0; corner < corners; corner++) {
            double angle = 2 * Math.PI * (corner + turn) / corners;
            points[2 * corner] = x + radii[corner % radii.length] * Math.sin(angle);
            points[2 * corner + 1] = y - radii[corner % radii.length] * Math.cos(angle);
        }
        return points;
    }
}
