package tourlens.ui.draw;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.transform.Affine;

/** A canvas that keeps its picture until what it is drawn from changes, and can be moved and scaled meanwhile. */
public final class CachedCanvas {
    private final Canvas canvas = new Canvas();
    private final Affine placement = new Affine();
    private List<Object> drawnFrom = List.of();
    private double margin;

    public CachedCanvas() {
        canvas.setManaged(false);
        canvas.setMouseTransparent(true);
        canvas.getTransforms().add(placement);
    }

    public Node node() {
        return canvas;
    }

    /** Paints unless the inputs equal those of the last painting. The painter may draw as far as the margin beyond each edge. */
    public void paintIfChanged(List<Object> inputs, double width, double height, double newMargin, Painter painter) {
        if (!inputs.equals(drawnFrom)) {
            paint(width, height, newMargin, painter);
            drawnFrom = inputs;
        }
    }

    public void paint(double width, double height, double newMargin, Painter painter) {
        drawnFrom = List.of();
        margin = newMargin;
        canvas.setWidth(width + 2 * margin);
        canvas.setHeight(height + 2 * margin);
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.setTransform(1, 0, 0, 1, 0, 0);
        // Clearing it all also drops the commands that the renderer has not run yet.
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        graphics.translate(margin, margin);
        painter.paint(new CanvasPen(graphics), width, height);
        place(0, 0, 1);
    }

    /** Puts the picture's origin at a point. Whole pixels keep it sharp, and spare the renderer its filtering. */
    public void place(double x, double y, double scale) {
        placement.setToTransform(scale, 0, Math.rint(x - scale * margin), 0, scale, Math.rint(y - scale * margin));
    }
}
