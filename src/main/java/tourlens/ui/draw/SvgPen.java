package tourlens.ui.draw;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import tourlens.model.Unit;

/** Writes what is drawn as one self-contained SVG document. */
public final class SvgPen implements Pen {
    // What XML 1.0 cannot hold, even escaped.
    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private final StringBuilder svg = new StringBuilder();

    private SvgPen() {}

    public static String document(Painter painter, double width, double height) {
        SvgPen pen = new SvgPen();
        pen.add("<?xml version='1.0' encoding='UTF-8'?>");
        pen.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='0 0 %1$s %2$s' font-family='Inter, Helvetica, Arial, sans-serif' stroke-linejoin='round' fill-rule='evenodd'>",
                width, height);
        painter.paint(pen, width, height);
        pen.add("</svg>");
        return pen.svg.toString();
    }

    @Override
    public void line(LineStyle style, double... points) {
        add("<path d='%s' %s/>", path(points), stroke(style));
    }

    @Override
    public void area(Color fill, List<double[]> rings) {
        add(
                "<path d='%s' %s/>",
                rings.stream().map(ring -> path(ring) + "Z").collect(Collectors.joining()), paint("fill", fill));
    }

    @Override
    public void disc(Color fill, double x, double y, double radius) {
        add("<circle cx='%s' cy='%s' r='%s' %s/>", x, y, radius, paint("fill", fill));
    }

    @Override
    public void ring(LineStyle style, double x, double y, double radius) {
        add("<circle cx='%s' cy='%s' r='%s' %s/>", x, y, radius, stroke(style));
    }

    @Override
    public void box(Color fill, double x, double y, double width, double height, double cornerRadius) {
        add(
                "<rect x='%s' y='%s' width='%s' height='%s' rx='%s' %s/>",
                x, y, width, height, cornerRadius, paint("fill", fill));
    }

    @Override
    public void text(String text, TextStyle textStyle, Color colour, Align align, double x, double y) {
        String anchor =
                switch (align) {
                    case LEFT -> "start";
                    case CENTRE -> "middle";
                    case RIGHT -> "end";
                };
        String escaped = FORBIDDEN
                .matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
        add(
                "<text x='%s' y='%s' font-size='%s' font-weight='%s' text-anchor='%s' %s>%s</text>",
                x,
                y + textStyle.baselineDrop(),
                textStyle.size(),
                textStyle.bold() ? "600" : "400",
                anchor,
                paint("fill", colour),
                escaped);
    }

    @Override
    public void label(String text, TextStyle textStyle, Color colour, Color halo, double x, double y, double degrees) {
        add(
                "<g transform='translate(%s %s) rotate(%s)' %s stroke-width='%s' paint-order='stroke'>",
                x, y, degrees, paint("stroke", halo), textStyle.haloWidth());
        text(text, textStyle, colour, Align.CENTRE, 0, 0);
        add("</g>");
    }

    @Override
    public double width(String text, TextStyle textStyle) {
        return ImagePen.measure(text, textStyle);
    }

    @Override
    public void image(Raster raster, double x, double y, double width, double height) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(raster.pixels(), "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        add(
                "<image x='%s' y='%s' width='%s' height='%s' href='data:image/png;base64,%s'/>",
                x, y, width, height, Base64.getEncoder().encodeToString(png.toByteArray()));
    }

    @Override
    public void within(double x, double y, double width, double height, Painter painter) {
        add("<svg x='%s' y='%s' width='%s' height='%s'>", x, y, width, height);
        painter.paint(this, width, height);
        add("</svg>");
    }

    private void add(String element, Object... values) {
        Object[] written = Arrays.stream(values)
                .map(value -> value instanceof Double number ? Unit.number(number) : value)
                .toArray();
        svg.append(String.format(Locale.ROOT, element, written)).append('\n');
    }

    private static String path(double[] points) {
        return Arrays.stream(points).mapToObj(Unit::number).collect(Collectors.joining(" ", "M", ""));
    }

    private static String stroke(LineStyle style) {
        String ends = style.dash() > 0
                ? "stroke-dasharray='" + Unit.number(style.dash()) + " " + Unit.number(style.gap()) + "'"
                : "stroke-linecap='round'";
        return "fill='none' " + paint("stroke", style.colour()) + " stroke-width='" + Unit.number(style.width()) + "' "
                + ends;
    }

    private static String paint(String attribute, Color colour) {
        String solid = String.format(
                Locale.ROOT,
                "%s='#%02x%02x%02x'",
                attribute,
                Math.round(255 * colour.getRed()),
                Math.round(255 * colour.getGreen()),
                Math.round(255 * colour.getBlue()));
        return colour.isOpaque()
                ? solid
                : solid + " " + attribute + "-opacity='" + Unit.number(colour.getOpacity()) + "'";
    }
}
