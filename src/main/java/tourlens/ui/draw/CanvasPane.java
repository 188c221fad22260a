package tourlens.ui.draw;

import javafx.beans.value.ObservableValue;

/** A resizable canvas for a painter. */
public final class CanvasPane extends PaintedRegion {
    private final CachedCanvas canvas = CachedCanvas.inSquares();
    private final Painter painter;

    public CanvasPane(String id, String description, Painter painter) {
        super(id, description);
        this.painter = painter;
        getChildren().add(canvas.node());
    }

    /** Makes the bundled typeface known to style sheets. */
    public static void loadFonts() {
        CanvasPen.font(TextStyle.BODY);
    }

    public CanvasPane repaintingOn(ObservableValue<?>... causes) {
        repaintOn(causes);
        return this;
    }

    @Override
    protected void paint(double width, double height) {
        canvas.paint(width, height, 0, painter);
    }
}
