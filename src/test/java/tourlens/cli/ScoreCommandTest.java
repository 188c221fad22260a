package tourlens.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tourlens.cli.Invocation.SAMPLES;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tourlens.PublicData;
import tourlens.TemporaryHome;

@ExtendWith(TemporaryHome.class)
class ScoreCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"json", "challenge", "csv", "xlsx", "sol", "tour"})
    void whatSolveWroteIsJudgedAsSolveJudgedIt(String format) {
        Path plan = folder.resolve("plan");
        Invocation.of("solve", SAMPLES, "--route Orchard-Park --method zones --format", format, "--out", plan)
                .done();
        JsonNode solved = Invocation.of("solve", SAMPLES, "--route Orchard-Park --method zones --format json")
                .line();
        JsonNode scored = Invocation.of(
                        "score", SAMPLES, "--route Orchard-Park --seed 3 --format json --proposed", plan)
                .done()
                .line();
        for (String field : List.of("id", "routes", "travel", "finish", "late", "feasible", "score")) {
            assertThat(scored.get(field)).as(field).isNotNull().isEqualTo(solved.get(field));
        }
    }

    @Test
    void theDriversOwnOrderScoresNothing() {
        List<JsonNode> lines = Invocation.of(
                        "score", SAMPLES, "--format json --proposed", SAMPLES.resolve("actual_sequences.json"))
                .done()
                .lines();
        assertThat(lines).hasSize(4).allMatch(line -> line.get("score").doubleValue() == 0);
    }

    @Test
    void aMissingOrInvalidProposalIsChargedAndTheOthersAreScored() throws IOException {
        String stops = "{'stops': {'S': {'lat': 1, 'lng': 1, 'type': 'Station'}, 'D': {'lat': 1.1, 'lng': 1, 'type':"
                + " 'Dropoff'}}}";
        write("route_data.json", "{'good': X, 'invalid': X, 'missing': X}".replace("X", stops));
        write(
                "actual_sequences.json",
                "{'good': X, 'invalid': X, 'missing': X}".replace("X", "{'actual': {'S': 0, 'D': 1}}"));
        write("invalid_sequence_scores.json", "{'good': 0.7, 'invalid': 0.8, 'missing': 0.9}");
        Path proposed = write(
                "mine.json",
                "{'good': X, 'other': X, 'invalid': {'proposed': {'S': 1, 'D': 0}}}"
                        .replace("X", "{'proposed': {'S': 0, 'D': 1}}"));

        Invocation run = Invocation.of("score", folder, "--format json --proposed", proposed)
                .endingIn(3);
        assertThat(run.lines()).extracting(line -> line.get("score").asDouble()).containsExactly(0.0, 0.8, 0.9);
        assertThat(run.err()).contains("Position 0 must be the station S", "no proposal", "the input lacks: other");
    }

    @Test
    void aBrokenRuleIsStatusThreeAndAnotherProblemsPlanIsStatusTwo() throws IOException {
        Path day = write("day.txt", "3\n0 5 7\n6 0 2\n4 3 0\n0 100\n20 30\n0 8\n");
        Invocation.of("score", day, "--proposed", write("good", "0 2 1")).done();
        assertThat(Invocation.of("score", day, "--proposed", write("late", "0 1 2"))
                        .endingIn(3)
                        .err())
                .contains("Late: 2 by 14");
        assertThat(Invocation.of("score", day, "--proposed", write("short", "0 2"))
                        .endingIn(3)
                        .err())
                .contains("Not served: 1");
        Invocation.of("score", day, "--method zones --proposed", folder.resolve("late"))
                .done();
        Invocation.of("score", day, "--proposed", write("foreign", "0 2 1 3")).refused("foreign", "no stop \"3\"");
        Invocation.of("score", SAMPLES, "--proposed", folder.resolve("good")).refused("Choose one with --route");
    }

    @Test
    void agreesWithTheOfficialScorer() throws IOException {
        Path check = PublicData.path("amazon/score-check");
        Map<String, Double> official = Files.readAllLines(check.resolve("scores.csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .collect(Collectors.toMap(cells -> cells[0], cells -> Double.valueOf(cells[cells.length - 1])));
        List<JsonNode> lines = Invocation.of(
                        "score",
                        PublicData.path("amazon/with-matrix"),
                        "--format json --proposed",
                        check.resolve("proposed_sequences.json"))
                .done()
                .lines();
        assertThat(lines).hasSize(official.size()).allSatisfy(line -> assertThat(
                        line.get("score").asDouble())
                .isCloseTo(official.get(line.get("id").asText()), within(1e-9)));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    }
}
