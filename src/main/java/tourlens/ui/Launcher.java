package tourlens.ui;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import tourlens.io.file.UserFolders;
import tourlens.model.BadInputException;
import tourlens.model.Problem;
import tourlens.study.Catalogue;
import tourlens.study.Recipe;
import tourlens.study.Source;
import tourlens.ui.shell.MainWindow;
import tourlens.ui.shell.Sample;
import tourlens.ui.shell.SystemFilePicker;
import tourlens.ui.state.Session;

/** Starts JavaFX and the main window, and waits until that is closed. */
final class Launcher {
    // Held, since a logger that is collected forgets its level.
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    static void run(@Nullable Path input, Desktop.Request request) {
        Function<Problem, Recipe> recipes = request.recipes(Catalogue::firstToWatch);
        System.setProperty("java.awt.headless", "true");
        // Coloured fringes around text suit few screens today, and no screenshot.
        System.getProperties().putIfAbsent("prism.lcdtext", "false");
        // JavaFX warns that it is on the class path, which is where a single jar has to put it.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        ExecutorService workers = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "tourlens-worker");
            thread.setDaemon(true);
            return thread;
        });

        CompletableFuture<Stage> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> {
                try {
                    show(input, request, recipes, workers, closed);
                } catch (RuntimeException | Error failure) {
                    closed.completeExceptionally(failure);
                }
            });
        } catch (UnsupportedOperationException noDisplay) {
            throw new BadInputException(
                    "The window cannot open: " + noDisplay.getMessage()
                            + ". Without a display, use the commands solve and render; see --help.",
                    noDisplay);
        }
        try {
            closed.join();
        } finally {
            Platform.exit();
            finishWriting(workers);
        }
    }

    private static void show(
            @Nullable Path input,
            Desktop.Request request,
            Function<Problem, Recipe> recipes,
            Executor workers,
            CompletableFuture<Stage> closed) {
        Session session =
                Session.of(workers, Platform::runLater, UserFolders.settings().resolve("settings.json"));
        Stage stage = new Stage();
        MainWindow window = new MainWindow(stage, session, new SystemFilePicker(stage));
        Function<Source, Session.Opening> opening =
                source -> new Session.Opening(source, request.route(), recipes, true, () -> {});
        if (input == null) {
            window.documents().open(Sample.ZONES, opening);
        } else {
            window.documents().open(opening.apply(request.sourceOf(input)));
        }
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> Platform.runLater(() -> closed.complete(stage)));
        showOnceSolved(stage, session);
    }

    /** Laying out and painting an empty window first would only delay the full one. A slow input is not waited for. */
    private static void showOnceSolved(Stage stage, Session session) {
        PauseTransition patience = new PauseTransition(Duration.millis(400));
        Subscription solved = session.solving().result().subscribe((before, now) -> patience.jumpTo("end"));
        patience.setOnFinished(event -> {
            solved.unsubscribe();
            stage.show();
        });
        patience.play();
    }

    /** A file that is being written gets a moment to be completed. */
    private static void finishWriting(ExecutorService workers) {
        workers.shutdown();
        try {
            workers.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
