package tourlens.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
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

/** From launching Java until the window has painted the sample route and its figures. */
public final class StartBenchmark implements Benchmark {
    private static final Path JAR = Path.of("target", "tourlens.jar");

    @Override
    public String name() {
        return "start";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        boolean display = System.getenv("DISPLAY") != null
                || !System.getProperty("os.name").equals("Linux");
        String platform = display
                ? ""
                : "-Dglass.platform=Monocle -Dmonocle.platform=Headless -Dprism.order=sw"
                        + " -Dheadless.geometry=1600x1000-32";
        int runs = quick ? 1 : 7;
        report.accept(new Table(
                "From launch to the first solved route, " + (display ? "on a display" : "headless"),
                List.of("Java options", "Runs", "Median (s)", "Slowest (s)", "Target"),
                List.of(
                        row("None", platform, runs),
                        row(
                                "The installed package's",
                                platform + " " + System.getProperty("launcher.options", ""),
                                runs))));
    }

    private static List<String> row(String name, String options, int runs) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dtourlens.tiles=off",
                "-Dtourlens.home=" + UserFolders.cache().resolve("start-benchmark")));
        Arrays.stream(options.split(" ")).filter(option -> !option.isEmpty()).forEach(command::add);
        // The jar comes first if it has been built, since that is what users start.
        command.addAll(List.of(
                "-cp", JAR + File.pathSeparator + System.getProperty("java.class.path"), Watcher.class.getName()));
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            Stopwatch watch = new Stopwatch();
            assertThat(new ProcessBuilder(command).inheritIO().start().waitFor())
                    .isZero();
            seconds[run] = watch.seconds();
        }
        Arrays.sort(seconds);
        return List.of(
                name, String.valueOf(runs), Unit.number(seconds[runs / 2]), Unit.number(seconds[runs - 1]), "2.5");
    }

    /** Starts Tourlens as a user does, and halts as soon as the figures and the map have been rendered. */
    public static final class Watcher {
        private Watcher() {}

        public static void main(String[] arguments) {
            Thread watcher = new Thread(() -> {
                while (!hasBegunWork()
                        || !CompletableFuture.supplyAsync(Watcher::isSolved, Platform::runLater)
                                .join()) {
                    java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
                }
                Runtime.getRuntime().halt(0);
            });
            watcher.setDaemon(true);
            watcher.start();
            Main.main(arguments);
        }

        private static boolean hasBegunWork() {
            Thread[] threads = new Thread[32];
            return Arrays.stream(threads, 0, Thread.enumerate(threads))
                    .anyMatch(thread -> thread.getName().equals("tourlens-worker"));
        }

        private static boolean isSolved() {
            return Window.getWindows().stream()
                    .map(Window::getScene)
                    .anyMatch(scene -> scene.lookup("#figure-drive") instanceof Label figure
                            && !figure.getText().isEmpty()
                            && hasDrawing(scene.lookup("#map")));
        }

        private static boolean hasDrawing(Node map) {
            SnapshotParameters middleRow = new SnapshotParameters();
            middleRow.setViewport(new Rectangle2D(
                    0,
                    map.getLayoutBounds().getHeight() / 2,
                    map.getLayoutBounds().getWidth(),
                    1));
            WritableImage row = map.snapshot(middleRow, null);
            return IntStream.range(0, (int) row.getWidth())
                            .map(x -> row.getPixelReader().getArgb(x, 0))
                            .distinct()
                            .count()
                    > 10;
        }
    }
}
