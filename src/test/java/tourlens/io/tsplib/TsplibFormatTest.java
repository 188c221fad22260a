package tourlens.io.tsplib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tourlens.PublicData;
import tourlens.bench.TsplibInstance;
import tourlens.io.Inputs;
import tourlens.io.plans.PlanReader;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Fleet;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

class TsplibFormatTest {
    static final String PLANE = """
        NAME : three.tsp
        TYPE : TSP (a remark)
        DIMENSION : 3
        EDGE_WEIGHT_TYPE : EUC_2D
        NODE_COORD_SECTION
        1 0 0
        2 1.5e1 20.6
        3 -3 4
        EOF
        """;
    static final String FLEET = """
        NAME: vans
        TYPE: VRPTW
        DIMENSION: 3
        VEHICLES: 2
        CAPACITY: 30
        EDGE_WEIGHT_TYPE: EXPLICIT
        EDGE_WEIGHT_FORMAT: FULL_MATRIX
        EDGE_WEIGHT_SECTION
        9999 1 2
        3 9999 4
        5 6 9999
        DEMAND_SECTION
        1 10
        2 0
        3 25
        SERVICE_TIME_SECTION
        1 7
        2 0
        3 8
        TIME_WINDOW_SECTION
        1 10 20
        2 5 100
        3 30 40
        DEPOT_SECTION
        2
        -1
        EOF
        """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "EUC_2D, 15 20.6, 25", "CEIL_2D, 15 20.6, 26", "MAN_2D, 15 -20.6, 36", "MAX_2D, 15 -20.6, 21",
                "ATT, 15 20.6, 9",
        "EUC_3D, 2 3 6, 7", "MAN_3D, 2 3 6, 11", "MAX_3D, 2 3 -6, 6", "GEO, 0 -1.30, 167", "EUC_2D, 2.5 0, 3"
    })
    void computesEachTypeOfWeight(String type, String second, double expected) throws IOException {
        Problem problem = read("DIMENSION: 2\nEDGE_WEIGHT_TYPE: " + type + "\nNODE_COORD_SECTION\n1 "
                + second.replaceAll("\\S+", "0") + "\n2 " + second);
        assertThat(problem.matrix().between(0, 1)).isEqualTo(expected);
        assertThat(problem.matrix().between(1, 0)).isEqualTo(expected);
    }

    @Test
    void geographicNodesLieOnTheEarth() throws IOException {
        Problem problem = read(PLANE.replace("EUC_2D", "GEO").replace("-3 4", "-3.30 4.45"));
        assertThat(problem.surface()).isEqualTo(Surface.EARTH);
        assertThat(problem.stop(2).position().metresTo(Position.ofLatLng(-3.5, 4.75)))
                .isLessThan(0.01);
    }

    @Test
    void aFleetsDepotMovesToTheFrontWithItsRowAndColumn() throws IOException {
        Problem problem = read(FLEET);
        assertThat(problem.stops()).extracting(Stop::id).containsExactly("2", "1", "3");
        assertThat(problem.stops()).extracting(Stop::demand).containsExactly(0.0, 10.0, 25.0);
        assertThat(problem.stops()).extracting(Stop::service).containsExactly(0.0, 7.0, 8.0);
        assertThat(problem.stop(1).window()).isEqualTo(new TimeWindow(10, 20));
        assertThat(problem.matrix().between(0, 1)).isEqualTo(3);
        assertThat(problem.matrix().between(2, 0)).isEqualTo(6);
        assertThat(problem.matrix().between(1, 1)).isZero();
        assertThat(problem.departure()).isEqualTo(5);
        assertThat(problem.fleet()).isEqualTo(new Fleet(30, 2));
        assertThat(problem.surface()).isEqualTo(Surface.NONE);
    }

    @Test
    void aFleetsDistancesAreNotRounded() throws IOException {
        Problem problem = read(PLANE.replace("TSP (a remark)", "CVRP\nCAPACITY : 9\nSERVICE_TIME : 4")
                .replace("EOF", "DEMAND_SECTION\n1 0\n2 3\n3 4"));
        assertThat(problem.matrix().between(0, 1)).isCloseTo(Math.hypot(15, 20.6), within(1e-12));
        assertThat(problem.stops()).extracting(Stop::service).containsExactly(0.0, 4.0, 4.0);
        assertThat(problem.fleet()).isEqualTo(new Fleet(9, Fleet.UNLIMITED));
    }

    @Test
    void readsTheSameHoweverItWasSaved() throws IOException {
        for (String clean : List.of(PLANE, FLEET)) {
            String untidy = "\uFEFF\r\n"
                    + clean.toLowerCase(Locale.ROOT)
                            .replace("section", "section:")
                            .replace("eof", "")
                            .replace(" ", "\t\u00A0")
                            .replace("\n", " \r\n\r\n ");
            assertThat(read(untidy)).usingRecursiveComparison().isEqualTo(read(clean));
        }
    }

    @Test
    void nodesMayCountFromZeroInAnyOrder() throws IOException {
        Problem problem = read(PLANE.replace("3 -3 4", "0 -3 4"));
        assertThat(problem.id()).isEqualTo("three");
        assertThat(problem.stops()).extracting(Stop::id).containsExactly("0", "1", "2");
        assertThat(problem.stop(0).position()).isEqualTo(new Position(-3, 4));
    }

    @Test
    void warnsOfWhatItIgnores() throws IOException {
        assertThat(read("COLOUR : red\nCAPACITY : 5\n" + PLANE + "more").warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("Line 1", "COLOUR"),
                        second -> assertThat(second).contains("after EOF"),
                        third -> assertThat(third).contains("CAPACITY"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        TSP (a remark) | SOP                 | line 2: TYPE "SOP" is not supported
        TSP (a remark) | TOUR                | line 2: this is a TOUR
        EUC_2D         | XRAY1               | line 4: EDGE_WEIGHT_TYPE "XRAY1" is not supported
        EUC_2D         | EXPLICIT            | EDGE_WEIGHT_SECTION is missing
        EOF            | FIXED_EDGES_SECTION | line 9: "FIXED_EDGES_SECTION" is not supported
        EOF            | DIMENSION : 3       | line 9: DIMENSION is already on line 3
        DIMENSION : 3  | DIMENSION : 4       | line 5: NODE_COORD_SECTION has 3 nodes and DIMENSION is 4; node 4 is missing
        DIMENSION : 3  | DIMENSION : 85900   | line 3: 85900 stops are more than the limit
        DIMENSION : 3  | COMMENT             | line 5: DIMENSION is missing
        DIMENSION : 3  | DIMENSION : 2       | line 8: a node's number must be
        3 -3 4         | 2 -3 4              | line 8: node 2 is already on line 7
        3 -3 4         | 3 -3                | line 8: a line of NODE_COORD_SECTION needs 3 numbers
        20.6           | 20,6                | line 7: "20,6" is not a number
        20.6           | NaN                 | line 7: "NaN" is not a number
        20.6           | 1e99                | line 7: "1e99" is too large
        """)
    void namesTheFaultsOfATourInstance(String good, String bad, String message) {
        assertRefused(PLANE.replace(good, bad), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        FULL_MATRIX  | UPPER_ROW     | line 10: there are more weights than UPPER_ROW has
        FULL_MATRIX  | SPARSE        | line 7: EDGE_WEIGHT_FORMAT "SPARSE" is not supported
        EXPLICIT     | EUC_2D        | line 6: EUC_2D computes the weights
        5 6 9999     | 5 6           | line 11: the weights end in row 3 of 3
        5 6 9999     | 5 -6 0        | line 11: the weight "-6" is negative
        VEHICLES: 2  | DISTANCE: -20 | line 4: DISTANCE cannot be negative
        VEHICLES: 2  | VEHICLES: 0   | line 4: VEHICLES must be a whole number
        CAPACITY: 30 | COMMENT       | CAPACITY is missing
        3 25         | 3 -25         | line 15: a value in DEMAND_SECTION cannot be negative
        3 25         | 0 25          | SERVICE_TIME_SECTION numbers the nodes unlike
        3 30 40      | 3 40 30       | line 23: the window ends before it starts
        -1           | 2             | line 26: node 2 is a depot already
        """)
    void namesTheFaultsOfAFleetInstance(String good, String bad, String message) {
        assertRefused(FLEET.replace(good, bad), message);
    }

    @Test
    void publishedToursHaveTheirPublishedLengths() throws IOException {
        int checked = 0;
        for (TsplibInstance instance : TsplibInstance.all()) {
            Problem problem = instance.load();
            assertThat(problem.size()).isEqualTo(instance.nodes());
            assertThat(problem.warnings()).isEmpty();
            Path tour = instance.file().resolveSibling(instance.name() + ".opt.tour");
            if (Files.exists(tour)) {
                assertThat(Schedule.of(problem, PlanReader.read(tour, problem)).travel())
                        .as(instance.name())
                        .isEqualTo(instance.optimum());
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"C101.vrp", "R101.vrp", "RC208.vrp", "R1_2_1.vrp", "ORTEC-VRPTW-ASYM-cc05bba4-d1-n200-k15.txt"})
    void publishedFleetPlansAreFeasibleAtTheirPublishedCosts(String name) throws IOException {
        Path file = PublicData.path("vrptw/vrplib/" + name);
        Path solution = file.resolveSibling(name.replaceFirst("\\w+$", "sol"));
        Problem exact = only(file);
        Problem problem = exact.withTravel(TravelMatrix.of(
                exact.size(),
                TravelTimes.Origin.GIVEN,
                (from, to) -> Math.floor(10 * exact.matrix().between(from, to)) / 10));
        Schedule schedule = Schedule.of(problem, PlanReader.read(solution, problem));

        double published = Double.parseDouble(Files.readString(solution).split("Cost", 2)[1]);
        assertThat(schedule.travel()).isCloseTo(published, within(1e-6));
        assertThat(schedule.late()).isZero();
        assertThat(schedule.trips())
                .allMatch(trip ->
                        trip.load() > 0 && trip.load() <= problem.fleet().capacity());
    }

    private void assertRefused(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("instance.txt, line ", message);
    }

    private Problem read(String text) throws IOException {
        return only(Files.writeString(folder.resolve("instance.txt"), text));
    }

    private static Problem only(Path file) {
        DataSet data = Inputs.open(file);
        return data.load(data.routes().get(0).id());
    }
}
