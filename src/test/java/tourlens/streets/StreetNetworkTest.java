package tourlens.streets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tourlens.streets.TinyTown.at;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.ResponsePath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tourlens.Problems;
import tourlens.TemporaryHome;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;

@ExtendWith(TemporaryHome.class)
class StreetNetworkTest {
    @TempDir
    static Path folder;

    private static Path town;
    private static StreetNetwork streets;

    /** Two towns with no road between them, and a short lane that touches neither. */
    @BeforeAll
    static void importTheTowns() throws IOException {
        town = new TinyTown()
                .grid(0, 13)
                .grid(80, 12)
                .street("residential", at(45, 5), at(46, 5))
                .street("footway", at(17, 5), at(17, 6))
                .writeTo(folder.resolve("town.osm"));
        streets = StreetNetwork.open(town, Progress.IGNORED);
    }

    static Problem visiting(Position... places) {
        List<Stop> stops = IntStream.range(0, places.length)
                .mapToObj(stop -> Stop.at("s" + stop, places[stop]))
                .toList();
        return Problem.of("day", stops, TravelMatrix.estimated(List.of(places)), Surface.EARTH, Unit.SECONDS);
    }

    @Test
    void timesAndLinesAgreeWithGraphHoppersOwnRouter() {
        Random random = new Random(5);
        Position[] places = Stream.generate(() -> at(12 * random.nextDouble(), 12 * random.nextDouble()))
                .limit(12)
                .toArray(Position[]::new);
        Problem routed = streets.route(visiting(places));
        GraphHopper router = StreetCache.open(town, Progress.IGNORED);
        for (int from = 0; from < places.length; from++) {
            for (int to = 0; to < places.length; to++) {
                if (from != to) {
                    ResponsePath path = router.route(
                                    new GHRequest(places[from].y(), places[from].x(), places[to].y(), places[to].x())
                                            .setProfile(StreetImport.PROFILE))
                            .getBest();
                    List<Position> line = routed.roads().between(from, to);
                    List<Position> onStreets = line.subList(1, line.size() - 1);
                    double offStreet = metres(line) - metres(onStreets);
                    assertThat(routed.matrix().between(from, to))
                            .isCloseTo(path.getTime() / 1000.0 + offStreet / (15 / 3.6), within(0.1));
                    assertThat(metres(onStreets)).isCloseTo(path.getDistance(), within(1.0));
                    assertThat(line).startsWith(places[from]).endsWith(places[to]);
                }
            }
        }
        assertThat(routed.travel().origin()).isEqualTo(TravelTimes.Origin.STREETS);
        assertThat(routed.warnings()).isEmpty();
    }

    @Test
    void goesRoundTheBlockRatherThanAgainstAOneWayStreet() {
        Problem routed = streets.route(visiting(at(0, 0), at(3.25, 3.05), at(3.75, 3.05)));
        assertThat(metres(routed.roads().between(1, 2))).isBetween(54.0, 58.0);
        assertThat(metres(routed.roads().between(2, 1))).isBetween(380.0, 395.0);
        assertThat(routed.matrix().between(2, 1))
                .isGreaterThan(6 * routed.matrix().between(1, 2));
    }

    @Test
    void namesEveryStopThatTheStreetsDoNotServeAndGivesNoneOfThemNoTime() {
        Problem given = visiting(at(1, 1), at(5, 5), at(9, 2), at(17, 5), at(45.5, 5), at(5, 500), at(85, 5));
        Problem routed = streets.route(given);
        assertThat(routed.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).startsWith("Outside town.osm: s5."),
                        warning -> assertThat(warning).startsWith("No connected street within 2 km: s4."),
                        warning -> assertThat(warning).startsWith("More than 200 m from a connected street: s3."),
                        warning -> assertThat(warning).startsWith("Unreachable").contains(": s6."));
        for (int stop = 1; stop < given.size(); stop++) {
            assertThat(routed.matrix().between(0, stop)).isFinite().isPositive();
            assertThat(routed.matrix().between(stop, 0)).isFinite().isPositive();
        }
        assertThat(routed.matrix().between(1, 6)).isEqualTo(given.matrix().between(1, 6));
        assertThat(routed.roads().between(1, 6)).containsExactly(at(5, 5), at(85, 5));
    }

    @Test
    void blamesTheDepotWhenItIsTheOneThatIsCutOff() {
        assertThat(streets.route(visiting(at(85, 5), at(1, 1), at(5, 5), at(9, 2)))
                        .warnings())
                .singleElement()
                .asString()
                .contains(": s0.");
    }

    @Test
    void onlyStopsAtOneSpotAreNoTimeApart() {
        Problem routed = streets.route(visiting(at(0, 0), at(2.1, 4.5), at(2.1, 4.5), at(1.9, 4.5)));
        assertThat(routed.matrix().between(1, 2)).isZero();
        assertThat(routed.matrix().between(1, 3)).isPositive();
    }

    @Test
    void keepsGivenTimesAndAddsOnlyTheLines() {
        TravelMatrix given = TravelMatrix.of(2, TravelTimes.Origin.GIVEN, (from, to) -> 7);
        Problem routed = streets.route(visiting(at(0, 0), at(5, 5)).withTravel(given));
        assertThat(routed.travel()).isSameAs(given);
        assertThat(routed.roads().between(0, 1)).hasSizeGreaterThan(5);
    }

    @Test
    void leavesAProblemElsewhereAsItIsAndSaysSo() {
        for (Problem given : List.of(visiting(at(900, 900), at(901, 900)), Problems.onPlane(1, 4, 0))) {
            Problem routed = streets.route(given);
            assertThat(routed.travel()).isSameAs(given.travel());
            assertThat(routed.roads()).isNull();
            assertThat(routed.warnings()).singleElement().asString().contains("town.osm", "not used");
        }
    }

    @Test
    void listsTheStreetsInABoxByRank() {
        List<StreetNetwork.Street> corner = streets.streets(at(-1, -1), at(2, 2));
        assertThat(corner.stream().map(StreetNetwork.Street::rank).distinct()).containsExactlyInAnyOrder(1, 2, 3);
        assertThat(corner)
                .allMatch(street -> street.line().get(0).x() < at(13, 0).x());
        assertThat(streets.streets(at(500, 500), at(600, 600))).isEmpty();
        assertThat(streets.streets(new Position(-200, -95), new Position(200, 95)))
                .hasSizeGreaterThan(500);
    }

    private static double metres(List<Position> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(point -> line.get(point - 1).metresTo(line.get(point)))
                .sum();
    }
}
