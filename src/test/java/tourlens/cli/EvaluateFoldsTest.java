package tourlens.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tourlens.TemporaryHome;

@ExtendWith(TemporaryHome.class)
class EvaluateFoldsTest {
    private static final String BY_DISTANCE = "preferences:zone-order=distance,stop-order=strict";

    @Test
    void theTablesHoldBothScoresTheDifferencesAndWhatWasLearned() {
        assertThat(evaluate("--folds 2").done().out())
                .contains("2 folds", "| Zone score", "Difference from " + BY_DISTANCE, "travel-weight=");
    }

    @Test
    void theSummaryIsTheMeanOfTheLinesForTheRoutes() {
        List<JsonNode> routes = evaluate("--folds 2 --format json").lines();
        JsonNode second = evaluate("--folds 2 --format json --summary").lines().get(1);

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
    void theThreadCountChangesNoPlan() {
        assertThat(evaluate("--folds 2 --format json --threads 3").timeless())
                .isNotEmpty()
                .isEqualTo(evaluate("--folds 2 --format json --threads 1").timeless());
    }

    @Test
    void oneFoldIsRefused() {
        evaluate("--folds 1").refused("--folds", "at least 2");
    }

    private static Invocation evaluate(String options) {
        return Invocation.of(
                "evaluate", Invocation.SAMPLES, "--set kicks=0 --method", BY_DISTANCE, "--method preferences", options);
    }
}
