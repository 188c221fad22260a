package tourlens.windows.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.cli.Main;
import tourlens.fleet.FleetProblems;
import tourlens.method.Method;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.model.Problem;
import tourlens.study.Catalogue;
import tourlens.study.Solver;
import tourlens.windows.Drawn;

/** Each test starts another Java, since a native library cannot be unloaded. */
class WithoutOrToolsTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String WITHOUT_NATIVES = Stream.of(CLASS_PATH.split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*ortools-(linux|darwin|win32).*"))
            .collect(Collectors.joining(File.pathSeparator));

    @TempDir
    Path folder;

    @Test
    void withNoLibraryForThePlatformTheExactMethodSaysSoAndGivesATour() throws Exception {
        assertSolvesWithANote(WITHOUT_NATIVES, folder);
    }

    @Test
    void soItDoesIfTheLibraryCannotBeUnpacked() throws Exception {
        assertSolvesWithANote(CLASS_PATH, folder.resolve("missing"));
    }

    @Test
    void everyMethodStillPlans() throws Exception {
        assertThat(outputOf(WITHOUT_NATIVES, folder, EveryMethod.class).lines())
                .containsAll(Catalogue.all().stream().map(Method::name).toList());
    }

    /** Prints the name of each method that plans a small problem without a fault. */
    static final class EveryMethod {
        public static void main(String[] arguments) {
            for (Problem problem : List.of(Drawn.deliveries(1, 5, 0), FleetProblems.tight(1, 3, 0))) {
                for (Method method : Catalogue.all()) {
                    if (Solver.objection(method, problem, Settings.DEFAULTS).isEmpty()
                            && Solver.solve(method, problem, Run.standard()).feasible()) {
                        System.out.println(method.name());
                    }
                }
            }
        }
    }

    private void assertSolvesWithANote(String classPath, Path temporary) throws Exception {
        Path stops = Files.writeString(folder.resolve("stops.csv"), """
                id,lat,lng
                depot,52.50,13.40
                a,52.51,13.42
                b,52.53,13.39
                c,52.49,13.36
                d,52.48,13.43
                """);

        assertThat(outputOf(classPath, temporary, Main.class, "solve", stops.toString(), "--method=windows-exact"))
                .contains("The native library of OR-Tools cannot be loaded", "Best found, not proved optimal");
    }

    private String outputOf(String classPath, Path temporary, Class<?> main, String... arguments) throws Exception {
        Path output = folder.resolve("output.txt");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporary,
                "-Dtourlens.home=" + folder,
                "-cp",
                classPath,
                main.getName()));
        command.addAll(List.of(arguments));

        int status = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start()
                .waitFor();

        String text = Files.readString(output);
        assertThat(status).as(text).isZero();
        return text;
    }
}
