package tourlens.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tourlens.TemporaryHome;

/** Starts another Java, for measurements that include the start or need a cold one. */
final class ChildJava {
    static final String COMMAND =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private ChildJava() {}

    /** The lines that a main class prints with a heap of 512 MB. It must end without an error. */
    static List<String> run(Class<?> main, String... arguments) throws IOException, InterruptedException {
        return runWith(List.of(), main, arguments);
    }

    /** The classes of these jars take the place of this build's. */
    static List<String> runWith(List<String> jars, Class<?> main, String... arguments)
            throws IOException, InterruptedException {
        String classPath = Stream.concat(jars.stream(), Stream.of(System.getProperty("java.class.path")))
                .collect(Collectors.joining(File.pathSeparator));
        try (TemporaryHome.Scope home = new TemporaryHome.Scope()) {
            List<String> command = new ArrayList<>(
                    List.of(COMMAND, "-Xmx512m", "-Dtourlens.home=" + home.folder(), "-cp", classPath, main.getName()));
            command.addAll(List.of(arguments));
            Path output = home.folder().resolve("output.txt");
            Path errors = home.folder().resolve("errors.txt");
            int status = new ProcessBuilder(command)
                    .redirectOutput(output.toFile())
                    .redirectError(errors.toFile())
                    .start()
                    .waitFor();
            assertThat(status).as("%s", Files.readString(errors)).isZero();
            return Files.readAllLines(output);
        }
    }
}
