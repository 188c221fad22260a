package tourlens.io.vroom;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.io.plans.PlanReader;
import tourlens.method.Result;
import tourlens.method.Solution;
import tourlens.model.Plan;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Route;

class VroomSolutionTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Problem PROBLEM = VroomFormatTest.parse(VroomFormatTest.PROBLEM);
    private static final Plan PLAN = new Plan(List.of(Route.of(2), Route.of(3, 4)));

    @Test
    void hasVroomsNamesUnitsAndCosts() throws IOException {
        JsonNode solution = written(PROBLEM, PLAN);
        JsonNode van = solution.at("/routes/0");

        assertThat(van.path("vehicle").asInt()).isEqualTo(7);
        assertThat(van.path("description").asText()).isEqualTo("Red van");
        // 500 fixed, 1,210 s of driving at 2, 360 s of tasks at 0.1 and 12.1 km at 10.
        assertThat(van.path("cost").asInt()).isEqualTo(500 + 2420 + 36 + 121);
        assertThat(van.path("steps").findValuesAsText("type")).containsExactly("start", "job", "break", "end");
        assertThat(van.at("/steps/1")).isEqualTo(JSON.readTree("""
            {"type": "job", "id": 5, "job": 5, "description": "Mill", "location_index": 1, "setup": 60, "service": 300,
             "waiting_time": 0, "load": [1, 0], "arrival": 29400, "duration": 600, "distance": 6000, "violations": []}"""));
        // The break opens 240 s along the way back.
        assertThat(van.at("/steps/2")).isEqualTo(JSON.readTree("""
            {"type": "break", "id": 2, "setup": 0, "service": 900, "waiting_time": 0, "load": [1, 0], "arrival": 30000,
             "duration": 840, "distance": 8400, "violations": []}"""));
        assertThat(solution.at("/routes/1/steps").findValuesAsText("type"))
                .containsExactly("start", "pickup", "delivery", "end");
        assertThat(solution.at("/summary/cost").asInt()).isEqualTo(3077 + 800);
        assertThat(solution.at("/summary/priority").asInt()).isEqualTo(20);
        assertThat(PlanReader.parse(solution.toString(), PROBLEM)).isEqualTo(PLAN);
    }

    @Test
    void listsWhatIsUnassignedAndWhatIsViolated() throws IOException {
        JsonNode solution = written(PROBLEM, new Plan(List.of(Route.of(), Route.of(2))));

        assertThat(solution.path("unassigned"))
                .hasToString(
                        "[{\"type\":\"pickup\",\"id\":5,\"location_index\":2},{\"type\":\"delivery\",\"id\":6,\"location_index\":3}]");
        assertThat(solution.at("/summary/unassigned").asInt()).isEqualTo(2);
        assertThat(solution.at("/routes/0/steps/1/violations")).hasToString("[{\"cause\":\"skills\"}]");
    }

    @Test
    void timestampsBecomeADateAndAreWrittenBack() throws IOException {
        long midnight = 1_714_608_000;
        Problem dated = VroomFormatTest.parse(Pattern.compile("(?<=\\[)(\\d{5}), (\\d{5})(?=])")
                .matcher(VroomFormatTest.PROBLEM)
                .replaceAll(window -> (midnight + Long.parseLong(window.group(1))) + ", "
                        + (midnight + Long.parseLong(window.group(2)))));

        assertThat(dated.provenance().date()).isEqualTo("2024-05-02");
        assertThat(dated.stops()).isEqualTo(PROBLEM.stops());
        assertThat(dated.vehicle(0)).isEqualTo(PROBLEM.vehicle(0));
        assertThat(written(dated, PLAN).at("/routes/0/steps/1/arrival").asLong())
                .isEqualTo(midnight + 29_400);
    }

    @Test
    void aProblemsOwnStepsAreAProposal() {
        String planned = VroomFormatTest.PROBLEM.replace(
                "\"speed_factor\"",
                "\"steps\": [{\"type\": \"pickup\", \"id\": 5}, {\"type\": \"delivery\", \"id\": 6}], \"speed_factor\"");

        assertThat(PlanReader.parse(planned, PROBLEM)).isEqualTo(PLAN.with(0, Route.of()));
    }

    @Test
    void encodesTheExampleOfThePolylineFormat() {
        assertThat(Polyline.encode(List.of(
                        Position.ofLatLng(38.5, -120.2),
                        Position.ofLatLng(40.7, -120.95),
                        Position.ofLatLng(43.252, -126.453))))
                .isEqualTo("_p~iF~ps|U_ulLnnqC_mqNvxq`@");
    }

    @ParameterizedTest
    @ValueSource(strings = {"day-1", "day-2", "day-3"})
    void agreesWithVroomOnItsOwnSolutions(String name) throws IOException {
        Path file = PublicData.path("fleets/vroom/" + name + ".solution.json");
        Problem problem = Inputs.open(file.resolveSibling(name + ".json")).load(name);
        JsonNode theirs = JSON.readTree(file.toFile());
        JsonNode ours = written(problem, PlanReader.read(file, problem));

        assertThat(problem.warnings()).isEmpty();
        for (String key : List.of(
                "cost",
                "routes",
                "unassigned",
                "delivery",
                "pickup",
                "service",
                "duration",
                "distance",
                "violations")) {
            assertThat(ours.path("summary").path(key))
                    .as(key)
                    .isEqualTo(theirs.path("summary").path(key));
        }
        assertThat(ours.path("summary").path("waiting_time").asInt())
                .isLessThanOrEqualTo(theirs.path("summary").path("waiting_time").asInt());
        for (int route = 0; route < theirs.path("routes").size(); route++) {
            JsonNode our = ours.path("routes").get(route);
            JsonNode their = theirs.path("routes").get(route);
            assertThat(our.fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(their::fieldNames);
            assertThat(our.path("cost")).isEqualTo(their.path("cost"));
            assertThat(untimedSteps(our)).isEqualTo(untimedSteps(their));
        }
    }

    /** A route can be timed in several equally good ways. */
    private static List<JsonNode> untimedSteps(JsonNode route) {
        return route.path("steps")
                .valueStream()
                .filter(step -> !step.path("type").asText().equals("break"))
                .<JsonNode>map(step -> step.<ObjectNode>deepCopy().without(List.of("arrival", "waiting_time")))
                .toList();
    }

    private static JsonNode written(Problem problem, Plan plan) throws IOException {
        return JSON.readTree(VroomSolution.write(Result.judging(problem, "given", Solution.of(plan), true, 0)));
    }
}
