package tourlens.io.table;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.io.file.ReadOptions;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelTimes;

class TravelTableTest {
    private static final String STOPS = "id\nD\n007\nB\n";
    private static final String SQUARE = ",D,007,B\nD,0,90,300\n007,120,0,1500\nB,330,600,0\n";
    private static final String LONG =
            "from,to,seconds\nD,007,90\nD,B,300\n007,D,120\n007,B,1500\nB,D,330\nB,007,600\n";

    private Tables tables;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    static Stream<byte[]> ways() {
        Stream<String> texts = Stream.of(
                SQUARE,
                LONG,
                SQUARE.substring(1),
                "B,D,007\nD,300,0,90\n007,1500,120,0\nB,0,330,600\n",
                "B,007,from,D\n300,90,D,0\n1500,0,007,120\n0,600,B,330\n1800,690,Total,450\n",
                "id,D,007,B,Note\nD,0,90,300,\n007,120,0,1500,ring twice\nB,330,600,0,\n",
                "id,D,007,B\nD,0,90,300,\n007,120,0,1500,ring twice\nB,330,600,0,\n",
                "id,Name,D,007,B\nD,Depot,0,90,300\n007,Café,120,0,1500\nB,Bar,330,600,0\n",
                "minutes,,D,007,B\nDepot,D,0,1.5,5\nCafé,007,2,0,25\nBar,B,5.5,10,0\n",
                SQUARE.replace("B,330", ",D,007,B\nB,330"),
                "Driving times\n,to,to,to\n" + SQUARE + "Total,450,690,1800\n",
                SQUARE.replace("007", "7").replace("B", "b"),
                "minutes;B;D;007\n007;25;2;-\nD;5;-;1,5\nB;-;5,5;10\n",
                LONG.replace("from,to,seconds", "Origin ID,Destination,Travel time")
                        .replace("1500", "0:25:00"),
                "from,to,time\n,,min\nD,007,1.5\nD,B,5\n007,D,2\n007,B,25\nB,D,5.5\nB,007,10\nTotal,,49\n",
                LONG.replace(',', ';').replace("1500", "1.500,0"));
        return Stream.concat(
                texts.map(text -> text.getBytes(UTF_8)),
                Stream.of(("\uFEFF" + SQUARE.replace(',', '\t')).getBytes(UTF_16LE), Tables.workbook(book -> {
                    Tables.fill(book.newWorksheet("Stops"), "id,lat,lng\nD,1,2");
                    Tables.fill(book.newWorksheet("Times"), SQUARE);
                })));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void everyLayoutGivesTheSameTimes(byte[] travel) {
        Problem problem = Tables.first(tables.withTravel(STOPS, travel));

        assertThat(IntStream.range(0, 9)
                        .mapToDouble(cell -> problem.matrix().between(cell / 3, cell % 3))
                        .toArray())
                .containsExactly(0, 90, 300, 120, 0, 1500, 330, 600, 0);
        assertThat(problem.surface()).isEqualTo(Surface.NONE);
        assertThat(problem.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        D,B,300          | D,B,-300       | row 3: "-300"
        D,B,300          | D,B,3,5        | row 3: it has more cells
        D,B,300          | D,007,95       | row 3: the leg from D to 007 takes 95 s here and 90 s in row 2
        D,B,300          | 'D,B,"1,300"'  | row 3: 1,300 reads two ways
        (?m)^(D,B).*$    | ',B,5'         | row 3: the leg lacks
        (?m)^[DB],[DB].* | ''             | no time from D to B, nor back
        B                | C              | no times for stop "B"
        """)
    void aFaultIsNamed(String pattern, String replacement, String message) {
        byte[] travel = LONG.replaceAll(pattern, replacement).getBytes(UTF_8);

        assertThatThrownBy(() -> Tables.first(tables.withTravel(STOPS, travel)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("travel.csv", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1500  | soon    | row 3: "soon" in column 4 is not a travel time
            1500  | 15,5    | row 3: it has more times
            B,330 | C,330   | row 4: "C" heads this row but no column
            B,330 | D,330   | row 4: "D" heads an earlier row too
            """)
    void aSquareTablesFaultIsNamed(String good, String bad, String message) {
        assertThatThrownBy(
                        () -> tables.withTravel(STOPS, SQUARE.replace(good, bad).getBytes(UTF_8)))
                .hasMessageContainingAll("travel.csv", message);
    }

    @Test
    void smallTimesAreNotTakenForIdsAndAColumnOfTextIsNamed() {
        DataSet data =
                tables.withTravel("id\n0\n1\n2\n", "0,1,2,id,Note\n0,1,2,0,\n1,0,1,1,gate\n2,2,0,2,\n".getBytes(UTF_8));

        assertThat(Tables.first(data).matrix().between(1, 2)).isEqualTo(1);
        assertThat(Tables.first(data).matrix().between(2, 1)).isEqualTo(2);
        assertThat(data.warnings()).singleElement().asString().contains("not used: \"Note\"");
    }

    @Test
    void theWayBackStandsInForAMissingTripWithAWarning() {
        DataSet data =
                tables.withTravel(STOPS, LONG.replace("D,B,300", "D,B,n/a").getBytes(UTF_8));

        assertThat(Tables.first(data).matrix().between(0, 2)).isEqualTo(330);
        assertThat(Tables.first(data).warnings()).singleElement().asString().contains("from D to B");
        assertThat(data.warnings()).singleElement().asString().contains("row 3 has no travel time");
    }

    @Test
    void timesAreLinearBetweenDeparturesAndNoLaterStartArrivesEarlier() {
        DataSet data = tables.withTravel("id\nD\nA\n", """
            from,to,depart,seconds
            D,A,08:00,600
            D,A,36000,1200
            A,D,0,1000
            A,D,100,200
            """.getBytes(UTF_8));
        Problem problem = Tables.first(data);

        assertThat(DoubleStream.of(0, 9 * 3600, 80_000)
                        .map(time -> problem.travel().between(0, 1, time))
                        .toArray())
                .containsExactly(600, 900, 1200);
        assertThat(problem.travel().between(1, 0, 100)).isEqualTo(900);
        assertThat(problem.departure()).isZero();
        assertThat(data.warnings()).singleElement().asString().contains("row 5", "raised");
    }

    @Test
    void distancesMayStandBesideTimesThatVary() {
        Problem problem = Tables.first(tables.withTravel("id\nD\nA\n", """
            from,to,depart,minutes,Distance (miles)
            D,A,07:00,10,2
            D,A,09:00,20,2
            A,D,07:00,12,3
            """.getBytes(UTF_8)));

        assertThat(problem.travel().between(0, 1, 8 * 3600)).isEqualTo(900);
        assertThat(List.of(problem.distance(0, 1), problem.distance(1, 0))).containsExactly(3218.688, 4828.032);
        assertThat(problem.distanceOrigin()).contains(TravelTimes.Origin.GIVEN);
    }

    @Test
    void anIdThatLooksLikeAUnitIsAStop() {
        Problem problem =
                Tables.first(tables.withTravel("id\nS\nH\n", "from,to,seconds\nS,H,5\nH,S,6\n".getBytes(UTF_8)));

        assertThat(problem.stops()).extracting(Stop::id).containsExactly("S", "H");
    }

    @Test
    void theBeijingDaysOpen() {
        DataSet days = Inputs.open(
                PublicData.path("traffic/test-20.csv"),
                new ReadOptions(PublicData.path("traffic/travel.csv"), Map.of(), Progress.IGNORED));

        assertThat(days.warnings()).isEmpty();
        assertThat(days.routes()).hasSizeGreaterThan(1).allSatisfy(day -> {
            assertThat(day.stops()).isEqualTo(20);
            assertThat(days.load(day.id()).travel().variesWithTime()).isTrue();
        });
    }
}
