package tourlens.io.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tourlens.Damage;
import tourlens.Problems;
import tourlens.io.OutputFormat;
import tourlens.io.table.Tables;
import tourlens.method.Result;
import tourlens.method.Solution;
import tourlens.model.BadInputException;
import tourlens.model.Fleet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;

class PlanReaderTest {
    private static final Problem PROBLEM = Problems.onPlane(1, 4, 0);
    private static final List<OutputFormat> READABLE =
            List.of(OutputFormat.JSON, OutputFormat.CHALLENGE, OutputFormat.CSV, OutputFormat.SOL, OutputFormat.TOUR);
    private static final List<String> AWKWARD_IDS =
            List.of("depot", "007", "7", "=1+1", "'=2", "-x", "a, b", "say \"hi\"", "Größe", "東京", "I", "i", "a;b");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s2 s3 s1",
                "s0, s2, s3, s1, s0",
                "s3;s1;s0;s2",
                "\uFEFFS2\r\n\r\n s3\u00A0\r\ns1",
                "  Tour: s0 → s2 → s3 → s1",
                "[\"s0\", \"s2\", \"s3\", \"s1\"]",
                "Route #1: 2 3 1\nCost 12",
                "NAME : x\nTOUR_SECTION\n4 2\n1 3\n-1\nEOF",
                "Tour|Customer no|Stop order\nplane-1|s3|2\n|s2|1\nTour|Customer no|Stop order\n|s1|3",
                "My plan\n\nStop ID;Order\ns1;3,5\ns2;1\ns3;2E+00",
                "{\"plane-1\": {\"proposed\": {\"s1\": 3, \"s0\": 0, \"s3\": 2, \"s2\": 1}}}",
                "{\"id\": \"renamed\", \"routes\": [[\"s0\", \"s2\", \"s3\", \"s1\"]]}"
            })
    void readsATourInEveryForm(String text) {
        assertThat(PlanReader.parse(text, PROBLEM)).isEqualTo(Plan.tour(2, 3, 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s0 s2 s0 s3 s1 s0",
                "s2\ns3 s1",
                "Route 1 : 2\nRoute 2 : 3 1",
                "vehicle,sequence,id\n1,1,s2\n2,2,s1\n2,1,s3",
                "Vehicle,Sequence,ID\nA,1,s2\nB,1,s3\n,2,s1"
            })
    void readsAFleetsPlanInEveryForm(String text) {
        assertThat(PlanReader.parse(text, PROBLEM.withFleet(new Fleet(1, 2))).routes())
                .containsExactly(Route.of(2), Route.of(3, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        s1 s9                                        | no stop "s9"
        , ,                                          | lists no stops
        id,order/s1,first                            | row 2: the order "first" is not a number
        id,order/s1,1/s2,1                           | s1 and s2 both have place 1
        id,order/"s1,1                               | quotation mark
        {"plane-1": {"proposed": {"s0": 0,           | broken at line 1
        {"plane-1": {"proposed": {"s0": 0, "s1": 0}}}| each once
        {"other": {"proposed": {"s0": 0, "s1": 1}}}  | no plan for plane-1
        {"routes": ["s0", "s1"]}                     | one list of stop ids for each vehicle
        {"type": "FeatureCollection"}                | proposes no order
        """)
    void saysWhatIsWrong(String text, String cause) {
        assertThatThrownBy(() -> PlanReader.parse(text.replace('/', '\n'), PROBLEM))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("The pasted text", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void readsAFileInAnyEncoding(String encoding, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("plan.txt"), "Größe\r\nÉtoile\r\n".getBytes(Charset.forName(encoding)));
        assertThat(PlanReader.read(file, named(List.of("depot", "Étoile", "Größe"))))
                .isEqualTo(Plan.tour(2, 1));
    }

    @Test
    void anAccentMayBeSavedApartFromItsLetter() {
        assertThat(PlanReader.parse("Cafe\u0301 b", named(List.of("depot", "b", "Café"))))
                .isEqualTo(Plan.tour(2, 1));
    }

    @Test
    void anIdMayHaveLostItsZerosInASpreadsheet() {
        assertThat(PlanReader.parse("id,order\n12,1\n7,2", named(List.of("000", "007", "012"))))
                .isEqualTo(Plan.tour(2, 1));
    }

    @Test
    void aWorkbookGivesItsSheetWithAnOrderOrElseItsBareList(@TempDir Path folder) throws IOException {
        String order = "id,order\ns1,3\ns2,1\ns3,2";

        assertThat(PlanReader.read(workbook(folder, "See the next sheet", order), PROBLEM))
                .isEqualTo(Plan.tour(2, 3, 1));
        assertThat(PlanReader.read(workbook(folder, "s2\ns3\ns1"), PROBLEM)).isEqualTo(Plan.tour(2, 3, 1));
        assertThatThrownBy(() -> PlanReader.read(workbook(folder, order, order), PROBLEM))
                .hasMessageContainingAll("plan.xlsx", "\"Sheet 0\", \"Sheet 1\"", "Hide all but one");
    }

    private static Path workbook(Path folder, String... sheets) throws IOException {
        return Files.write(folder.resolve("plan.xlsx"), Tables.workbook(book -> {
            for (int sheet = 0; sheet < sheets.length; sheet++) {
                Tables.fill(book.newWorksheet("Sheet " + sheet), sheets[sheet]);
            }
        }));
    }

    @Property(tries = 60, seed = "1")
    void whatIsWrittenIsReadBackWhateverTheIds(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> ids = new ArrayList<>(AWKWARD_IDS);
        Collections.shuffle(ids, random);
        Problem problem = named(ids.subList(0, 2 + random.nextInt(ids.size() - 1)));
        List<Integer> order =
                new ArrayList<>(IntStream.range(1, problem.size()).boxed().toList());
        Collections.shuffle(order, random);
        Plan plan = Plan.of(Route.of(order));
        for (OutputFormat format : READABLE) {
            assertThat(PlanReader.parse(written(format, problem, plan), problem))
                    .as(format.label())
                    .isEqualTo(plan);
        }
    }

    @Property(tries = 1500, seed = "2")
    void damageEndsInAMessageOrInAPlanOfKnownStops(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String whole = written(READABLE.get(random.nextInt(READABLE.size())), PROBLEM, Plan.tour(2, 3, 1));
        try {
            assertThat(PlanReader.parse(Damage.to(whole, random), PROBLEM).stops())
                    .isSubsetOf(1, 2, 3);
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith("The pasted text");
        }
    }

    private static Problem named(List<String> ids) {
        return Problem.of(
                "=day",
                ids.stream().map(id -> Stop.at(id, null)).toList(),
                TravelMatrix.of(ids.size(), TravelTimes.Origin.GIVEN, (from, to) -> 1),
                Surface.NONE,
                Unit.PLAIN);
    }

    private static Result result(Problem problem, Plan plan) {
        return Result.judging(problem, "test", Solution.of(plan), false, 0);
    }

    private static String written(OutputFormat format, Problem problem, Plan plan) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(List.of(result(problem, plan)), out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
