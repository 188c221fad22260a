package tourlens.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tourlens.TemporaryHome;

@ExtendWith(TemporaryHome.class)
class EvaluateFoldsTest {
    private static final String BY_DISTANCE = "preferences:zone-order=distance,stop-order=strict";

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void theTablesHoldBothScoresTheDifferencesAndWhatWasLearned() {
        assertThat(evaluate("--folds", "2")).isZero();
        assertThat(out.toString(StandardCharsets.UTF_8))
                .contains("2 folds", "| Zone score", "Difference from " + BY_DISTANCE, "travel-weight=");
    }

    @Test
    void theSummaryIsTheMeanOfTheLinesForTheRoutes() throws IOException {
        evaluate("--folds", "2", "--format", "json");
        List<JsonNode> routes = lines();
        evaluate("--folds", "2", "--format", "json", "--summary");
        JsonNode second = lines().get(1);

        assertThat(routes).hasSize(8);
        double difference = 0;
        for (int line = 0; line < routes.size(); line += 2) {
            assertThat(routes.get(line + 1).get("id"))
                    .isEqualTo(routes.get(line).get("id"));
            difference += routes.get(line + 1).get("score").asDouble()
                    - routes.get(line).get("score").asDouble();
        }
        assertThat(second.at("/score/difference/mean").asDouble()).isCloseTo(difference / 4, within(1e-12));
        assertThat(second.at("/zone_score/routes").asInt()).isEqualTo(4);
        assertThat(second.at("/learned/travel-weight").asDouble()).isPositive();
    }

    @Test
    void theThreadCountChangesNoPlan() throws IOException {
        evaluate("--folds", "2", "--format", "json", "--threads", "1");
        List<JsonNode> alone = lines().stream().map(line -> line.get("routes")).toList();
        evaluate("--folds", "2", "--format", "json", "--threads", "3");
        assertThat(lines().stream().map(line -> line.get("routes")))
                .isNotEmpty()
                .isEqualTo(alone);
    }

    @Test
    void oneFoldIsRefused() {
        assertThat(evaluate("--folds", "1")).isEqualTo(2);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("--folds", "at least 2");
    }

    private int evaluate(String... options) {
        out.reset();
        List<String> arguments = new ArrayList<>(List.of("evaluate", "sample-routes/amazon-style", "--set", "kicks=0"));
        arguments.addAll(List.of("--method", BY_DISTANCE, "--method", "preferences"));
        arguments.addAll(List.of(options));
        return Main.run(new Terminal(out, err, false), arguments.toArray(String[]::new));
    }

    private List<JsonNode> lines() throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(out.toByteArray())
                .readAll();
    }
}
