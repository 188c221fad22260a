package tourlens.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static tourlens.cli.Invocation.SAMPLES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tourlens.TemporaryHome;

@ExtendWith(TemporaryHome.class)
class LearnCommandTest {
    @TempDir
    Path folder;

    @Test
    void tunedWeightsAreTheSameOnAnyThreadsAndSolveUsesThem() {
        Path one = folder.resolve("one.json");
        Path many = folder.resolve("many.json");
        Invocation first = Invocation.of("learn", SAMPLES, "--method zones --threads 1 --out", one)
                .done();
        Invocation second = Invocation.of("learn", SAMPLES, "--method zones --threads 4 --trials --out", many)
                .done();
        assertThat(many).hasSameBinaryContentAs(one);
        assertThat(second.out()).contains("| 2 super-zones").isEqualTo(first.out());
        assertThat(second.err().lines().count()).isGreaterThan(20);

        assertThat(totalScore("--model", one)).isLessThan(totalScore("--method", "zones"));
        Invocation.of("solve", SAMPLES, "--method driver --model", one).refused("a model for zones, not for driver");
        Invocation.of("solve", SAMPLES, "--model", one, "--out", one).refused("would overwrite");
    }

    @Test
    void anInputWithoutDriversLeavesTheOldModel() throws IOException {
        Path routes = Files.copy(SAMPLES.resolve("route_data.json"), folder.resolve("route_data.json"));
        Path old = Files.writeString(folder.resolve("model.json"), "old");
        Invocation.of("learn", routes, "--method zones --out", old).refused("driver");
        assertThat(old).hasContent("old");
    }

    private static double totalScore(String option, Object value) {
        return Invocation.of("solve", SAMPLES, "--format json", option, value).done().lines().stream()
                .mapToDouble(line -> line.get("score").asDouble())
                .sum();
    }
}
