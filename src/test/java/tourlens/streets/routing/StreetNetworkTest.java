package tourlens.streets.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tourlens.streets.TinyTown.at;

import java.io.IOException;
import java.nio.file.Files;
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
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.streets.TinyTown;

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
        streets = StreetNetwork.of(town, TravelProfile.VAN, Progress.IGNORED);
    }

    static Problem visiting(Position... places) {
        return ReferenceRouter.visiting(List.of(places));
    }

    @Test
    void timesAndLinesAgreeWithGraphHoppersOwnRouter() {
        Random random = new Random(5);
        Position[] places = Stream.generate(() -> at(12 * random.nextDouble(), 12 * random.nextDouble()))
                .limit(12)
                .toArray(Position[]::new);
        Problem routed = streets.route(visiting(places));
        ReferenceRouter router = new ReferenceRouter(streets);
        for (int from = 0; from < places.length; from++) {
            for (int to = 0; to < places.length; to++) {
                if (from != to) {
                    ReferenceRouter.Leg leg =
                            router.between(places[from], places[to]).orElseThrow();
                    List<Position> line = routed.roads().between(from, to);
                    assertThat(routed.matrix().between(from, to)).isCloseTo(leg.seconds(), within(0.1));
                    assertThat(routed.distance(from, to)).isCloseTo(leg.metres(), within(1.0));
                    assertThat(metres(line)).isCloseTo(leg.metres(), within(1.0));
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
    void keepsGivenTimesAndAddsTheLinesAndDistances() {
        TravelMatrix given = TravelMatrix.of(2, TravelTimes.Origin.GIVEN, (from, to) -> 7);
        Problem routed = streets.route(visiting(at(0, 0), at(5, 5)).withTravel(given));
        assertThat(routed.travel()).isSameAs(given);
        assertThat(routed.roads().between(0, 1)).hasSizeGreaterThan(5);
        assertThat(routed.distance(0, 1)).isCloseTo(metres(routed.roads().between(0, 1)), within(1.0));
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
    void readsAnExtractWhoseWaysAreClipped() throws IOException {
        TinyTown clipped = new TinyTown()
                .way("highway=residential", at(9, 8), at(9, 9), at(9, 10))
                .way("highway=residential", at(8, 9), at(9, 9), at(10, 9))
                .grid(0, 3);
        Path file = Files.writeString(
                folder.resolve("clipped.osm"), clipped.xml().replaceAll("<node id=\"[1345]\".*\n", ""));
        Problem routed =
                StreetNetwork.of(file, TravelProfile.VAN, Progress.IGNORED).route(visiting(at(0, 0), at(2, 2)));
        assertThat(routed.travel().origin()).isEqualTo(TravelTimes.Origin.STREETS);
    }

    private static double metres(List<Position> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(point -> line.get(point - 1).metresTo(line.get(point)))
                .sum();
    }
}
