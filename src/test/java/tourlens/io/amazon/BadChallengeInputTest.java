package tourlens.io.amazon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tourlens.io.amazon.Challenge.ROUTES;
import static tourlens.io.amazon.Challenge.SEQUENCES;
import static tourlens.io.amazon.Challenge.TIMES;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tourlens.io.Inputs;
import tourlens.method.Run;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.RouteSummary;
import tourlens.study.Catalogue;
import tourlens.study.Solver;

class BadChallengeInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            route_data.json   | 'lat': 34.2,        | 'lat': 134.2,        | BB → lat: 134.2 is out of range
            route_data.json   | 'lng': -118.2,      | 'lng': -Infinity,    | BB → lng: -Infinity is out of range
            route_data.json   | 'lat': 34.2,        | 'lat': NaN,          | BB: the stop has no lat
            route_data.json   | 'lat': 34.2,        | 'lat': 'north',      | BB → lat: expected a number, not "north"
            route_data.json   | 'lat': 34.2,        | 'lat': 34.2.1,       | not valid JSON
            route_data.json   | 'Station', 'zone_id'| 'Dropoff', 'zone_id' | there is no station
            route_data.json   | 'Dropoff', 'zone_id': 'LOA1' | 'Station'   | stops BB and ST are both stations
            route_data.json   | 'Dropoff', 'zone_id': 'LOA1' | 'Pickup'    | BB → type: expected "Station" or "Dropoff"
            route_data.json   | 'BB'                | 'AA'                 | AA: the stop stands twice
            route_data.json   | 2018-07-27          | 2018-02-30           | no day of the calendar
            route_data.json   | 2018-07-27          | 07/08/2018           | not a date like 2018-07-27
            route_data.json   | 9:02:10             | 25:02:10             | not a time like
            route_data.json   | 'High', 'stops'     | 'High', 'places'     | there are no "stops"
            travel_times.json | 'BB': 12.5,         | ``                   | no time from stop AA to stop BB
            travel_times.json | 12.5                | NaN                  | no time from stop AA to stop BB
            travel_times.json | 12.5                | -12.5                | AA → BB: -12.5 is negative
            travel_times.json | 12.5                | 1e999                | AA → BB: 1e999 is too large
            travel_times.json | 12.5                | [12.5]               | AA → BB: expected a number, not a list
            travel_times.json | 12.5                | 12.5, 'BB': 14       | AA → BB: the time stands twice
            travel_times.json | {'First'            | {'First': {}, 'First' | the id stands twice
            package_data.json | 59.25               | -1                   | AA → P1 → planned_service_time_seconds: -1 is negative
            package_data.json | 2018-07-28 01       | 2018-07-27 01        | AA → P1 → time_window: the window ends before
            """)
    void aFaultyRouteNamesItsPlaceAndLeavesTheOthers(String file, String passage, String replacement, String message) {
        DataSet data = Challenge.in(folder).changing(file, passage, replacement).open();

        assertThat(data.routes()).extracting(RouteSummary::id).containsExactly("First", "Second");
        assertThatThrownBy(() -> data.load("First"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file, "route First", message);
        assertThat(data.load("Second").matrix().between(0, 1)).isEqualTo(70);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'AA': 2,          | ``               | stop AA has no position
            'AA': 2           | 'AA': 1          | position 1 is given to two stops
            'AA': 2           | 'AA': 3          | expected a position from 0 to 2
            'AA': 2           | 'AA': 1.5        | expected a position from 0 to 2
            'AA': 2           | 'ZZ': 2          | ZZ: the route has no such stop
            'AA': 2, 'ST': 0  | 'AA': 0, 'ST': 2 | stop AA has position 0
            """)
    void anInvalidDriversOrderIsOnlyAWarning(String passage, String replacement, String message) {
        DataSet data =
                Challenge.in(folder).changing(SEQUENCES, passage, replacement).open();

        assertThat(data.routes()).extracting(RouteSummary::driven).containsExactly(false, true);
        assertThat(data.load("First").driverRoute()).isNull();
        assertThat(data.load("First").warnings()).singleElement().asString().contains(SEQUENCES, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                  | is empty
            {}                                  | holds no routes
            [1, 2]                              | is not a JSON object
            {First: 1}                          | is not valid JSON before its first route
            {'First': {'stops': {'AA': {'lat': 3 | route First, at stops → AA → lat: the file is cut off
            PK..                                | is a zip archive
            """)
    void aRouteFileWithNothingToSaveIsRefused(String text, String message) {
        Challenge challenge = Challenge.in(folder);
        challenge.write(ROUTES, text);

        assertThatThrownBy(challenge::open)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(ROUTES, message);
    }

    @Test
    void theRoutesBeforeACutStillOpen() {
        Challenge challenge = Challenge.in(folder);
        challenge.write(
                ROUTES,
                Challenge.json(ROUTES).substring(0, Challenge.json(ROUTES).indexOf("30.01")));
        DataSet data = challenge.open();

        assertThat(data.warnings()).singleElement().asString().contains("cut off", "Second");
        assertThat(data.load("First").size()).isEqualTo(3);
        assertThatThrownBy(() -> data.load("Second")).hasMessageContainingAll("route Second", "→ D", "cut off");
    }

    @Test
    void timesLostWithTheEndOfAFileAreNotEstimated() {
        Challenge challenge = Challenge.in(folder);
        challenge.write(TIMES, Challenge.json(TIMES).substring(0, 40));

        assertThatThrownBy(() -> challenge.open().load("Second")).hasMessageContainingAll("Second", TIMES, "cut off");
    }

    @Test
    void theOtherFilesAloneAskForTheRouteFile() {
        Path times = new Challenge(folder).write(TIMES, Challenge.json(TIMES));

        assertThatThrownBy(() -> Inputs.open(times)).hasMessageContaining("route_data.json, which is missing");
    }

    @Test
    void noCutOfTheRouteFileGoesUnnoticed() {
        Challenge challenge = Challenge.in(folder);
        String whole = Challenge.json(ROUTES).strip();
        for (int length = 0; length < whole.length(); length++) {
            challenge.write(ROUTES, whole.substring(0, length));

            assertThatThrownBy(() -> Challenge.content(challenge.open())).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void damagedBytesEndInAMessageOrInRoutesThatCanBeSolved() {
        Challenge challenge = Challenge.in(folder);
        Random random = new Random(5);
        byte[] meaningful = "{}[]\",:\\-.e09N ".getBytes(StandardCharsets.US_ASCII);
        for (String file : Challenge.CLEAN.keySet()) {
            for (int attempt = 0; attempt < 250; attempt++) {
                byte[] bytes = Challenge.json(file).getBytes(StandardCharsets.UTF_8);
                for (int hits = 1 + random.nextInt(2); hits > 0; hits--) {
                    bytes[random.nextInt(bytes.length)] = random.nextInt(4) == 0
                            ? (byte) random.nextInt()
                            : meaningful[random.nextInt(meaningful.length)];
                }
                challenge.write(file, bytes);
                try {
                    DataSet data = challenge.open();
                    for (RouteSummary route : data.routes()) {
                        assertThat(Solver.solve(Catalogue.named("zones"), data.load(route.id()), Run.standard())
                                        .faults())
                                .isEmpty();
                    }
                } catch (BadInputException e) {
                    assertThat(e).hasMessageContaining(".json").hasMessageEndingWith(".");
                }
            }
            challenge.write(file, Challenge.json(file));
        }
    }
}
