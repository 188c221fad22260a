package tourlens.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tourlens.io.OutputFormat;
import tourlens.method.Result;
import tourlens.method.Solution;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Stop;

/** Whatever is done to a file, it gives sound routes or a message that names it. */
class DamagedTablesTest {
    private static final int TRIES = 200;
    private static final String STOPS = """
        route,id,name,type,lat,lng,zone,service,window_start,window_end,demand,sequence,note
        R,D,Dépôt,depot,48.137,11.575,,0,14/03/2025 08:00,,0,0,
        R,A,"Café, Süd",stop,48.145,11.558,A-1.1A,2 min,2025-03-14T09:00Z,1:30 PM,12.5,2,ring
        R,B,North,stop,48°9'N,11.59,A-1.2A,90,22:00,02:00,3,1,
        """;
    private static final String SQUARE = """
        id,D,A,B
        D,0,90.5,300
        A,120,0,1500
        B,330,600,0
        """;
    private static final String LONG = """
        from,to,depart,seconds
        D,A,08:00,90
        D,A,36000,95.5
        D,B,0,300
        A,D,0,120
        A,B,0,1500
        B,D,0,330
        B,A,0,600
        """;
    private static final List<String> SCRAPS =
            List.of(("|\"|,|;|\t|\n|-|.|:|/| |0|99|1e999|NaN|null|99999999999999999999"
                            + "|{|}|[|]|{}|[]|<|>|&|<!DOCTYPE |</c>|\0|ÿ|depot|Total|+25:00")
                    .split("\\|"));
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]{0,20}\"|[\\w.]+");

    @TempDir
    Path folder;

    @Test
    void aStopTable() {
        check(random -> new Tables(folder).open(damaged(STOPS.getBytes(UTF_8), random)));
    }

    @ParameterizedTest
    @EnumSource(names = {"XLSX", "GEOJSON", "GPX"})
    void aFileOfAnotherFormat(OutputFormat format) throws IOException {
        Tables tables = new Tables(folder);
        ByteArrayOutputStream clean = new ByteArrayOutputStream();
        format.write(
                List.of(Result.judging(tables.route(STOPS), "given", Solution.of(Plan.tour(1, 2)), false, 0)), clean);

        check(random -> tables.open(
                format == OutputFormat.XLSX && random.nextInt(4) > 0
                        ? Tables.repacked(
                                clean.toByteArray(),
                                (name, part) -> random.nextInt(name.contains("sheet1") ? 1 : 8) == 0
                                        ? damaged(part, random)
                                        : part)
                        : damaged(clean.toByteArray(), random)));
    }

    @ParameterizedTest
    @ValueSource(strings = {SQUARE, LONG})
    void aTravelTable(String travel) {
        check(random -> new Tables(folder).withTravel(STOPS, damaged(travel.getBytes(UTF_8), random)));
    }

    private void check(Function<Random, DataSet> opening) {
        long refused = assertTimeoutPreemptively(Duration.ofMinutes(2), () -> IntStream.range(0, TRIES)
                .filter(seed -> isRefused(opening, seed))
                .count());

        assertThat(refused).as("refused of %d", TRIES).isBetween(1L, TRIES - 1L);
    }

    private boolean isRefused(Function<Random, DataSet> opening, int seed) {
        try {
            DataSet data = opening.apply(new Random(new SplittableRandom(seed).nextLong()));
            data.routes().forEach(route -> assertSound(data.load(route.id())));
            return false;
        } catch (BadInputException e) {
            assertThat(e.getMessage())
                    .as("seed %d", seed)
                    .contains(folder.toString())
                    .doesNotContain("Exception");
            return true;
        } catch (RuntimeException e) {
            throw new AssertionError("seed " + seed, e);
        }
    }

    private static void assertSound(Problem problem) {
        Schedule schedule = Schedule.of(
                problem, Plan.tour(IntStream.range(1, problem.size()).toArray()));

        assertThat(problem.stops()).extracting(Stop::id).doesNotHaveDuplicates().doesNotContain("");
        assertThat(schedule.finish()).isFinite().isNotNegative();
        assertThat(schedule.late()).isFinite();
    }

    private static byte[] damaged(byte[] clean, Random random) {
        StringBuilder text = new StringBuilder(new String(clean, ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(40));
            String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
            Matcher token = TOKEN.matcher(text);
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, end);
                case 2 -> text.insert(at, text.substring(at, end));
                case 3 -> text.setCharAt(at, (char) random.nextInt(256));
                case 4 -> text.insert(at, scrap);
                default -> {
                    if (token.find(at)) {
                        text.replace(token.start(), token.end(), scrap);
                    }
                }
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }
}
