package tourlens.ui.draw;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javafx.scene.paint.Color;
import tourlens.model.BadInputException;

/** Draws into an image through Java 2D, which needs neither a display nor the JavaFX thread. */
public final class ImagePen implements Pen {
    private static final long MOST_PIXELS = 50_000_000;
    private static final Font REGULAR = load(false);
    private static final Font BOLD = load(true);
    private static final FontRenderContext UNROUNDED = new FontRenderContext(null, true, true);

    private final Graphics2D graphics;

    private ImagePen(Graphics2D graphics) {
        this.graphics = graphics;
    }

    /** Draws afresh at {@code scale} pixels to the unit, so that lines and text stay sharp. */
    public static BufferedImage picture(Painter painter, double width, double height, double scale) {
        long across = Math.round(width * scale);
        long down = Math.round(height * scale);
        if (across < 1 || down < 1 || (double) across * down > MOST_PIXELS) {
            throw new BadInputException(
                    "A picture of " + across + " × " + down + " pixels cannot be made: the limit is "
                            + MOST_PIXELS / 1_000_000 + " megapixels. Choose a smaller size or scale.");
        }
        BufferedImage image = new BufferedImage((int) across, (int) down, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.scale(across / width, down / height);
        painter.paint(new ImagePen(graphics), width, height);
        graphics.dispose();
        return image;
    }

    private static Font load(boolean bold) {
        try (InputStream file = TextStyle.fontFile(bold)) {
            return Font.createFont(Font.TRUETYPE_FONT, file);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("The bundled font is damaged", e);
        }
    }

    /** A font from a file has no fallback for other scripts; the system's logical one has. */
    private static Font font(String text, TextStyle textStyle) {
        Font font = textStyle.bold() ? BOLD : REGULAR;
        if (font.canDisplayUpTo(text) >= 0) {
            font = new Font(Font.SANS_SERIF, textStyle.bold() ? Font.BOLD : Font.PLAIN, 1);
        }
        return font.deriveFont((float) textStyle.size());
    }

    static double measure(String text, TextStyle textStyle) {
        return font(text, textStyle).getStringBounds(text, UNROUNDED).getWidth();
    }

    @Override
    public void line(LineStyle style, double... points) {
        applyStyle(style);
        graphics.draw(path(points));
    }

    @Override
    public void area(Color fill, List<double[]> rings) {
        Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        rings.forEach(ring -> shape.append(path(ring), false));
        use(fill);
        graphics.fill(shape);
    }

    @Override
    public void disc(Color fill, double x, double y, double radius) {
        use(fill);
        graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void ring(LineStyle style, double x, double y, double radius) {
        applyStyle(style);
        graphics.draw(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void box(Color fill, double x, double y, double width, double height, double cornerRadius) {
        use(fill);
        graphics.fill(new RoundRectangle2D.Double(x, y, width, height, 2 * cornerRadius, 2 * cornerRadius));
    }

    @Override
    public void text(String text, TextStyle textStyle, Color colour, Align align, double x, double y) {
        use(colour);
        graphics.setFont(font(text, textStyle));
        graphics.drawString(
                text, (float) align.left(x, width(text, textStyle)), (float) (y + textStyle.baselineDrop()));
    }

    @Override
    public void label(String text, TextStyle textStyle, Color colour, Color halo, double x, double y, double degrees) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(Math.toRadians(degrees));
        place.translate(-width(text, textStyle) / 2, textStyle.baselineDrop());
        Shape letters = new TextLayout(text, font(text, textStyle), UNROUNDED).getOutline(place);
        applyStyle(LineStyle.solid(halo, textStyle.haloWidth()));
        graphics.draw(letters);
        use(colour);
        graphics.fill(letters);
    }

    @Override
    public double width(String text, TextStyle textStyle) {
        return measure(text, textStyle);
    }

    @Override
    public void image(Raster raster, double x, double y, double width, double height) {
        BufferedImage pixels = raster.pixels();
        graphics.drawImage(
                pixels, new AffineTransform(width / pixels.getWidth(), 0, 0, height / pixels.getHeight(), x, y), null);
    }

    @Override
    public void within(double x, double y, double width, double height, Painter painter) {
        Graphics2D inner = (Graphics2D) graphics.create();
        inner.translate(x, y);
        inner.clip(new Rectangle2D.Double(0, 0, width, height));
        painter.paint(new ImagePen(inner), width, height);
        inner.dispose();
    }

    private void use(Color colour) {
        graphics.setColor(
                new java.awt.Color((float) colour.getRed(), (float) colour.getGreen(), (float) colour.getBlue(), (float)
                        colour.getOpacity()));
    }

    private void applyStyle(LineStyle style) {
        use(style.colour());
        float dash = (float) style.dash();
        graphics.setStroke(new BasicStroke(
                (float) style.width(),
                dash > 0 ? BasicStroke.CAP_BUTT : BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                dash > 0 ? new float[] {dash, (float) style.gap()} : null,
                0));
    }

    private static Path2D path(double[] points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
        return path;
    }
}
