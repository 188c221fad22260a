package tourlens.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import tourlens.io.file.UserFolders;
import tourlens.method.Table;

/** From the command that a user gives until the sample's map is on the screen. It watches from outside, so it needs a display. */
public final class StartBenchmark implements Benchmark {
    private static final String JAR = Path.of("target", "tourlens.jar").toString();
    private static final String INSTALLED = "/usr/bin/tourlens";
    private static final int LAND = 0xfff4f5f2;
    private static final int PATIENCE_SECONDS = 60;

    @Override
    public String name() {
        return "start";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        if (System.getProperty("os.name").equals("Linux") && System.getenv("DISPLAY") == null) {
            report.accept(new Table(
                    "The start was not measured",
                    List.of("Reason"),
                    List.of(List.of("There is no display; use xvfb-run."))));
            return;
        }
        // In a Java of its own, since other benchmarks make this one headless.
        List<String> rows = ChildJava.run(StartBenchmark.class, quick ? "1" : "9");
        report.accept(new Table(
                "From the command to the solved sample's map on the screen, in turns",
                List.of("Start", "Median (s)", "Quickest (s)", "Slowest (s)"),
                rows.stream().map(row -> List.of(row.split("\t"))).toList()));
    }

    /** Takes the number of runs, and prints the rows. */
    public static void main(String[] arguments) throws IOException, AWTException {
        Robot user = new Robot();
        Path homes = UserFolders.cache();
        Path used = homes.resolve("used");
        List<String> jar = List.of(ChildJava.COMMAND, "-jar", JAR);
        useOnce(user, launch(jar, used));

        Map<String, DescriptiveStatistics> seconds = new LinkedHashMap<>();
        Function<String, DescriptiveStatistics> row =
                name -> seconds.computeIfAbsent(name, first -> new DescriptiveStatistics());
        for (int run = 0; run < Integer.parseInt(arguments[0]); run++) {
            if (Files.isExecutable(Path.of(INSTALLED))) {
                row.apply("The installed deb, first start")
                        .addValue(time(user, List.of(INSTALLED), homes.resolve("deb-" + run)));
            }
            row.apply("The jar, first start").addValue(time(user, jar, homes.resolve("jar-" + run)));
            row.apply("The jar, later starts").addValue(time(user, jar, used));
            row.apply("The jar on Java's defaults, for comparison")
                    .addValue(time(user, List.of(ChildJava.COMMAND, "-XX:+TieredCompilation", "-jar", JAR), used));
        }
        seconds.forEach((name, runs) -> System.out.println(String.join(
                "\t",
                name,
                Texts.decimals(2, runs.getPercentile(50)),
                Texts.decimals(2, runs.getMin()),
                Texts.decimals(2, runs.getMax()))));
    }

    private static Process launch(List<String> command, Path home) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(Map.of("TOURLENS_TILES", "off", "TOURLENS_HOME", home.toString()));
        return builder.start();
    }

    /** Watches for a moment and quits, which leaves the archive of classes behind. */
    private static void useOnce(Robot user, Process window) {
        await(user, true);
        user.delay(2000);
        Rectangle row = row();
        user.mouseMove(row.width / 2, row.y);
        user.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        user.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        user.delay(500);
        List<Integer> quit = List.of(
                System.getProperty("os.name").startsWith("Mac") ? KeyEvent.VK_META : KeyEvent.VK_CONTROL,
                KeyEvent.VK_Q);
        quit.forEach(user::keyPress);
        quit.forEach(user::keyRelease);
        assertThat(window.onExit()
                        .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                        .join()
                        .exitValue())
                .isZero();
    }

    private static double time(Robot user, List<String> command, Path home) throws IOException {
        await(user, false);
        user.delay(500);
        Stopwatch watch = new Stopwatch();
        Process window = launch(command, home);
        try {
            await(user, true);
            return watch.seconds();
        } finally {
            window.descendants().forEach(ProcessHandle::destroyForcibly);
            window.destroyForcibly().onExit().join();
        }
    }

    private static void await(Robot user, boolean map) {
        Stopwatch watch = new Stopwatch();
        while (showsMap(user) != map) {
            assertThat(watch.seconds()).as("waiting for the window").isLessThan(PATIENCE_SECONDS);
            user.delay(25);
        }
    }

    /** The map's ground alone is one colour, and its grid a second; zones and stops bring many. */
    private static boolean showsMap(Robot user) {
        Rectangle row = row();
        List<Integer> pixels = Arrays.stream(
                        user.createScreenCapture(row).getRGB(0, 0, row.width, 1, null, 0, row.width))
                .boxed()
                .toList();
        return Collections.frequency(pixels, LAND) > 100
                && Set.copyOf(pixels.subList(pixels.indexOf(LAND), pixels.lastIndexOf(LAND)))
                                .size()
                        > 12;
    }

    /** A row of the screen that crosses the middle of the map. */
    private static Rectangle row() {
        Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
        return new Rectangle(0, screen.height * 3 / 8, screen.width, 1);
    }
}
