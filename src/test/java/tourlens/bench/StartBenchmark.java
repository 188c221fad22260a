package tourlens.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Label;
import javafx.scene.image.WritableImage;
import javafx.stage.Window;
import tourlens.cli.Main;
import tourlens.io.file.UserFolders;
import tourlens.method.Table;
import tourlens.model.Unit;
import tourlens.ui.shell.TestWindow;

/** From launching Java until the window has painted the sample route and its figures. */
public final class StartBenchmark implements Benchmark {

    @Override
    public String name() {
        return "start";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        boolean display = System.getenv("DISPLAY") != null
                || !System.getProperty("os.name").equals("Linux");
        double[] seconds = new double[quick ? 1 : 5];
        for (int run = 0; run < seconds.length; run++) {
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Dtourlens.tiles=off",
                    "-Dtourlens.home=" + UserFolders.cache().resolve("start-benchmark")));
            command.addAll(
                    display
                            ? List.of()
                            : List.of(
                                    "-Dglass.platform=Monocle",
                                    "-Dmonocle.platform=Headless",
                                    "-Dprism.order=sw",
                                    "-Dheadless.geometry=1600x1000-32"));
            command.addAll(List.of("-cp", System.getProperty("java.class.path"), StartBenchmark.class.getName()));
            long started = System.nanoTime();
            assertThat(new ProcessBuilder(command).inheritIO().start().waitFor())
                    .isZero();
            seconds[run] = (System.nanoTime() - started) / 1e9;
        }
        Arrays.sort(seconds);
        report.accept(new Table(
                "From launch to the first solved route, " + (display ? "on a display" : "headless"),
                List.of("Runs", "Median (s)", "Slowest (s)"),
                List.of(List.of(
                        String.valueOf(seconds.length),
                        Unit.number(seconds[seconds.length / 2]),
                        Unit.number(seconds[seconds.length - 1])))));
    }

    /** Starts Tourlens as a user does, and halts as soon as the figures and the map are on screen. */
    public static void main(String[] arguments) {
        Thread watcher = new Thread(() -> {
            while (!isSolved()) {
                java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
            }
            Runtime.getRuntime().halt(0);
        });
        watcher.setDaemon(true);
        watcher.start();
        Main.main(arguments);
    }

    private static boolean isSolved() {
        if (Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("tourlens-worker"))) {
            return false;
        }
        try {
            return TestWindow.ask(() -> Window.getWindows().stream()
                    .map(Window::getScene)
                    .anyMatch(scene -> scene.lookup("#figure-drive") instanceof Label figure
                            && !figure.getText().isEmpty()
                            && hasDrawing(scene.lookup("#map"))));
        } catch (IllegalStateException toolkitNotStarted) {
            return false;
        }
    }

    private static boolean hasDrawing(Node map) {
        SnapshotParameters middleRow = new SnapshotParameters();
        middleRow.setViewport(new Rectangle2D(
                0, map.getLayoutBounds().getHeight() / 2, map.getLayoutBounds().getWidth(), 1));
        WritableImage row = map.snapshot(middleRow, null);
        return IntStream.range(0, (int) row.getWidth())
                        .map(x -> row.getPixelReader().getArgb(x, 0))
                        .distinct()
                        .count()
                > 10;
    }
}
