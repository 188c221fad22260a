package tourlens.bench;

import com.sun.management.OperatingSystemMXBean;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tourlens.model.Unit;

/** Runs the benchmarks of this package, and prints their tables as Markdown. */
@Command(name = "Benchmarks", mixinStandardHelpOptions = true)
public final class Benchmarks implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", description = "The benchmarks to run (default: all).")
    private List<String> names = new ArrayList<>();

    @Option(names = "--quick", description = "Run on a small sample, in seconds.")
    private boolean quick;

    @Option(names = "--list", description = "Only list the names.")
    private boolean list;

    private final PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, ReflectiveOperationException {
        SortedMap<String, Benchmark> all = find();
        if (list) {
            all.keySet().forEach(out::println);
            return 0;
        }
        if (!all.keySet().containsAll(names)) {
            System.err.println("Choose among: " + String.join(", ", all.keySet()));
            return 2;
        }
        out.println(hardware() + "\n");
        int failures = 0;
        for (String name : names.isEmpty() ? all.keySet() : names) {
            failures += run(all.get(name)) ? 0 : 1;
        }
        return failures == 0 ? 0 : 1;
    }

    /** A benchmark that fails does not stop the others. */
    private boolean run(Benchmark benchmark) {
        out.println("## " + benchmark.name() + (quick ? " (quick run, on a sample)" : "") + "\n");
        Stopwatch watch = new Stopwatch();
        try {
            benchmark.run(quick, table -> out.println(table.toText()));
            System.err.println(benchmark.name() + " took " + Unit.SECONDS.duration(watch.seconds()));
            return true;
        } catch (Exception | AssertionError e) {
            out.println("Failed: " + e + "\n");
            e.printStackTrace(System.err);
            return false;
        }
    }

    private static SortedMap<String, Benchmark> find() throws ReflectiveOperationException {
        SortedMap<String, Benchmark> found = new TreeMap<>();
        for (JavaClass type : new ClassFileImporter().importPackagesOf(Benchmark.class)) {
            Class<?> loaded = type.reflect();
            if (Benchmark.class.isAssignableFrom(loaded) && !Modifier.isAbstract(loaded.getModifiers())) {
                Benchmark benchmark =
                        loaded.asSubclass(Benchmark.class).getConstructor().newInstance();
                if (found.put(benchmark.name(), benchmark) != null) {
                    throw new IllegalStateException("Two benchmarks are named " + benchmark.name());
                }
            }
        }
        return found;
    }

    private static String hardware() throws IOException {
        Path processors = Path.of("/proc/cpuinfo");
        String processor = (Files.isReadable(processors) ? Files.readAllLines(processors) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
        return String.format(
                Locale.ROOT,
                "Measured on %d cores of %s with %.0f GB of memory; %s, Java %s with a heap of %d MB.",
                Runtime.getRuntime().availableProcessors(),
                processor,
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize()
                        / (double) (1L << 30),
                System.getProperty("os.name"),
                System.getProperty("java.version"),
                Runtime.getRuntime().maxMemory() >> 20);
    }
}
