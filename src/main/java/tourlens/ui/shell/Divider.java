package tourlens.ui.shell;

import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import tourlens.ui.settings.UserSettings;

/** The handle at the edge of a side panel. The panel keeps its size when the window grows, so the map gets the room. */
final class Divider extends Region {
    private static final double KEY_STEP = 16;
    private static final double LEAST_SIZE = 170;
    private static final double MOST_SHARE = 0.7;

    private final UserSettings settings;
    private final String name;
    private final Side side;
    private final Region panel;
    private double pressedAt;
    private double pressedSize;

    private Divider(UserSettings settings, String name, Side side, Region panel) {
        this.settings = settings;
        this.name = name;
        this.side = side;
        this.panel = panel;
        getStyleClass().addAll("divider", side.name().toLowerCase(Locale.ROOT));
        setId("divider-" + side.name().toLowerCase(Locale.ROOT));
        setAccessibleRole(AccessibleRole.SLIDER);
        setAccessibleText("Size of the " + side.name().toLowerCase(Locale.ROOT) + " panel");
        setFocusTraversable(true);
        setCursor(side.isVertical() ? Cursor.H_RESIZE : Cursor.V_RESIZE);
        setOnMousePressed(event -> {
            pressedAt = towardsMap(event.getSceneX(), event.getSceneY());
            pressedSize = size();
        });
        setOnMouseDragged(
                event -> resizePanel(pressedSize + towardsMap(event.getSceneX(), event.getSceneY()) - pressedAt));
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                settings.setSize(name, 0);
            }
        });
        setOnKeyPressed(this::resizeByKey);
    }

    /**
     * The panel with a divider on its inner edge. Its size is remembered under the name, and a double click forgets it.
     *
     * @param usual its size until the user chooses one
     * @param room the size of the window in the same direction
     */
    static Pane around(
            Region panel,
            Side side,
            UserSettings settings,
            String name,
            ObservableValue<? extends Number> usual,
            ObservableValue<? extends Number> room) {
        Divider divider = new Divider(settings, name, side, panel);
        double share = side.isVertical() ? MOST_SHARE / 2 : MOST_SHARE;
        (side.isVertical() ? panel.prefWidthProperty() : panel.prefHeightProperty())
                .bind(Bindings.createDoubleBinding(
                        () -> Math.rint(Math.max(
                                LEAST_SIZE,
                                Math.min(
                                        share * room.getValue().doubleValue(),
                                        settings.size(name)
                                                .orElse(usual.getValue().doubleValue())))),
                        settings.sizes(),
                        usual,
                        room));
        panel.setMinSize(0, 0);
        return switch (side) {
            case LEFT -> new HBox(panel, divider);
            case RIGHT -> new HBox(divider, panel);
            case TOP -> new VBox(panel, divider);
            case BOTTOM -> new VBox(divider, panel);
        };
    }

    private double size() {
        return side.isVertical() ? panel.getWidth() : panel.getHeight();
    }

    private double towardsMap(double x, double y) {
        return switch (side) {
            case LEFT -> x;
            case RIGHT -> -x;
            case TOP -> y;
            case BOTTOM -> -y;
        };
    }

    private void resizePanel(double size) {
        settings.setSize(name, Math.max(LEAST_SIZE, size));
    }

    private void resizeByKey(KeyEvent event) {
        double by =
                switch (event.getCode()) {
                    case LEFT -> towardsMap(-KEY_STEP, 0);
                    case RIGHT -> towardsMap(KEY_STEP, 0);
                    case UP -> towardsMap(0, -KEY_STEP);
                    case DOWN -> towardsMap(0, KEY_STEP);
                    default -> 0;
                };
        if (by != 0) {
            resizePanel(size() + by);
            event.consume();
        }
    }
}
