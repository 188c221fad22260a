package tourlens.io.tsplib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tourlens.Damage;
import tourlens.io.Inputs;
import tourlens.measure.Faults;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Fleet;
import tourlens.model.Load;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Stop;
import tourlens.model.Vehicle;

class FleetSectionsTest {
    /** The depots are not the first nodes, so that every reference to a node has to be translated. */
    private static final String RICH = """
        TYPE: MDVRP
        DIMENSION: 4
        VEHICLES: 2
        VEHICLES_MAX_DURATION: 450
        EDGE_WEIGHT_TYPE: EUC_2D
        NODE_COORD_SECTION
        1 0 0
        2 3 4
        3 6 8
        4 9 12
        DEMAND_SECTION
        1 5 1
        2 6 0
        3 0 0
        4 0 0
        BACKHAUL_SECTION
        1 0 0
        2 2 3
        3 0 0
        4 0 0
        PRIZE_SECTION
        1 0
        2 40
        3 0
        4 0
        RELEASE_TIME_SECTION
        1 12
        2 0
        3 0
        4 0
        CAPACITY_SECTION
        1 10 4
        2 20 8
        VEHICLES_DEPOT_SECTION
        1 4
        2 3
        VEHICLES_RELOAD_DEPOT_SECTION
        1
        2 3 4
        VEHICLES_MAX_RELOADS: 2
        VEHICLES_FIXED_COST_SECTION
        1 100
        2 250
        VEHICLES_ALLOWED_CLIENTS_SECTION
        1 2
        2 1 2
        DEPOT_SECTION
        3
        4
        EOF
        """;

    @Test
    void readsEachVehicle() {
        Problem problem = parse(RICH);

        assertThat(problem.stops()).extracting(Stop::id).containsExactly("3", "1", "2", "4");
        assertThat(problem.customers()).containsExactly(1, 2);
        assertThat(problem.vehicle(0))
                .isEqualTo(Vehicle.named("1")
                        .withStart(3)
                        .withEnd(3)
                        .withCapacity(Load.of(10, 4))
                        .withLimits(Vehicle.Limits.NONE.withDuration(450))
                        .withCosts(new Vehicle.Costs(100, 0, 1)));
        assertThat(problem.vehicle(1).reloads()).isEqualTo(new Vehicle.Reloads(List.of(0, 3), 2));
        assertThat(problem.mayServe(problem.vehicle(0), 1)).isFalse();
        assertThat(problem.mayServe(problem.vehicle(0), 2)).isTrue();
        assertThat(problem.mayServe(problem.vehicle(1), 1)).isTrue();
    }

    @Test
    void readsEachCustomer() {
        Problem problem = parse(RICH);

        assertThat(problem.stop(1).delivery()).isEqualTo(Load.of(5, 1));
        assertThat(problem.stop(1).rules().release()).isEqualTo(12);
        assertThat(problem.stop(1).rules().isOptional()).isFalse();
        assertThat(problem.stop(2).rules().penalty()).isEqualTo(40);
        assertThat(problem.stop(2).rules().pickup()).isEqualTo(Load.of(2, 3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        MDVRP                | TSP                              | line 4: VEHICLES_MAX_DURATION needs a fleet
        MDVRP                | VRPB                             | line 1: TYPE "VRPB" is not supported
        PRIZE_SECTION        | MUTUALLY_EXCLUSIVE_GROUP_SECTION | "MUTUALLY_EXCLUSIVE_GROUP_SECTION" is not supported
        VEHICLES_MAX_RELOADS | VEHICLES_MAX_OVERTIME            | "VEHICLES_MAX_OVERTIME" is not supported
        BACKHAUL             | LINEHAUL                         | both give the deliveries
        VEHICLES: 2          | COMMENT                          | VEHICLES is missing
        VEHICLES: 2          | VEHICLES: 3                      | line 31: CAPACITY_SECTION has 2 vehicles and VEHICLES is 3
        VEHICLES: 2          | VEHICLES: 1e9                    | more than the limit of 4000
        2 3 4/VEHICLES_MAX   | 2 3 1/VEHICLES_MAX               | line 39: node 1 is no depot
        2 1 2/DEPOT          | 2 1 9/DEPOT                      | line 46: there is no node 9
        2 6 0                | 2 6                              | line 13: a line of DEMAND_SECTION needs 3 numbers
        """)
    void namesThePlaceAndTheCauseOfAFault(String good, String bad, String message) {
        assertThatThrownBy(() -> parse(RICH.replace(good.replace('/', '\n'), bad.replace('/', '\n'))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("rich.vrp, line ", message);
    }

    @Property(tries = 1000, seed = "4")
    void damageEndsInAMessageOrInAProblemThatCanBeJudged(@ForAll long seed) {
        try {
            Problem problem = parse(Damage.to(RICH, new Random(seed)));
            Plan plan = Plan.of(Route.of(problem.customers().toArray()));
            assertThat(Faults.of(problem, plan, true)).noneMatch(fault -> fault.startsWith("Not served"));
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith("rich.vrp, line ");
        }
    }

    @Test
    void skipsACommentInsideASection() {
        assertThat(open("comment-line").stops()).isEqualTo(open("rounding").stops());
        assertThat(open("comment-line").fleet()).isEqualTo(new Fleet(10, Fleet.UNLIMITED));
    }

    @Test
    void theFormatMayFollowItsWeights() {
        Problem problem = open("format-keyword-after-section");

        assertThat(problem.matrix().between(0, 2)).isEqualTo(9);
        assertThat(problem.matrix().between(2, 1)).isEqualTo(8);
    }

    @Test
    void exactDistancesAreNeverRounded() {
        assertThat(open("exact-2d").matrix().between(0, 1)).isEqualTo(Math.sqrt(2));
        assertThat(parse(TsplibFormatTest.PLANE.replace("EUC_2D", "EXACT_2D"))
                        .matrix()
                        .between(0, 1))
                .isBetween(25.4, 25.5);
    }

    @Test
    void distanceLimitsARouteAndCountsServiceWhereThereAreNoWindows() {
        String withService = TsplibFormatTest.PLANE
                .replace("TSP (a remark)", "CVRP\nCAPACITY : 9\nDISTANCE : 50\nSERVICE_TIME : 4")
                .replace("EOF", "DEMAND_SECTION\n1 0\n2 3\n3 4");

        assertThat(open("distance-limit").vehicle(0).limits()).isEqualTo(Vehicle.Limits.NONE.withDistance(50));
        assertThat(parse(withService).vehicle(0).limits()).isEqualTo(Vehicle.Limits.NONE.withDuration(50));
    }

    @Test
    void aTriangleMayLackTheDiagonalThatItAnnounces() {
        Problem problem = open("eilon-no-diagonal");

        assertThat(problem.matrix().between(0, 1)).isEqualTo(4);
        assertThat(problem.matrix().between(2, 3)).isEqualTo(9);
        assertThat(problem.warnings()).singleElement().asString().contains("no diagonal");
    }

    private static Problem parse(String text) {
        return new Instance(Contents.read(new Cursor(Path.of("rich.vrp"), text))).problem();
    }

    private static Problem open(String name) {
        DataSet data = Inputs.open(Path.of("src/test/resources/tourlens/cases", name + ".vrp"));
        return data.load(data.routes().get(0).id());
    }
}
