package tourlens.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tourlens.cli.Invocation.SAMPLES;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tourlens.TemporaryHome;
import tourlens.io.Inputs;
import tourlens.model.Problem;
import tourlens.model.Stop;

@ExtendWith(TemporaryHome.class)
class SolveCommandTest {
    /** The only tour in time is 0, 2, 1: it drives 7 + 3 + 6, and waits at stop 1 from 10 until 20. */
    private static final String WINDOWS = "3\n0 5 7\n6 0 2\n4 3 0\n0 100\n20 30\n0 8\n";

    @TempDir
    Path folder;

    @Test
    void writesOneLineForEachRouteWithTheAgreedFields() {
        List<JsonNode> lines = Invocation.of("solve", SAMPLES, "--method zones --format json")
                .done()
                .lines();
        assertThat(lines)
                .extracting(line -> line.get("id").asText())
                .containsExactly("Maple-Heights", "Orchard-Park", "Prairie-View", "Willow-Creek");
        JsonNode first = lines.get(0);
        assertThat(first.fieldNames())
                .toIterable()
                .startsWith("id", "method", "routes", "travel", "finish", "late", "feasible", "score", "seconds");
        Problem problem = Inputs.open(SAMPLES).load("Maple-Heights");
        assertThat(first.at("/routes/0").valueStream().map(JsonNode::textValue))
                .startsWith(problem.stop(Problem.DEPOT).id())
                .containsExactlyInAnyOrderElementsOf(
                        problem.stops().stream().map(Stop::id).toList());
    }

    @Test
    void figuresIncludeTheReturnAndTheWait() throws IOException {
        JsonNode line = Invocation.of("solve", Files.writeString(folder.resolve("day.txt"), WINDOWS), "--format json")
                .done()
                .line();
        assertThat(line.get("method").asText()).isEqualTo("windows");
        assertThat(line.get("routes")).hasToString("[[\"0\",\"2\",\"1\"]]");
        assertThat(line.get("travel").asDouble()).isEqualTo(16);
        assertThat(line.get("finish").asDouble()).isEqualTo(26);
        assertThat(line.has("score")).isFalse();
    }

    @Test
    void aMissedHardWindowIsStatusThreeAndIsStillWritten() throws IOException {
        Path input = Files.writeString(folder.resolve("day.txt"), WINDOWS.replace("0 8\n", "0 1\n"));
        Invocation run = Invocation.of("solve", input, "--format json").endingIn(3);
        assertThat(run.line().get("feasible").asBoolean()).isFalse();
        assertThat(run.line().get("late").asDouble()).isPositive();
        assertThat(run.err()).contains("infeasible: ", "Late: 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zones", "shortest", "preferences", "driver"})
    void aMissedSoftWindowIsReportedAndFeasible(String method) {
        JsonNode line = Invocation.of(
                        "solve", SAMPLES, "--route Orchard-Park --set departure=23:00 --format json --method", method)
                .done()
                .line();
        assertThat(line.get("late").asDouble()).isPositive();
        assertThat(line.get("feasible").asBoolean()).isTrue();
    }

    @Test
    void theChallengeFormatHoldsNothingButPositions() {
        JsonNode all = Invocation.of("solve", SAMPLES, "--method zones --format challenge")
                .done()
                .line();
        assertThat(all).hasSize(4).allSatisfy(route -> {
            assertThat(route.fieldNames()).toIterable().containsExactly("proposed");
            assertThat(route.get("proposed").valueStream().map(JsonNode::intValue))
                    .containsExactlyElementsOf(
                            IntStream.range(0, route.get("proposed").size())
                                    .boxed()
                                    .toList());
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"zones", "shortest", "preferences", "driver"})
    void repeatsExactlyOnAnyNumberOfThreads(String method) {
        String one = Invocation.of("solve", SAMPLES, "--format json --threads 1 --method", method)
                .done()
                .timeless();
        assertThat(Invocation.of("solve", SAMPLES, "--format json --threads 9 --method", method)
                        .done()
                        .timeless())
                .isEqualTo(one);
    }

    @Test
    void aSettingGoesByItsNameOrItsSymbolAndChangesTheTour() {
        String zones = "--method zones --format challenge";
        String byName = Invocation.of("solve", SAMPLES, zones, "--set super-zone-weight=0.0 --set w2=0")
                .done()
                .out();
        assertThat(Invocation.of("solve", SAMPLES, zones, "--set W1=0,0 --set w2=0")
                        .done()
                        .out())
                .isEqualTo(byName);
        assertThat(Invocation.of("solve", SAMPLES, zones).done().out()).isNotEqualTo(byName);
    }

    @Test
    void aFileGetsTheFormatOfItsExtensionAndStandardOutputNothing() throws IOException {
        Path file = folder.resolve("plan.CSV");
        assertThat(Invocation.of("solve", SAMPLES, "--method zones --out", file)
                        .done()
                        .out())
                .isEmpty();
        assertThat(file)
                .hasContent(Invocation.of("solve", SAMPLES, "--method zones --format csv --out -")
                        .out());
    }

    @Test
    void theTextEndsInTheTotalsOfItsRoutes() {
        double mean = Invocation.of("solve", SAMPLES, "--method zones --format json").lines().stream()
                .mapToDouble(line -> line.get("score").asDouble())
                .average()
                .orElseThrow();
        List<String> text = Invocation.of("solve", SAMPLES, "--method zones")
                .done()
                .out()
                .lines()
                .toList();
        assertThat(text.get(0)).isEqualTo("Maple-Heights: zones, 140 stops");
        String totals = text.get(text.size() - 1);
        assertThat(totals).startsWith("4 routes: travel ");
        assertThat(Double.parseDouble(totals.substring(totals.lastIndexOf(' '))))
                .isCloseTo(mean, within(5e-5));
    }

    @Test
    void oneBadRouteDoesNotBlockTheOthersAndNothingIsLeftBesideTheInput() throws IOException {
        Path input = Files.writeString(folder.resolve("route_data.json"), """
            {"bad": {"stops": {"S": {"lat": 99, "lng": 1, "type": "Station"}}},
             "e": {"stops": {"S": {"lat": 1, "lng": 1, "type": "Station"}, "D": {"lat": 1.1, "lng": 1, "type": "Dropoff"}}}}
            """);
        Invocation run =
                Invocation.of("solve", folder, "--method zones --format json").endingIn(2);
        assertThat(run.line().get("id").asText()).isEqualTo("e");
        assertThat(run.line().get("estimated").asBoolean()).isTrue();
        assertThat(run.err()).contains("route_data.json", "bad", "99", "warning: e: Travel times are estimated");
        assertThat(folder.toFile().listFiles()).containsExactly(input.toFile());
    }

    @Test
    void aRunWithoutResultsLeavesTheOldFile() throws IOException {
        Path input = Files.writeString(folder.resolve("day.txt"), WINDOWS);
        Path old = Files.writeString(folder.resolve("plan.gpx"), "old");
        Invocation.of("solve", input, "--out", old).refused("GPX needs latitudes");
        assertThat(old).hasContent("old");
    }

    @Test
    void neverOverwritesAnInput() throws IOException {
        Path input = Files.writeString(folder.resolve("day.txt"), WINDOWS);
        Invocation.of("solve", input, "--out", folder.resolve("./day.txt")).refused("would overwrite an input");
        assertThat(input).hasContent(WINDOWS);
    }

    @Test
    void aFullDiskIsAnErrorAndAReaderThatLeavesIsNot() {
        assertThat(statusWhenOutputFails("No space left on device")).isEqualTo(2);
        assertThat(statusWhenOutputFails("Broken pipe")).isZero();
    }

    private static int statusWhenOutputFails(String reason) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int next) throws IOException {
                throw new IOException(reason);
            }
        };
        return Main.run(
                new Terminal(failing, OutputStream.nullOutputStream(), false),
                Invocation.words("solve", SAMPLES, "--method zones"));
    }
}
