package tourlens.ui.draw;

import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;

/** A resizable canvas that repaints at most once a frame, and only while it is on show. */
public final class CanvasPane extends Region {
    private final Canvas canvas = new Canvas();
    private final Painter painter;
    private boolean stale = true;
    private boolean opaque;
    private final AnimationTimer nextFrame = new AnimationTimer() {
        @Override
        public void handle(long now) {
            stop();
            paintIfStale();
        }
    };

    public CanvasPane(String id, String description, Painter painter) {
        this.painter = painter;
        setId(id);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(description);
        setMinSize(0, 0);
        setPrefSize(100, 60);
        canvas.setManaged(false);
        getChildren().add(canvas);
        sceneProperty().subscribe(scene -> repaint());
    }

    /** Makes the bundled typeface known to style sheets. */
    public static void loadFonts() {
        CanvasPen.font(TextStyle.BODY);
    }

    public CanvasPane repaintingOn(ObservableValue<?>... causes) {
        for (ObservableValue<?> cause : causes) {
            cause.subscribe((before, now) -> repaint());
        }
        return this;
    }

    /** For a painter that covers every pixel itself, which spares a software renderer one pass over them. */
    public CanvasPane opaque() {
        opaque = true;
        return this;
    }

    public void repaint() {
        stale = true;
        nextFrame.start();
    }

    @Override
    protected void layoutChildren() {
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            stale = true;
        }
        paintIfStale();
    }

    private void paintIfStale() {
        if (stale && getScene() != null && canvas.getWidth() > 0 && canvas.getHeight() > 0) {
            stale = false;
            GraphicsContext graphics = canvas.getGraphicsContext2D();
            if (!opaque) {
                graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
            }
            painter.paint(new CanvasPen(graphics), canvas.getWidth(), canvas.getHeight());
        }
    }
}
