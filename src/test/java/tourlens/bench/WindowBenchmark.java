package tourlens.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.scene.Group;
import javafx.scene.Parent;
import javafx.scene.control.Slider;
import javafx.scene.image.WritableImage;
import javafx.util.Subscription;
import tourlens.io.file.UserFolders;
import tourlens.method.Table;
import tourlens.study.Catalogue;
import tourlens.ui.shell.TestWindow;

/** How quickly the window answers: a frame while panning or playing, and a slider's move until the tour is redrawn. */
public final class WindowBenchmark implements Benchmark {

    @Override
    public String name() {
        return "window";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        Headless.use();
        int rounds = quick ? 60 : 300;
        Path folder = Files.createDirectories(UserFolders.cache().resolve("window-benchmark"));
        List<List<String>> rows = new ArrayList<>();
        try (TestWindow user = new TestWindow(folder)) {
            user.open(TownTable.ZONES.write(folder, 200));
            TestWindow.act(() -> user.session.solver().choose(Catalogue.named("zones")));
            toResult(user);
            rows.add(row(
                    "Frame while panning, 200 stops",
                    rounds,
                    round -> frame(user, () -> user.map().pan(round % 20 < 10 ? 5 : -5, 0), "#map")));
            rows.add(row(
                    "Frame while stepping, map and timeline, 200 stops",
                    rounds,
                    round -> frame(
                            user,
                            () -> user.session
                                    .player()
                                    .seek(round * 7 % user.session.player().end()),
                            "#map",
                            "#timeline")));
            toResult(user);
            TestWindow.act(user.session.solver()::beginGesture);
            rows.add(row("Slider to redrawn window, 200 stops", rounds, round -> drag(user, round)));
            TestWindow.act(user.session.solver()::endGesture);
            user.open(TownTable.ZONES.write(folder, 2000));
            toResult(user);
            rows.add(row(
                    "Frame while panning, 2,000 stops",
                    rounds,
                    round -> frame(user, () -> user.map().pan(round % 20 < 10 ? 5 : -5, 0), "#map")));
        }
        report.accept(new Table(
                "The window at 1500 × 920, rendered in software, " + rounds + " times each after as many to warm up",
                List.of("Path", "Median (ms)", "95th percentile (ms)"),
                rows));
    }

    private static void toResult(TestWindow user) {
        user.settle();
        TestWindow.act(() -> user.session.player().seek(user.session.player().end()));
        user.settle();
    }

    private static List<String> row(String path, int rounds, IntToDoubleFunction measure) {
        double[] millis = Arrays.stream(
                        IntStream.range(0, 2 * rounds).mapToDouble(measure).toArray())
                .skip(rounds)
                .sorted()
                .toArray();
        return List.of(path, Texts.decimals(1, millis[rounds / 2]), Texts.decimals(1, millis[rounds * 95 / 100]));
    }

    /** Painting and rasterising. A snapshot of one pixel makes a canvas render all that was drawn on it. */
    private static double frame(TestWindow user, Runnable change, String... canvases) {
        // The frame before must be through the renderer, or this one would be timed waiting for it.
        awaitRenderer(user);
        WritableImage pixel = new WritableImage(1, 1);
        return TestWindow.ask(() -> {
            long started = System.nanoTime();
            change.run();
            for (String query : canvases) {
                Parent canvasPane = (Parent) user.stage.getScene().lookup(query);
                canvasPane.requestLayout();
                canvasPane.snapshot(null, pixel);
            }
            return (System.nanoTime() - started) / 1e6;
        });
    }

    private static void awaitRenderer(TestWindow user) {
        user.nextFrame();
        TestWindow.ask(() -> new Group().snapshot(null, new WritableImage(1, 1)));
    }

    /** From the slider's move, through the solve and the wait for the next pulse, until the renderer has finished it. */
    private static double drag(TestWindow user, int round) {
        CompletableFuture<Boolean> solved = new CompletableFuture<>();
        long started = System.nanoTime();
        Subscription watching = TestWindow.ask(() -> {
            Subscription subscription = user.session.solver().solve().subscribe((before, now) -> {
                if (now.result() != null) {
                    solved.complete(true);
                }
            });
            Slider slider = (Slider) user.stage.getScene().lookup(".slider");
            slider.setValue((1 + round % 9) / 10.0 - 0.05);
            return subscription;
        });
        solved.orTimeout(60, TimeUnit.SECONDS).join();
        awaitRenderer(user);
        double millis = (System.nanoTime() - started) / 1e6;
        TestWindow.act(watching::unsubscribe);
        return millis;
    }
}
