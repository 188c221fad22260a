package tourlens.bench;

import javafx.scene.control.Label;
import javafx.stage.Window;
import tourlens.cli.Main;
import tourlens.ui.shell.TestWindow;

/** Starts the window without a display and lets it play for a moment. The installer's build lists the classes that this loads. */
public final class ClassListRun {
    private static final long PLAYING_MILLISECONDS = 3000;
    private static final long PATIENCE_SECONDS = 120;

    private ClassListRun() {}

    public static void main(String[] arguments) throws InterruptedException {
        Headless.use();
        Thread start = new Thread(() -> Main.main(arguments));
        start.start();
        Stopwatch watch = new Stopwatch();
        while (!showsFigures()) {
            if (watch.seconds() > PATIENCE_SECONDS) {
                System.err.println("The window showed no route.");
                Runtime.getRuntime().halt(1);
            }
            Thread.sleep(200);
        }
        Thread.sleep(PLAYING_MILLISECONDS);
        Runtime.getRuntime().halt(0);
    }

    private static boolean showsFigures() {
        try {
            return TestWindow.ask(() -> Window.getWindows().stream()
                    .anyMatch(window -> window.getScene().lookup("#figure-drive") instanceof Label figure
                            && !figure.getText().isEmpty()));
        } catch (IllegalStateException toolkitNotStarted) {
            return false;
        }
    }
}
