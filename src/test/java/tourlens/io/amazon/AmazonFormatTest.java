package tourlens.io.amazon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tourlens.io.amazon.Challenge.PACKAGES;
import static tourlens.io.amazon.Challenge.ROUTES;
import static tourlens.io.amazon.Challenge.SEQUENCES;
import static tourlens.io.amazon.Challenge.TIMES;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.model.DataSet;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Provenance;
import tourlens.model.Route;
import tourlens.model.RouteSummary;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;
import tourlens.model.TravelTimes;
import tourlens.model.ZoneId;

class AmazonFormatTest {
    private static final double HOUR = 3600;

    @TempDir
    Path folder;

    private Challenge challenge;
    private List<Object> clean;

    @BeforeEach
    void writeCleanFiles() {
        challenge = Challenge.in(folder.resolve("clean"));
        clean = Challenge.content(challenge.open());
    }

    @Test
    void theStationComesFirstAndTheOtherStopsInIdOrder() {
        Problem route = challenge.open().load("First");

        assertThat(route.stops()).extracting(Stop::id).containsExactly("ST", "AA", "BB");
        assertThat(route.stops())
                .extracting(Stop::zone)
                .containsExactly(null, new ZoneId("H-10.2J"), new ZoneId("LOA1"));
        assertThat(route.stop(1).position()).isEqualTo(Position.ofLatLng(34.1, -118.1));
        assertThat(route.matrix().between(1, 2)).isEqualTo(12.5);
        assertThat(route.matrix().between(2, 1)).isEqualTo(21);
        assertThat(route.departure()).isEqualTo(9 * HOUR + 130);
        assertThat(route.driverRoute()).isEqualTo(Route.of(2, 1));
        assertThat(route.warnings()).isEmpty();
    }

    @Test
    void theListTellsOfEachRouteWithoutLoadingIt() {
        challenge.write(TIMES, "unreadable");

        assertThat(challenge.open().routes())
                .containsExactly(
                        new RouteSummary("First", new Provenance("DXY1", "2018-07-27", "High"), 3, 2, true),
                        new RouteSummary("Second", new Provenance("", "2018-07-28", ""), 2, 0, true));
    }

    @Test
    void packagesAddUpTheirServiceAndShareTheTightestWindow() {
        Problem route = challenge.open().load("First");

        assertThat(route.stop(1).service()).isEqualTo(69.25);
        assertThat(route.stop(1).window()).isEqualTo(new TimeWindow(16 * HOUR, 24.5 * HOUR));
        assertThat(route.stop(2).window()).isEqualTo(TimeWindow.ALWAYS);
    }

    @Test
    void aMissingServiceTimeCountsAsZeroAndSaysSo() {
        Problem route = challenge.changing(PACKAGES, "59.25", "NaN").open().load("First");

        assertThat(route.stop(1).service()).isEqualTo(10);
        assertThat(route.warnings()).containsExactly("Packages without a service time count as 0 s, at stop AA.");
    }

    @Test
    void ofWindowsThatDoNotOverlapTheEarlierDeadlineIsKept() {
        Problem route = challenge
                .changing(PACKAGES, "2018-07-28 00:30:00", "2018-07-27 12:00:00")
                .open()
                .load("First");

        assertThat(route.stop(1).window()).isEqualTo(new TimeWindow(8 * HOUR, 12 * HOUR));
        assertThat(route.warnings()).singleElement().asString().contains("Stop AA", "do not overlap", "12:00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            route_data.json   | 'zone_id': null            | 'zone_id': NaN
            route_data.json   | 'zone_id': null            | 'zone_id': ''
            route_data.json   | 'zone_id': NaN             | 'zone_id': 'Depot'
            route_data.json   | 'H-10.2J'                  | ' H-10.2J '
            route_data.json   | 'lat': 34.2                | 'LAT': '34.2'
            route_data.json   | 'Station'                  | 'STATION'
            route_data.json   | 'High'                     | 'high'
            route_data.json   | '9:02:10'                  | '2018-07-27T09:02:10Z'
            route_data.json   | '9:02:10'                  | '02:02:10-07:00'
            route_data.json   | 'route_score'              | 'note': ['}]', {'a': '\\'{\\\\'}], 'route_score'
            travel_times.json | 'AA': 0,                   | ``
            travel_times.json | 'AA': 0,                   | 'AA': 0, 'unknown': 5,
            package_data.json | NaN                        | null
            package_data.json | NaN                        | ''
            package_data.json | '2018-07-28 00:30:00'      | '0:30'
            """)
    void otherSpellingsReadTheSame(String file, String passage, String replacement) {
        assertThat(Challenge.content(
                        challenge.changing(file, passage, replacement).open()))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void anyEncodingAndLineEndingReadsTheSame(String charset, boolean marked) {
        Challenge.CLEAN.keySet().forEach(file -> challenge.write(file, accented(file)));
        List<Object> expected = Challenge.content(challenge.open());
        for (String file : Challenge.CLEAN.keySet()) {
            String text = (marked ? "\uFEFF" : "") + "\n" + accented(file);
            challenge.write(file, text.replace("\n", "\r\n\t").getBytes(Charset.forName(charset)));
        }

        assertThat(Challenge.content(challenge.open()))
                .isEqualTo(expected)
                .asString()
                .contains("Zürich", "Åå");
    }

    private static String accented(String file) {
        return Challenge.json(file).replace("First", "Zürich").replace("AA", "Åå");
    }

    @Test
    void aRouteThatAFileDoesNotCoverIsEstimatedAndSaysSo() {
        challenge.changing(TIMES, "Second", "Other").changing(PACKAGES, "Second", "Other");
        DataSet data = challenge.changing(SEQUENCES, "Second", "Other").open();
        Problem route = data.load("Second");

        assertThat(route.travel().origin()).isEqualTo(TravelTimes.Origin.ESTIMATED);
        assertThat(route.matrix().between(0, 1)).isCloseTo(1.8 * Math.pow(1111.95, 0.717), within(0.01));
        assertThat(route.warnings()).hasSize(2).first().asString().contains(TIMES, "estimated");
        assertThat(route.driverRoute()).isNull();
        assertThat(data.routes()).extracting(RouteSummary::driven).containsExactly(true, false);
        assertThat(data.load("First").travel().origin()).isEqualTo(TravelTimes.Origin.GIVEN);
    }

    @ParameterizedTest
    @ValueSource(strings = {ROUTES, TIMES, PACKAGES, SEQUENCES})
    void anyOneFileLeadsToItsSiblings(String file) {
        assertThat(Challenge.content(Inputs.open(challenge.folder().resolve(file))))
                .isEqualTo(clean);
    }

    @Test
    void aRenamedRouteFileIsKnownByItsContent() throws IOException {
        Path renamed = Files.move(
                challenge.folder().resolve(ROUTES), challenge.folder().resolve("monday.txt"));

        assertThat(Challenge.content(Inputs.open(renamed))).isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "model_apply_inputs", "model_score_inputs", "model_score_inputs/new_actual_sequences.json"})
    void theOfficialFoldersAreReadAsOne(String input) {
        Challenge official = new Challenge(folder.resolve("data"));
        Challenge.CLEAN.forEach((file, text) -> official.write(
                (file.equals(SEQUENCES) ? "model_score_inputs/new_" : "model_apply_inputs/new_") + file, text));
        official.write("model_score_inputs/new_invalid_sequence_scores.json", "{'First': 0.75, 'Second': 1.25e0}");
        Path path = official.folder().resolve(input);

        assertThat(Challenge.content(Inputs.open(path))).isEqualTo(clean);
        assertThat(AmazonFormat.invalidScores(path)).isEqualTo(Map.of("First", 0.75, "Second", 1.25));
        assertThat(AmazonFormat.invalidScores(challenge.folder())).isEmpty();
    }

    @Test
    void siblingsWithTheSamePrefixComeFirst() {
        Path routes = challenge.write("eval_" + ROUTES, Challenge.json(ROUTES));
        challenge.write("eval_" + TIMES, Challenge.json(TIMES).replace("12.5", "99"));

        assertThat(Inputs.open(routes).load("First").matrix().between(1, 2)).isEqualTo(99);
        assertThat(Challenge.content(challenge.open())).isEqualTo(clean);
    }

    @Test
    void geoJsonAndTablesAreLeftToOtherFormats() {
        String geoJson =
                "{\"type\": \"FeatureCollection\", \"features\": [{\"properties\": {\"station_code\": \"A\"}}]}";

        assertThat(new AmazonFormat().recognises(folder.resolve(ROUTES), geoJson))
                .isFalse();
        assertThat(new AmazonFormat().recognises(folder.resolve("route_data.csv"), "id,lat,lng"))
                .isFalse();
        assertThat(new AmazonFormat().recognises(folder, "")).isFalse();
    }

    @Test
    void everyRealRouteLoadsWithItsDriversOrder() {
        DataSet data = Inputs.open(PublicData.path("amazon/with-matrix"));

        assertThat(data.routes()).hasSize(12).allSatisfy(route -> {
            assertThat(RouteSummary.of(data.load(route.id()))).isEqualTo(route);
            assertThat(route.driven()).isTrue();
        });
    }
}
