package tourlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tourlens.TemporaryHome;
import tourlens.streets.TinyTown;

/** A planner's own table, with each of the options that go with one. */
@ExtendWith(TemporaryHome.class)
class StopTablesTest {
    private static final String STOPS = """
        id,lat,lng,demand
        depot,10.000,20.000,0
        007,10.002,20.000,4
        b,10.002,20.003,4
        c,10.000,20.003,4
        """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aCapacityMakesAFleetWithoutNamingAMethod() throws IOException {
        Path stops = write("stops.csv", STOPS);
        Path plan = folder.resolve("plan.csv");
        Invocation.of("solve", stops, "--set capacity=8 --time-limit 0.1 --out", plan)
                .done();
        assertThat(Invocation.of("score", stops, "--set capacity=8 --format json --proposed", plan)
                        .done()
                        .line()
                        .get("routes"))
                .hasSize(2);
        assertThat(Invocation.of("score", stops, "--set capacity=7 --proposed", plan)
                        .endingIn(3)
                        .err())
                .contains("Over the capacity of 7");
        Invocation.of(
                        "render",
                        stops,
                        "--set capacity=8 --time-limit 0.1 --width 200 --height 200 --out",
                        folder.resolve("map.png"))
                .done();
    }

    @Test
    void aFleetIsNeverWrittenAsOneTour() throws IOException {
        Invocation.of("solve", write("stops.csv", STOPS), "--set capacity=8 --time-limit 0.1 --format tour")
                .refused("has a fleet");
    }

    @Test
    void aCustomerWhoFitsNoVehicleIsNamedAndTheOthersArePlanned() throws IOException {
        Path stops = write("stops.csv", STOPS.replace("20.000,4", "20.000,40"));
        JsonNode line = Invocation.of("solve", stops, "--set capacity=8 --time-limit 0.1 --format json")
                .endingIn(3)
                .line();
        assertThat(line.at("/routes/0").valueStream().map(JsonNode::asText))
                .containsExactlyInAnyOrder("depot", "b", "c");
        assertThat(line.get("notes").toString()).contains("007", "40");
    }

    @Test
    void travelTimesStandInForCoordinatesAndMayDependOnTheHour() throws IOException {
        Path stops = write("stops.csv", "id\nd\na\n");
        Path square = write("square.csv", ",d,a\nd,0,100\na,30,0\n");
        Path hourly = write("hourly.csv", "from,to,depart,seconds\nd,a,0,100\na,d,0,30\na,d,200,50\n");
        Path plan = write("plan.txt", "d a");
        assertThat(Invocation.of("score", stops, "--format json --proposed", plan, "--travel", square)
                        .done()
                        .line()
                        .get("travel")
                        .asDouble())
                .isEqualTo(130);
        JsonNode line = Invocation.of("solve", stops, "--format json --travel", hourly)
                .done()
                .line();
        assertThat(line.get("method").asText()).isEqualTo("traffic");
        assertThat(line.get("travel").asDouble()).isEqualTo(140);
    }

    @Test
    void streetsGiveTheTimesAndNameTheStopsThatTheyMiss() throws IOException {
        Path streets = new TinyTown().grid(0, 20).writeTo(folder.resolve("town.osm"));
        Path stops = write("stops.csv", STOPS + "far,11,21,1\n");
        Invocation run = Invocation.of("solve", stops, "--method windows --time-limit 0.1 --streets", streets)
                .done();
        assertThat(run.out()).contains("(on the streets)");
        assertThat(run.err()).contains("Outside town.osm: far.");
    }

    @Test
    void aColumnCanBeNamed() throws IOException {
        Path stops = write("stops.csv", STOPS.replace("lat,lng", "up,across"));
        Path plan = write("plan.txt", "007 b c");
        assertThat(Invocation.of("score", stops, "--proposed", plan).done().err())
                .contains("other way round", "--column lat=across");
        String plain = Invocation.of("score", stops, "--column lat=up --column lng=across --proposed", plan)
                .done()
                .out();
        assertThat(Invocation.of("score", write("stops.csv", STOPS), "--proposed", plan)
                        .done()
                        .out())
                .isEqualTo(plain);
    }
}
