package tourlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tourlens.TemporaryHome;

@ExtendWith(TemporaryHome.class)
class TrackCommandsTest {
    private static final String ROUND = "sample-routes/bakery-round.csv";
    private static final String TRACKED = ROUND + " --track sample-routes/bakery-round.gpx --column track_zone=UTC";

    @TempDir
    Path folder;

    @Test
    void resultsHaveTheDrivenTimesAndAScore() throws IOException {
        JsonNode result = new ObjectMapper()
                .readTree(Invocation.of("solve", TRACKED, "--method shortest --format json")
                        .done()
                        .out());

        assertThat(result.get("score").asDouble()).isPositive();
        assertThat(result.at("/driven/stops")).hasSize(40);
        assertThat(result.at("/driven/stops/0/id").asText()).isEqualTo("009");
        assertThat(result.at("/driven/unplaced").isEmpty()).isTrue();
    }

    @Test
    void fleetPlansByAModelThatDriverLearnedFromATrack() throws IOException {
        Path orders = Files.writeString(
                folder.resolve("orders.csv"),
                "id,lat,lng,demand\ndepot,45.0576,7.652,0\na,45.0756,7.6576,1\nb,45.07,7.66,1\n");
        Path model = folder.resolve("model.json");
        Invocation.of("learn", TRACKED, "--method driver --out", model).done();

        assertThat(Invocation.of(
                                "solve",
                                orders,
                                "--method fleet --set capacity=5 --set familiar=2 --time-limit 0.3 --model",
                                model)
                        .done()
                        .out())
                .contains("orders: fleet");
        Invocation.of("solve", ROUND, "--method shortest --model", model).refused("is a model for driver");
    }

    @Test
    void aPictureShowsTheTrackOnTheMapAndTheTimeline() throws IOException {
        Path picture = folder.resolve("day.svg");
        Invocation.of("render", TRACKED, "--method shortest --timeline --out", picture)
                .done();

        assertThat(Files.readString(picture)).contains("Recorded track", "Driven", "Recorded halt");
    }
}
