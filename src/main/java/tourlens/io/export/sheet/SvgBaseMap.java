package tourlens.io.export.sheet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import tourlens.io.basemap.BaseMapPainter;
import tourlens.io.basemap.MapCanvas;
import tourlens.io.basemap.MapFeatures;
import tourlens.io.basemap.MapFrame;
import tourlens.io.basemap.MapTheme;
import tourlens.io.export.Markup;
import tourlens.model.Position;
import tourlens.model.Problem;

/** Draws an extract's map into a run sheet's SVG, with one path for each kind of line. */
final class SvgBaseMap implements MapCanvas {
    /** The mean width of Helvetica's letters, as a share of their size. The reader's font is not known here. */
    private static final double LETTER_WIDTH = 0.54;

    private final StringBuilder svg;

    private SvgBaseMap(StringBuilder svg) {
        this.svg = svg;
    }

    /** Empty unless the problem was routed on an extract. */
    static Optional<BaseMapPainter> painter(Problem problem, Viewport view, StringBuilder svg) {
        MapFeatures features = MapFeatures.beneath(problem);
        return features.isEmpty()
                ? Optional.empty()
                : Optional.of(new BaseMapPainter(
                        features,
                        frame(
                                view,
                                Objects.requireNonNull(
                                        problem.stop(Problem.DEPOT).position())),
                        MapTheme.LIGHT,
                        new SvgBaseMap(svg)));
    }

    /** The view is linear in degrees, so two places tell where its corners lie. */
    private static MapFrame frame(Viewport view, Position place) {
        Position pixel = view.pixel(place);
        Position degreeFurther = view.pixel(new Position(place.x() + 1, place.y() + 1));
        BiFunction<Integer, Integer, Position> placeAt = (x, y) -> new Position(
                place.x() + (x - pixel.x()) / (degreeFurther.x() - pixel.x()),
                place.y() + (y - pixel.y()) / (degreeFurther.y() - pixel.y()));
        return new MapFrame(
                placeAt.apply(0, Viewport.HEIGHT),
                placeAt.apply(Viewport.WIDTH, 0),
                Viewport.WIDTH,
                Viewport.HEIGHT,
                view::pixel);
    }

    @Override
    public void fill(int colour, List<List<double[]>> areas) {
        if (!areas.isEmpty()) {
            add("<g fill=\"%s\" fill-rule=\"evenodd\">", hex(colour));
            areas.forEach(rings -> svg.append("<path d=\"").append(path(rings)).append("\"/>"));
            add("</g>");
        }
    }

    @Override
    public void stroke(int colour, double width, boolean dashed, List<double[]> lines) {
        if (!lines.isEmpty()) {
            add(
                    "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\" stroke-linejoin=\"round\" stroke-linecap=\"round\" stroke-dasharray=\"%s\"/>",
                    path(lines), hex(colour), tenths(width), dashed ? "3 3" : "none");
        }
    }

    @Override
    public void write(Label label, int halo) {
        add(
                "<text transform=\"translate(%s %s) rotate(%s)\" y=\"%s\" font-size=\"%s\" font-weight=\"%s\" fill=\"%s\" stroke=\"%s\" stroke-width=\"2.4\" stroke-linejoin=\"round\" paint-order=\"stroke\">%s</text>",
                tenths(label.x()),
                tenths(label.y()),
                tenths(label.degrees()),
                tenths(0.36 * label.size()),
                tenths(label.size()),
                label.bold() ? "bold" : "normal",
                hex(label.colour()),
                hex(halo),
                label.text());
    }

    @Override
    public double textWidth(String text, double size, boolean bold) {
        return (bold ? 1.2 : 1) * LETTER_WIDTH * size * text.length();
    }

    private void add(String template, Object... values) {
        svg.append(Markup.fill(template, values)).append('\n');
    }

    private static String path(List<double[]> lines) {
        StringBuilder path = new StringBuilder();
        for (double[] line : lines) {
            for (int index = 0; index < line.length; index++) {
                path.append(index == 0 ? 'M' : ' ').append(tenths(line[index]));
            }
        }
        return path.toString();
    }

    private static String tenths(double value) {
        return BigDecimal.valueOf(Math.round(10 * value), 1).toPlainString();
    }

    private static String hex(int colour) {
        return String.format(Locale.ROOT, "#%06x", colour);
    }
}
