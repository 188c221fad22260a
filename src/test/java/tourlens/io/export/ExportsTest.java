package tourlens.io.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import tourlens.io.Inputs;
import tourlens.io.OutputFormat;
import tourlens.io.plans.PlanReader;
import tourlens.method.Result;
import tourlens.method.Solution;
import tourlens.model.DataSet;
import tourlens.model.Fleet;
import tourlens.model.Plan;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Provenance;
import tourlens.model.Route;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;
import tourlens.model.Visit;
import tourlens.model.ZoneId;

class ExportsTest {
    private static final List<String> TEXTS = List.of(
            "=1+1",
            "+49 89 123",
            "-2+3",
            "@SUM(A1)",
            "'=already",
            "007",
            "<script>alert(1)</script>",
            "\"><b onload='x'>",
            "]]> &amp;",
            "a,b;c\td",
            "two\nlines",
            "100 %s",
            "İstanbul Işık",
            "東京 🚚",
            "_x0041_",
            "Total",
            "=\"text\"",
            "#1");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX", "GEOJSON", "GPX"})
    void anExportOpensAgainToTheSameTours(OutputFormat format) throws IOException {
        List<Result> results =
                IntStream.range(0, 20).mapToObj(ExportsTest::random).toList();

        DataSet again = Inputs.open(written(format, results));

        assertThat(again.routes()).hasSameSizeAs(results);
        for (Result result : results) {
            Problem before = result.problem();
            Problem after = again.load(before.id());
            Plan plan = Plan.of(after.driverRoute());

            assertThat(plan.stops().mapToObj(after::stop).toList())
                    .isEqualTo(result.plan().stops().mapToObj(before::stop).toList());
            assertThat(after.provenance().date()).isEqualTo(before.provenance().date());
            assertThat(Schedule.of(after, plan).visits().map(Visit::leave).toList())
                    .isEqualTo(result.schedule().visits().map(Visit::leave).toList());
        }
    }

    @Test
    void theTableHasTheScheduleAndTheUsersColumns() throws IOException {
        List<Stop> stops = List.of(
                Stop.at("D", null),
                new Stop("A", "", null, null, 60, new TimeWindow(86_400, 90_000), 0, Map.of("Late", "often")),
                Stop.at("B", null).withWindow(new TimeWindow(Double.NEGATIVE_INFINITY, 86_100)));
        TravelMatrix times = TravelMatrix.of(3, TravelTimes.Origin.GIVEN, (from, to) -> 600);
        Problem night =
                Problem.of("night", stops, times, Surface.NONE, Unit.SECONDS).withDeparture(82_800);

        assertThat(text(OutputFormat.CSV, judged(night, Plan.tour(1, 2)))).isEqualTo("""
            route,sequence,id,type,name,zone,service,window_start,window_end,demand,drive,arrival,wait,leave,late,own Late
            night,0,D,depot,,,0,23:00:00,,0,,,,23:00:00,,
            night,1,A,stop,,,60,00:00:00 +1,01:00:00 +1,0,600,23:10:00,3000,00:01:00 +1,0,often
            night,2,B,stop,,,0,,23:55:00,0,600,00:11:00 +1,0,00:11:00 +1,960,
            night,3,D,return,,,0,,,0,600,00:21:00 +1,0,,0,
            """);
    }

    @Test
    void aFleetsTableOpensAgainAndGivesBackItsPlan() throws IOException {
        Result result = fleet();
        Path file = written(OutputFormat.CSV, List.of(result));

        Problem again = Inputs.open(file)
                .load(result.problem().id())
                .withFleet(result.problem().fleet());

        assertThat(again.size()).isEqualTo(result.problem().size());
        assertThat(ids(again, PlanReader.read(file, again))).isEqualTo(ids(result.problem(), result.plan()));
    }

    @Test
    void eachVehicleHasItsOwnSheetTrackAndLine() throws Exception {
        Result result = fleet();

        assertThat(xml(OutputFormat.HTML, result).getElementsByTagName("svg").getLength())
                .as("an overview and two sheets")
                .isEqualTo(3);
        assertThat(xml(OutputFormat.GPX, result).getElementsByTagName("trk").getLength())
                .isEqualTo(2);
        assertThat(shapes(result, "LineString")).hasSize(2);
        assertThat(shapes(result, "Point")).hasSize(result.problem().size());
    }

    @Test
    void mapFilesHaveZonesAndFollowTheStreets() throws IOException {
        Problem problem = random(1).problem();
        Position bend = Position.ofLatLng(48.123456, 11.654321);
        Result result = judged(
                problem.withRoads((from, to) -> List.of(
                        problem.stop(from).position(), bend, problem.stop(to).position())),
                random(1).plan());

        assertThat(shapes(result, "Polygon")).hasSize(3);
        assertThat(shapes(result, "LineString").get(0).at("/coordinates/1").toString())
                .isEqualTo("[11.654321,48.123456]");
        assertThat(text(OutputFormat.GPX, result))
                .contains("<trkpt lat=\"48.123456\" lon=\"11.654321\"/>", "OpenStreetMap");
    }

    @Test
    void noCellRunsAsAFormula() throws IOException {
        List<CSVRecord> rows = CSVParser.parse(text(OutputFormat.CSV, random(1)), CSVFormat.RFC4180)
                .getRecords();

        assertThat(rows.stream().flatMap(CSVRecord::stream))
                .contains("'=1+1")
                .noneMatch(cell -> cell.matches("(?s)\\s*[=+@-].*"));
        try (ZipFile book =
                new ZipFile(written(OutputFormat.XLSX, List.of(random(1))).toFile())) {
            byte[] sheet = book.getInputStream(book.getEntry("xl/worksheets/sheet1.xml"))
                    .readAllBytes();
            assertThat(new String(sheet, UTF_8)).contains("<t>=1+1</t>").doesNotContain("<f>", "<script>");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"HTML", "GPX"})
    void textNeverBecomesMarkup(OutputFormat format) throws Exception {
        Document document = xml(format, random(1));

        assertThat(document.getElementsByTagName("script").getLength()).isZero();
        assertThat(document.getDocumentElement().getTextContent()).contains(TEXTS);
        assertThat(text(format, random(1))).doesNotContain("<b onload");
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX", "GEOJSON", "GPX", "HTML"})
    void outputIsTheSameInGermanAndTurkish(OutputFormat format) throws IOException {
        Object expected = content(format);
        Locale before = Locale.getDefault();
        try {
            for (String language : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertThat(content(format)).as(language).isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    /** A workbook holds the time of writing, so its stops are compared instead. */
    private Object content(OutputFormat format) throws IOException {
        Result result = random(2);
        return format == OutputFormat.XLSX
                ? Inputs.open(written(format, List.of(result)))
                        .load(result.problem().id())
                        .stops()
                : text(format, result);
    }

    /** Every awkward text as an id, a name and a cell of the user's own. Even seeds have a date. */
    private static Result random(int seed) {
        Random random = new Random(seed);
        List<Stop> stops = new ArrayList<>(List.of(Stop.at("depot", Position.ofLatLng(48.1, 11.5))));
        for (String text : TEXTS) {
            double opens = 30_000 + random.nextInt(80_000);
            stops.add(new Stop(
                    text,
                    text,
                    Position.ofLatLng(48.1 + random.nextDouble() / 20, 11.5 + random.nextDouble() / 20),
                    new ZoneId("<Z>-" + stops.size() % 3),
                    random.nextInt(2_000_000) / 1000.0,
                    new TimeWindow(
                            random.nextBoolean() ? opens : Double.NEGATIVE_INFINITY,
                            random.nextBoolean() ? opens + random.nextInt(20_000) : Double.POSITIVE_INFINITY),
                    random.nextInt(5000) / 1000.0,
                    Map.of("=<note>", text)));
        }
        List<Integer> order = IntStream.range(1, stops.size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, random);
        TravelMatrix times =
                TravelMatrix.estimated(stops.stream().map(Stop::position).toList());
        Problem problem = Problem.of("=<R> " + seed, stops, times, Surface.EARTH, Unit.SECONDS)
                .withDeparture(28_800)
                .withProvenance(new Provenance("", seed % 2 == 0 ? "2025-03-04" : "", ""));
        return judged(problem, Plan.of(Route.of(order)));
    }

    private static Result fleet() {
        Result single = random(3);
        List<Integer> order = single.plan().stops().boxed().toList();
        Plan plan = new Plan(List.of(Route.of(order.subList(0, 5)), Route.of(order.subList(5, order.size()))));
        return judged(single.problem().withFleet(new Fleet(100, 2)), plan);
    }

    private static Result judged(Problem problem, Plan plan) {
        return Result.judging(problem, "given", Solution.of(plan), false, 0);
    }

    private static List<List<String>> ids(Problem problem, Plan plan) {
        return plan.routes().stream()
                .map(route ->
                        route.stream().mapToObj(stop -> problem.stop(stop).id()).toList())
                .toList();
    }

    private Path written(OutputFormat format, List<Result> results) throws IOException {
        Path file = folder.resolve("tour." + format.extension());
        try (OutputStream out = Files.newOutputStream(file)) {
            format.write(results, out);
        }
        return file;
    }

    private String text(OutputFormat format, Result result) throws IOException {
        return Files.readString(written(format, List.of(result)));
    }

    private Document xml(OutputFormat format, Result result) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(written(format, List.of(result)).toFile());
    }

    private List<JsonNode> shapes(Result result, String type) throws IOException {
        return new ObjectMapper()
                .readTree(text(OutputFormat.GEOJSON, result)).findValues("geometry").stream()
                        .filter(shape -> shape.path("type").asText().equals(type))
                        .toList();
    }
}
