package tourlens.io.solomon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.io.Inputs;
import tourlens.io.file.Limits;
import tourlens.model.BadInputException;
import tourlens.model.Fleet;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;

class SolomonFormatTest {
    private static final Path FILE = Path.of("small.txt");
    private static final String HEAD = """
        Small

        VEHICLE
        NUMBER     CAPACITY
          2         30

        CUSTOMER
        CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE TIME

        """;
    private static final String SMALL = HEAD + """
        0 0 0 0 5 100 0
        1 3 4 7 10 20 2
        2 1 1 8 30 40 3
        """;

    private static Problem parse(String text) {
        return new SolomonFile(FILE, text).read();
    }

    @Test
    void readsTheFleetTheDepartureAndUnroundedDistances() {
        Problem problem = parse(SMALL);
        assertThat(problem.id()).isEqualTo("Small");
        assertThat(problem.fleet()).isEqualTo(new Fleet(30, 2));
        assertThat(problem.departure()).isEqualTo(5);
        assertThat(problem.matrix().between(2, 0)).isEqualTo(Math.sqrt(2));
        assertThat(problem.warnings()).isEmpty();
    }

    @Test
    void aFileWithoutANameTakesItsOwn() {
        assertThat(parse(SMALL.replace("Small", "")).id()).isEqualTo("small");
    }

    @Test
    void aFileSavedByWindowsReadsLikeACleanOne(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("any.dat"), SMALL.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(Inputs.open(file).load("Small").stops())
                .isEqualTo(parse(SMALL).stops());
    }

    @Test
    void faultsNameTheLineAndTheCause() {
        refuses(SMALL.replace("7 10 20 2", "7 10 20"), "line 11", "needs 7 numbers");
        refuses(SMALL.replace("7 10 20", "7 20 10"), "line 11", "before the ready time");
        refuses(SMALL.replace("4 7", "4 -7"), "line 11", "demand cannot be negative");
        refuses(SMALL.replace("3 4", "3,5 4"), "line 11", "decimal point");
        refuses(SMALL.replace("3 4", "NaN 4"), "line 11", "not a number");
        refuses(SMALL.replace("3 4", "1e99 4"), "line 11", "too large");
        refuses(SMALL.replace("2 1 1", "1 1 1"), "line 12", "already on line 11");
        refuses(SMALL.replace("2         30", "2 0"), "line 5", "capacity");
        refuses(SMALL.replace("2         30", ""), "line 7", "must come before");
        refuses(HEAD + "1 3 4 7 10 20 2\n0 0 0 0 5 100 0", "line 11", "must be the first row");
        refuses(HEAD, "line 8", "ends before the depot");
    }

    @Test
    void tooManyCustomersAreRefusedBeforeTheirMatrixIsBuilt() {
        String rows = IntStream.rangeClosed(0, Limits.STOPS_PER_ROUTE)
                .mapToObj(number -> number + " 0 0 0 0 9 0\n")
                .collect(Collectors.joining());
        refuses(HEAD + rows, "line 4010", "limit");
    }

    @Property(tries = 100, seed = "1")
    void whatIsWrittenIsReadWhateverTheSpacing(@ForAll long seed, @ForAll @IntRange(min = 2, max = 30) int size) {
        Random random = new Random(seed);
        List<Stop> stops = new ArrayList<>();
        StringBuilder text = new StringBuilder(random.nextBoolean() ? HEAD : HEAD.toLowerCase(Locale.ROOT));
        for (int number = 0; number < size; number++) {
            double[] cells = random.doubles(6, 0, 1000).toArray();
            stops.add(Stop.at(String.valueOf(number), new Position(cells[0], -cells[1]))
                    .withDemand(cells[2])
                    .withWindow(new TimeWindow(cells[3], cells[3] + cells[4]))
                    .withService(cells[5]));
            DoubleStream.of(number, cells[0], -cells[1], cells[2], cells[3], cells[3] + cells[4], cells[5])
                    .forEach(cell ->
                            text.append(random.nextBoolean() ? "\t" : "   ").append(cell));
            text.append(random.nextBoolean() ? "\n" : " \n\n");
        }
        assertThat(parse(text.toString()).stops()).isEqualTo(stops);
    }

    @Property(tries = 500, seed = "2")
    void damageIsReadOrRefusedWithItsPlace(
            @ForAll @IntRange(max = 200) int start,
            @ForAll @IntRange(max = 40) int length,
            @ForAll @StringLength(max = 3) String filling) {
        int from = Math.min(start, SMALL.length());
        String damaged = SMALL.substring(0, from) + filling + SMALL.substring(Math.min(SMALL.length(), from + length));
        try {
            assertThat(parse(damaged).size()).isBetween(2, 3);
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageStartingWith("small.txt, line ");
        }
    }

    private static void refuses(String text, String place, String cause) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("small.txt, " + place + ":", cause);
    }
}
