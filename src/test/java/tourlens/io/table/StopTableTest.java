package tourlens.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tourlens.fleet.FleetConditions;
import tourlens.method.Parameter;
import tourlens.method.Settings;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Fleet;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.RouteSummary;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;

class StopTableTest {
    private static final String TOP =
            "id,lat,lng,window_start,window_end,service\nD,48.10,11.50\nA,48.11,11.51\nB,48.12,11.52\n";

    private Tables tables;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        A,48.13,11.53                                    | duplicate of that in row 3
        C,11.53,48.13                                    | look swapped
        C,120.5,48.13                                    | look swapped
        C,4813000,1153000                                | not on the earth
        C,0,0                                            | 0, 0
        Café Süd                                         | no coordinates
        C,48.13,                                         | nothing under "lng"
        C,48.13 E,11.53                                  | not a latitude
        ,48.13,11.53                                     | Give the stop an id
        C,48,13,11,53,,,60                               | more cells than there are headings
        C,48.13,11.53,soon                               | not a time
        C,48.13,11.53,2025-02-30 09:00                   | not a time
        C,48.13,11.53,03/04/2025 09:00                   | reads two ways
        C,48.13,11.53,930                                | bare number
        C,48.13,11.53,2025-03-05 09:00,2025-03-04 10:00  | ends before it starts
        C,48.13,11.53,,,-5                               | not a length of time
        "C,48.13,11.53                                   | never closed
        """)
    void aFaultIsNamedWithItsRow(String row, String cause) {
        assertThatThrownBy(() -> tables.open(TOP + row))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("stops.csv, row 5", cause);
    }

    @ParameterizedTest
    @CsvSource({
        "08:00, 22:00, 02:00, 22, 26",
        "01:00, 22:00, 02:00, -2, 2",
        "22:00, 01:00, 02:00, 25, 26",
        "08:00, 06:00, 07:00, 6, 7",
        "08:00, 18:00, 00:00, 18, 24",
        "08:00, 9, 17, 9, 17",
        "08:00, 0930, 1700, 9.5, 17",
        "08:00, '', 12:00 PM, -Infinity, 12",
        "08:00, 01:30 +1, '', 25.5, Infinity",
        "2025-03-04 20:00, 2025-03-05, 5 Mar 2025, 24, 48",
        "13/03/2025 20:00, 13/03/2025 23:00, 02:00, 23, 26"
    })
    void aWindowIsPutOnTheRoutesClock(String departure, String start, String end, double opens, double closes) {
        Problem problem = tables.route(
                "id,lat,lng,window_start,window_end\nD,48.1,11.5," + departure + "\nA,48.2,11.5," + start + "," + end);

        assertThat(problem.stop(1).window()).isEqualTo(new TimeWindow(opens * 3600, closes * 3600));
    }

    @Test
    void whatReadsTwoWaysIsAskedAndTheAnswerIsUsed() {
        String dated = TOP + "C,48.13,11.53,03/04/2025 09:00";
        String bare = TOP + "C,48.13,11.53,930";

        assertThatExceptionOfType(AmbiguousValueException.class)
                .isThrownBy(() -> tables.open(dated))
                .satisfies(question -> assertThat(question.choices())
                        .map(choice -> tables.route(dated, question.key(), choice)
                                .provenance()
                                .date())
                        .containsExactly("2025-04-03", "2025-03-04"));
        assertThat(tables.route(bare, "times", "hhmm").stop(3).window().start()).isEqualTo(9.5 * 3600);
        assertThat(tables.route(bare, "times", "minutes").stop(3).window().start())
                .isEqualTo(930 * 60);
    }

    @Test
    void columnsThatCannotBeMatchedAreShownAndThenAssigned() {
        String table = "Monday's round\nKd,B,L,Name\n1,48.1,11.5,Depot\n2,48.2,11.6,Stop\n";

        assertThatExceptionOfType(UnmatchedColumnsException.class)
                .isThrownBy(() -> tables.open(table))
                .withMessageContaining("\"Kd\", \"B\", \"L\", \"Name\"");
        assertThat(tables.route(table, "id", "kd", "lat", "B", "lng", "L", "name", "")
                        .stop(1))
                .isEqualTo(new Stop(
                        "2", "", Position.ofLatLng(48.2, 11.6), null, 0, TimeWindow.ALWAYS, 0, Map.of("Name", "Stop")));
        assertThatThrownBy(() -> tables.open(table, "lat", "Nord")).hasMessageContaining("no column \"Nord\"");
        assertThatThrownBy(() -> tables.open(table, "height", "B")).hasMessageContaining("no field \"height\"");
    }

    @Test
    void allFaultsAreToldAtOnceAndTheFirstFewInFull() {
        String faulty = IntStream.range(0, 8)
                .mapToObj(row -> "C" + row + ",48.13,11.53,,,soon\n")
                .collect(Collectors.joining("", TOP + "E,48.1,11.5,,,5 min\n", ""));

        assertThatThrownBy(() -> tables.open(faulty))
                .hasMessageContainingAll("has 8 faults", "row 10: \"soon\"", "11 under \"service\", 12 under");
    }

    @Test
    void aTableWithoutHeadingsKeepsItsFirstRow() {
        Problem problem = tables.route(
                "Depot,stop,48.1,11.5\nA,stop,48.2,11.6\n", "id", "Column 1", "lat", "Column 3", "lng", "Column 4");

        assertThat(problem.stops()).extracting(Stop::id).containsExactly("Depot", "A");
    }

    @Test
    void twoColumnsOfOneNameAreNotGuessedBetween() {
        assertThatThrownBy(() -> tables.open("id,lat,lng,Lat\nD,48.1,11.5,47.1\n"))
                .isInstanceOf(UnmatchedColumnsException.class)
                .hasMessageContaining("could each hold lat");
    }

    @Test
    void unknownColumnsAreListedAndKept() {
        DataSet data = tables.open("id,lat,lng,windw_end,type\nD,48.1,11.5,,\nA,48.2,11.5,930,café\n");

        assertThat(data.warnings())
                .singleElement()
                .asString()
                .contains("windw_end")
                .doesNotContain("type");
        assertThat(Tables.first(data).stop(1).columns()).isEqualTo(Map.of("windw_end", "930", "type", "café"));
    }

    @Test
    void routesHaveTheirOwnDepotsZonesAndDriversAndFailAlone() {
        DataSet data = tables.open("""
            route,id,type,lat,lng,zone,sequence
            north,A,,48.2,11.5,A-1.1A,1
            south,D,,48.1,11.5,,
            north,D,Depot,48.1,11.5,,2
            south,D,,48.0,11.5,,
            north,B,,48.3,11.5,A-2.1A,3
            """);

        assertThat(data.routes().get(0)).isEqualTo(RouteSummary.of(data.load("north")));
        assertThat(data.load("north").superZones()).isEqualTo(2);
        assertThat(data.load("north").stops()).extracting(Stop::id).containsExactly("D", "A", "B");
        assertThat(data.load("north").driverRoute()).isEqualTo(Route.of(2, 1));
        assertThatThrownBy(() -> data.load("south")).hasMessageContainingAll("row 5", "duplicate");
    }

    @Test
    void aSequenceWithARepeatIsLeftOutWithAWarning() {
        Problem problem = tables.route("id,lat,lng,sequence\nD,48.1,11.5,0\nA,48.2,11.5,1\nB,48.3,11.5,1\n");

        assertThat(problem.driverRoute()).isNull();
        assertThat(problem.warnings()).singleElement().asString().contains("row 4", "used twice");
    }

    @Test
    void coordinatesMayShareACellAndHaveMinutes() {
        Problem problem = tables.route("name;GPS\nTotal;33°51'36\"S 151°12'E\nB;-33.87, 151.21\n");

        assertThat(problem.stop(0).position().y()).isCloseTo(-33.86, within(1e-9));
        assertThat(problem.stop(1).position()).isEqualTo(Position.ofLatLng(-33.87, 151.21));
    }

    @Test
    void aStopCalledTotalIsAStop() {
        assertThat(tables.route(TOP + "Total,48.13,11.53").size()).isEqualTo(4);
    }

    @Test
    void aWorkbookOfSeveralTablesAsksForTheSheet() {
        byte[] week = Tables.workbook(book -> {
            Tables.fill(book.newWorksheet("Monday"), TOP);
            Tables.fill(book.newWorksheet("Tuesday"), TOP + "C,48.13,11.53");
        });

        assertThatThrownBy(() -> tables.open(week))
                .isInstanceOf(AmbiguousValueException.class)
                .hasMessageContaining("sheet=Tuesday");
        assertThat(Tables.first(tables.open(week, "sheet", "tuesday")).size()).isEqualTo(4);
    }

    @Test
    void aFormulaGivesItsStoredValueAndNeverPassesForEmpty() {
        byte[] fresh = Tables.workbook(book -> {
            Worksheet sheet = book.newWorksheet("Stops");
            Tables.fill(sheet, TOP);
            sheet.formula(2, 5, "5*60");
        });
        byte[] workedOut = Tables.repacked(fresh, (name, part) -> new String(part, StandardCharsets.UTF_8)
                .replace("</f>", "</f><v>300</v>")
                .getBytes(StandardCharsets.UTF_8));

        assertThatThrownBy(() -> tables.open(fresh)).hasMessageContainingAll("row 3", "=5*60");
        assertThat(Tables.first(tables.open(workedOut)).stop(1).service()).isEqualTo(300);
    }

    @Test
    void gpxNeverTakesInAnotherFile() {
        Path other = tables.file("other.txt", "Elsewhere".getBytes(StandardCharsets.UTF_8));
        String gpx = "<!DOCTYPE gpx [<!ENTITY other SYSTEM '" + other.toUri()
                + "'>]><gpx><wpt lat='1' lon='2'><name>&other;</name></wpt></gpx>";

        assertThatThrownBy(() -> tables.open(gpx))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("XML is damaged");
    }

    @Test
    void demandsMakeAFleetOnceACapacityIsSet() {
        Problem problem = tables.route("id,lat,lng,Weight (kg)\nD,48.1,11.5,\nA,48.2,11.5,6\nB,48.3,11.5,7.5\n");
        Parameter.Range capacity =
                (Parameter.Range) FleetConditions.parameters(problem).get(0);

        assertThat(problem.fleet()).isNull();
        assertThat(problem.stops()).extracting(Stop::demand).containsExactly(0.0, 6.0, 7.5);
        assertThat(FleetConditions.apply(problem, Settings.DEFAULTS.with(capacity, 10))
                        .fleet())
                .isEqualTo(new Fleet(10, Fleet.UNLIMITED));
    }
}
