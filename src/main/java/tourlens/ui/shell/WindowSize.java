package tourlens.ui.shell;

import java.util.OptionalDouble;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import javafx.util.Subscription;
import tourlens.ui.settings.UserSettings;

/** Opens the window at the size that it last had, or at one that suits the screen. */
final class WindowSize {
    private static final double SHARE_OF_SCREEN = 0.94;
    private static final Dimension2D LEAST = new Dimension2D(900, 560);
    // Up to this size, a window is given the whole screen.
    private static final Dimension2D SMALL_SCREEN = new Dimension2D(1440, 860);

    private static final Duration OPENING = Duration.seconds(3);

    private WindowSize() {}

    static void manage(Stage stage, UserSettings settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();

        stage.setWidth(
                fitted(settings.size("windowWidth"), screen.getWidth(), LEAST.getWidth(), SMALL_SCREEN.getWidth()));
        stage.setHeight(
                fitted(settings.size("windowHeight"), screen.getHeight(), LEAST.getHeight(), SMALL_SCREEN.getHeight()));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        stage.setMaximized(settings.maximised().get());
        insistOnSize(stage, screen);
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            settings.maximised().set(stage.isMaximized());
            if (!stage.isMaximized() && !stage.isFullScreen()) {
                settings.setSize("windowWidth", stage.getWidth());
                settings.setSize("windowHeight", stage.getHeight());
            }
            settings.saveBeforeClosing();
        });
    }

    /**
     * Under some window managers GTK reports its default of 200 × 200 just after a window opens, and JavaFX adopts that. A
     * least size would hide the fault, so it is set only afterwards.
     */
    private static void insistOnSize(Stage stage, Rectangle2D screen) {
        double width = stage.getWidth();
        double height = stage.getHeight();
        double leastWidth = Math.min(LEAST.getWidth(), screen.getWidth());
        double leastHeight = Math.min(LEAST.getHeight(), screen.getHeight());
        Runnable restore = () -> Platform.runLater(() -> {
            if (stage.getWidth() < leastWidth / 2 || stage.getHeight() < leastHeight / 2) {
                stage.setWidth(width);
                stage.setHeight(height);
            }
        });
        Subscription watching = stage.widthProperty()
                .subscribe((before, now) -> restore.run())
                .and(stage.heightProperty().subscribe((before, now) -> restore.run()));
        PauseTransition opening = new PauseTransition(OPENING);
        opening.setOnFinished(event -> Platform.runLater(() -> {
            watching.unsubscribe();
            stage.setMinWidth(leastWidth);
            stage.setMinHeight(leastHeight);
        }));
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> opening.play());
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> opening.stop());
    }

    private static double fitted(OptionalDouble remembered, double screen, double least, double small) {
        return Math.rint(
                Math.min(screen, Math.max(least, remembered.orElse(Math.max(small, SHARE_OF_SCREEN * screen)))));
    }
}
