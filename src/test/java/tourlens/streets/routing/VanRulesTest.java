package tourlens.streets.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tourlens.streets.TinyTown.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tourlens.TemporaryHome;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.streets.TinyTown;

/** Turn restrictions, access and the choice of a stop's street, on networks of a few blocks of 110 m. */
@ExtendWith(TemporaryHome.class)
class VanRulesTest {
    private static final String STREET = "highway=residential";

    @TempDir
    Path folder;

    private Problem routed(TinyTown town, TravelProfile profile, Map<Position, String> names, Position... stops)
            throws IOException {
        Path file = town.writeTo(Files.createTempFile(folder, "town", ".osm"));
        return StreetNetwork.of(file, profile, Progress.IGNORED).route(ReferenceRouter.visiting(List.of(stops)), names);
    }

    private Problem byVan(TinyTown town, Position... stops) throws IOException {
        return routed(town, TravelProfile.VAN, Map.of(), stops);
    }

    /** A crossing at 0,0 with the ways 1 from the south, 2 to the west and 3 to the north. */
    private static TinyTown crossing() {
        return new TinyTown()
                .way(STREET, at(0, -2), at(0, 0))
                .way(STREET, at(0, 0), at(-2, 0))
                .way(STREET, at(0, 0), at(0, 1));
    }

    @Test
    void aBannedTurnCostsTheDetourAndTheTurningRound() throws IOException {
        Problem free = byVan(crossing(), at(0, -1), at(-1, 0));
        Problem banned = byVan(crossing().restriction("no_left_turn", 1, at(0, 0), 2), at(0, -1), at(-1, 0));
        double extraMetres = banned.distance(0, 1) - free.distance(0, 1);
        assertThat(extraMetres).isCloseTo(222, within(2.0));
        assertThat(banned.matrix().between(0, 1) - free.matrix().between(0, 1))
                .isCloseTo(extraMetres / (30 / 3.6) + 30, within(0.5));
        assertThat(banned.matrix().between(1, 0)).isCloseTo(free.matrix().between(1, 0), within(0.01));
        assertThat(banned.roads().between(0, 1)).anyMatch(point -> point.metresTo(at(0, 1)) < 1);
    }

    @Test
    void aBannedTurnAlsoHoldsOnTheWayToTheDepot() throws IOException {
        Problem banned = byVan(crossing().restriction("no_left_turn", 1, at(0, 0), 2), at(-1, 0), at(0, -1));
        assertThat(banned.distance(1, 0) - banned.distance(0, 1)).isCloseTo(222, within(2.0));
    }

    @Test
    void aWalkerIgnoresTurnRestrictionsAndTakesFootways() throws IOException {
        TinyTown town =
                crossing().restriction("no_left_turn", 1, at(0, 0), 2).way("highway=footway", at(-2, 0), at(0, 1));
        Problem walked = routed(town, TravelProfile.FOOT, Map.of(), at(0, -1), at(-1, 0), at(-2, 0), at(0, 1));
        assertThat(walked.distance(0, 1)).isCloseTo(221, within(2.0));
        assertThat(walked.matrix().between(0, 1)).isCloseTo(221 / (5 / 3.6), within(2.0));
        assertThat(walked.distance(2, 3)).isCloseTo(246, within(2.0));
    }

    @Test
    void aBicycleTakesACyclewayThatAVanCannot() throws IOException {
        TinyTown town = crossing().way("highway=cycleway", at(-2, 0), at(0, -2));
        assertThat(routed(town, TravelProfile.BIKE, Map.of(), at(-2, 0), at(0, -2))
                        .distance(0, 1))
                .isCloseTo(312, within(2.0));
        assertThat(byVan(town, at(-2, 0), at(0, -2)).distance(0, 1)).isCloseTo(441, within(2.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"motor_vehicle=delivery", "access=destination", "vehicle=customers"})
    void aLocalStreetIsOpenOnlyToLegsThatStartOrEndInIt(String access) throws IOException {
        TinyTown town = new TinyTown()
                .way(STREET, at(-1, 0), at(0, 0), at(0, 3), at(2, 3), at(2, 0), at(3, 0))
                .way(STREET + ";" + access, at(0, 0), at(1, 0), at(2, 0))
                .way(STREET, at(1, 0), at(1, -1));
        Problem routed = byVan(town, at(-1, 0), at(3, 0), at(0.5, 0), at(1, -1));
        assertThat(routed.warnings()).isEmpty();
        assertThat(List.of(routed.distance(0, 1), routed.distance(1, 0))).allMatch(metres -> metres > 1000);
        assertThat(List.of(routed.distance(0, 2), routed.distance(2, 1), routed.distance(1, 3), routed.distance(3, 0)))
                .allMatch(metres -> metres < 340);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "highway=motorway",
                "highway=primary;tunnel=yes",
                "highway=primary;bridge=viaduct",
                "highway=trunk;motorroad=yes"
            })
    void aStopNeverJoinsARoadThatOnlyPassesBy(String tags) throws IOException {
        TinyTown town = new TinyTown()
                .way(STREET, at(-5, 0.3), at(-5, 0), at(0, 0), at(5, 0), at(5, 0.3))
                .way(tags, at(-5, 0.3), at(5, 0.3));
        assertThat(byVan(town, at(0, 0), at(1, 0.28)).distance(0, 1)).isCloseTo(110 + 31, within(2.0));
    }

    @Test
    void aStopJoinsTheStreetOfItsAddressRatherThanTheLaneBehindIt() throws IOException {
        TinyTown town = new TinyTown()
                .way(STREET + ";name=High Street", at(0, 0), at(4, 0))
                .way(STREET + ";name=Back Lane", at(4, 0), at(4, 0.4), at(0, 0.4));
        Position house = at(1, 0.3);
        assertThat(byVan(town, at(0, 0), house).distance(0, 1)).isGreaterThan(800);
        assertThat(routed(town, TravelProfile.VAN, Map.of(house, "High St."), at(0, 0), house)
                        .distance(0, 1))
                .isCloseTo(110 + 33, within(2.0));
    }

    /** Blocks of 20 to 110 m, so that driving round one is sometimes quicker than a U-turn, and sometimes not. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.5, 1})
    void agreesWithGraphHopperAmongRandomRestrictions(double block) throws IOException {
        Random random = new Random(3);
        int size = 12;
        BiFunction<Integer, Integer, Position> corner = (column, row) -> at(
                block * (column + 0.2 * Math.sin(7.0 * row * column)),
                block * (row + 0.2 * Math.cos(3.0 * column * row)));
        TinyTown town = new TinyTown();
        for (int cell = 0; cell < size * size; cell++) {
            int column = cell % size;
            int row = cell / size;
            town.way(
                    STREET + (row % 3 == 1 ? ";oneway=yes" : ""),
                    corner.apply(column, row),
                    corner.apply(column + 1, row));
            town.way(STREET, corner.apply(column, row), corner.apply(column, row + 1));
        }
        for (int restriction = 0; restriction < 8; restriction++) {
            int cell = size + 1 + random.nextInt(size * (size - 2));
            int fromSouth = 2 * (cell - size) + 2;
            town.restriction("no_right_turn", fromSouth, corner.apply(cell % size, cell / size), 2 * cell + 1);
            town.restriction("no_straight_on", fromSouth, corner.apply(cell % size, cell / size), 2 * cell + 2);
        }
        town.relation("type=restriction;restriction=no_straight_on", "way from 59", "way via 61", "way to 63");
        List<Position> places = Stream.generate(
                        () -> at(block * (1 + 9 * random.nextDouble()), block * (1 + 9 * random.nextDouble())))
                .limit(25)
                .toList();
        StreetNetwork network =
                StreetNetwork.of(town.writeTo(folder.resolve("grid.osm")), TravelProfile.VAN, Progress.IGNORED);
        Problem routed = network.route(ReferenceRouter.visiting(places));
        ReferenceRouter router = new ReferenceRouter(network);
        for (int leg = 0; leg < 25 * 25; leg++) {
            if (leg / 25 != leg % 25) {
                assertThat(routed.matrix().between(leg / 25, leg % 25))
                        .isCloseTo(
                                router.between(places.get(leg / 25), places.get(leg % 25))
                                        .orElseThrow()
                                        .seconds(),
                                within(0.2));
            }
        }
    }
}
