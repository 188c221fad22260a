package tourlens.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tourlens.io.Inputs;
import tourlens.io.OutputFormat;
import tourlens.io.TwoDepotDay;
import tourlens.method.Result;
import tourlens.method.Solution;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.ZoneId;

class AntimeridianTest {
    private final Problem problem = Inputs.open(Path.of("src/test/resources/tourlens/cases/antimeridian.csv"))
            .load("antimeridian");

    @Test
    void aLineIsCutWhereItCrosses() throws IOException {
        JsonNode line = firstShape(problem);

        assertThat(line.path("type").asText()).isEqualTo("MultiLineString");
        assertThat(line.path("coordinates"))
                .hasToString("[[[179.98,-16.8],[179.99,-16.78],[180.0,-16.795]],"
                        + "[[-180.0,-16.795],[-179.99,-16.81],[-179.97,-16.83],[-180.0,-16.812]],"
                        + "[[180.0,-16.812],[179.98,-16.8]]]");
    }

    @Test
    void aZoneIsCutIntoARingOnEachSide() throws IOException {
        JsonNode zone = firstShape(problem.withStops(problem.stops().stream()
                .map(stop -> stop.withZone(new ZoneId("A")))
                .toList()));

        assertThat(zone.path("type").asText()).isEqualTo("MultiPolygon");
        assertThat(zone.path("coordinates")).hasSize(2).allSatisfy(polygon -> {
            double side = Math.signum(polygon.at("/0/0/0").asDouble());
            assertThat(polygon.get(0))
                    .allSatisfy(corner ->
                            assertThat(side * corner.get(0).asDouble()).isBetween(179.9, 180.0));
        });
    }

    private static JsonNode firstShape(Problem problem) throws IOException {
        Result result = Result.judging(problem, "given", Solution.of(Plan.tour(2, 1, 3)), false, 0);
        return new ObjectMapper()
                .readTree(TwoDepotDay.written(OutputFormat.GEOJSON, result))
                .at("/features/0/geometry");
    }
}
