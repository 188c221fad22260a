package tourlens.io.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tourlens.model.DataSet;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;
import tourlens.model.TravelTimes;

/** One table, saved in each of the ways that people and programs save it. */
class SavedTablesTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String CLEAN = """
        id,name,lat,lng,service,window_start,window_end
        D,Dépôt,48.137,11.575,0,08:00,
        007,Café Müller,48.145,-0.558,90,09:00,13:30
        7,Straße,48.145,-0.558,1200,,17:00
        """;
    private static final List<Stop> STOPS = List.of(
            stop("D", "Dépôt", 48.137, 11.575, 0, 8, Double.POSITIVE_INFINITY),
            stop("007", "Café Müller", 48.145, -0.558, 90, 9, 13.5),
            stop("7", "Straße", 48.145, -0.558, 1200, Double.NEGATIVE_INFINITY, 17));

    @TempDir
    Path folder;

    static Stream<Named<byte[]>> ways() {
        String semicolons = CLEAN.replace(',', ';').replace('.', ',');
        return Stream.of(
                text("clean", CLEAN),
                text("byte-order mark", "\uFEFF" + CLEAN),
                named("Excel's Unicode text", ("\uFEFF" + CLEAN.replace(',', '\t')).getBytes(UTF_16LE)),
                named("UTF-16 without a mark", CLEAN.getBytes(UTF_16BE)),
                named("Windows code page", CLEAN.getBytes(WESTERN)),
                named(
                        "one stray byte",
                        new String(CLEAN.getBytes(UTF_8), WESTERN)
                                .replace("Ã¼", "ü")
                                .getBytes(WESTERN)),
                text("separate accents", Normalizer.normalize(CLEAN, Normalizer.Form.NFD)),
                text("Windows line ends", CLEAN.replace("\n", "\r\n")),
                text("old Mac line ends", CLEAN.replace("\n", "\r")),
                text("semicolons and decimal commas", semicolons),
                text("separator hint", "sep=;\n" + semicolons.replace("1200", "1.200,0")),
                text("every cell quoted", CLEAN.replaceAll("([^,\n]+)", "\"$1\"")),
                text("title and details", "Monday, north\nDate:,3.4.2025\n\n" + CLEAN),
                text("empty rows", CLEAN.replace("\n", "\n\n,,,,,,\n")),
                text("stray spaces", CLEAN.replace(",", " ,\u00A0")),
                text("trailing separators", CLEAN.replace("\n", ",,\n")),
                text("total and footnote", CLEAN + "Total,,144.427,10.459,1290\nExported from the office system\n"),
                text(
                        "repeated header",
                        CLEAN.replace("7,Str", CLEAN.lines().findFirst().orElseThrow() + "\n7,Str")),
                text("code fence", "```csv\n" + CLEAN + "```\n"),
                text(
                        "synonyms",
                        CLEAN.replaceFirst(".*", "Stop ID,CUSTOMER,Latitude,lon,Service Time,Earliest,Latest")),
                text(
                        "minutes",
                        CLEAN.replace("service", "Service (min)")
                                .replace(",90,", ",1.5,")
                                .replace("1200", "20")),
                text(
                        "row of units",
                        CLEAN.replace("D,D", ",,deg,deg,min,hh:mm,\nD,D")
                                .replace(",90,", ",1.5,")
                                .replace("1200", "20")),
                text("units in cells", CLEAN.replace(",90,", ",1 min 30 s,").replace("1200", "0:20:00")),
                text(
                        "other clocks",
                        CLEAN.replace("08:00", "8:00")
                                .replace("09:00", "9:00 AM")
                                .replace("13:30", "1:30 pm")
                                .replace("17:00", "17:00:00")),
                text("dates", CLEAN.replaceAll("(\\d\\d:\\d\\d)", "3/14/2025 $1")),
                text(
                        "time zones",
                        CLEAN.replace("08:00", "2025-03-14T08:00+01:00").replace("09:00", "2025-03-14T08:00:00Z")),
                text(
                        "fractions of a day",
                        CLEAN.replace("08:00", "0.333333")
                                .replace("09:00", "0.375")
                                .replace("13:30", "0.5625")
                                .replace("17:00", "0.708333")),
                text(
                        "serial dates",
                        CLEAN.replace("08:00", "45730.333333")
                                .replace("09:00", "45730.375")
                                .replace("13:30", "45730.5625")
                                .replace("17:00", "45730.708333")),
                text(
                        "one window column",
                        CLEAN.replace("window_start,window_end", "Time window")
                                .replaceAll("(?m),([\\d:]*),([\\d:]*)$", ",$1-$2")),
                text("compass letters", CLEAN.replace("48.145", "48.145° N").replace("-0.558", "0.558 W")),
                text("full-width digits", CLEAN.replace("48.137", "４８．１３７").replace("09:00", "９：００")),
                text("id kept as text", CLEAN.replace("007", "=\"007\"")),
                named("workbook of text", Tables.workbook(book -> Tables.fill(book.newWorksheet("Stops"), CLEAN))),
                named("workbook of typed cells", Tables.workbook(book -> {
                    book.newWorksheet("Notes").value(0, 0, "See the next sheet");
                    typed(book.newWorksheet("Stops"));
                })),
                text("GeoJSON", """
                    {"features": [
                      {"type": "Feature", "id": "D", "geometry": {"coordinates": [11.575, 48.137, 520], "type": "Point"},
                       "properties": {"name": "Dépôt", "window_start": "08:00", "service": null}},
                      {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[1, 2], [3, 4]]}},
                      {"type": "Feature", "geometry": {"type": "Point", "coordinates": [-0.558, 48.145]}, "properties":
                       {"id": "007", "name": "Café Müller", "service": 90, "window_start": "9:00", "window_end": "13:30"}},
                      {"type": "Feature", "id": 7, "geometry": {"type": "MultiPoint", "coordinates": [[-0.558, 48.145]]},
                       "properties": {"name": "Straße", "service": 1200, "window_end": "17:00"}}
                    ], "type": "FeatureCollection"}
                    """));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void readsLikeTheCleanTable(byte[] saved) {
        Problem problem = Tables.first(new Tables(folder).open(saved));

        assertThat(problem.stops()).isEqualTo(STOPS);
        assertThat(problem.departure()).isEqualTo(8 * 3600);
        assertThat(problem.travel().origin()).isEqualTo(TravelTimes.Origin.ESTIMATED);
    }

    @Test
    void aCodePageIsGuessedWithAWarningOrNamed() {
        Tables tables = new Tables(folder);
        DataSet russian = tables.open("name,lat,lng\nСклад,55.7,37.6\n".getBytes(Charset.forName("windows-1251")));
        DataSet polish = tables.open(
                "name,lat,lng\nŁódź,51.7,19.4\n".getBytes(Charset.forName("windows-1250")), "encoding", "windows-1250");

        assertThat(Tables.first(russian).stop(0).id()).isEqualTo("Склад");
        assertThat(russian.warnings()).singleElement().asString().contains("windows-1251");
        assertThat(Tables.first(polish).stop(0).id()).isEqualTo("Łódź");
        assertThat(polish.warnings()).isEmpty();
    }

    @Test
    void gpxGivesItsWaypointsOrElseItsRoutePoints() {
        String points = "<wpt lat='48.1' lon='11.5'><name>Yard</name></wpt>"
                + "<wpt lon='11.6' lat='48.2'><name><![CDATA[A & B]]></name><desc>Back door</desc>"
                + "<link><type>text/html</type></link></wpt>";
        Tables tables = new Tables(folder);

        for (String body : List.of(points, "<rte><name>Monday</name>" + points.replace("wpt", "rtept") + "</rte>")) {
            Stop stop = tables.route("\n<?xml version='1.0'?><gpx>" + body + "</gpx>")
                    .stop(1);

            assertThat(stop.id()).isEqualTo("A & B");
            assertThat(stop.position()).isEqualTo(Position.ofLatLng(48.2, 11.6));
            assertThat(stop.columns()).isEqualTo(Map.of("desc", "Back door"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "x-windows-949, 서울 약국 물류센터",
        "Big5, 台北倉庫 中山書店",
        "GBK, 绘瓣翻舅绘瓣翻舅绘",
        "windows-31j, 山田商店 倉庫",
        "windows-1253, Φούρνος Νίκος",
        "windows-1254, Şişli Fırın",
        "windows-1250, Pekařství Dvořák",
        "windows-1252, Växjö Kött",
        "x-MacRoman, Café Müller Bäckerei"
    })
    void aCodePageIsDetected(String codePage, String name) {
        byte[] saved = ("name,lat,lng\n" + name + ",48.1,11.5\n").getBytes(Charset.forName(codePage));

        assertThat(Tables.first(new Tables(folder).open(saved)).stop(0).name()).isEqualTo(name);
    }

    @Test
    void aKmzFileReadsLikeItsKmlAndWithinTheSameLimits() throws IOException {
        byte[] kml = Files.readAllBytes(Path.of("src/test/resources/tourlens/planners/my-maps.kml"));
        Tables tables = new Tables(folder);

        assertThat(Tables.first(tables.open(zipped(kml))).stops())
                .hasSize(3)
                .isEqualTo(Tables.first(tables.open(kml)).stops());
        assertThatThrownBy(() -> tables.open(zipped(("<kml>" + "<Folder>".repeat(100)).getBytes(UTF_8))))
                .hasMessageContaining("limit of 64 levels");
    }

    private static byte[] zipped(byte[] kml) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("doc.kml"));
            zip.write(kml);
        }
        return bytes.toByteArray();
    }

    private static void typed(Worksheet sheet) {
        Tables.fill(sheet, CLEAN);
        sheet.value(2, 0, 7);
        sheet.style(2, 0).format("000").set();
        sheet.value(3, 0, 7);
        sheet.value(1, 2, 48.137);
        sheet.style(1, 2).format("0.0 \"deg\"").set();
        sheet.value(2, 4, 90 / 86_400.0);
        sheet.style(2, 4).format("mm:ss").set();
        sheet.value(1, 5, LocalDateTime.of(2025, 3, 4, 8, 0));
        sheet.style(1, 5).format("dd/mm/yyyy hh:mm").set();
        sheet.value(2, 5, 0.375);
        sheet.style(2, 5).format("[$-409]h:mm AM/PM").set();
        sheet.value(3, 6, 17 / 24.0);
        sheet.style(3, 6).format("[h]:mm").set();
    }

    private static Named<byte[]> text(String way, String table) {
        return named(way, table.getBytes(UTF_8));
    }

    private static Stop stop(
            String id, String name, double lat, double lng, double service, double opens, double closes) {
        return new Stop(
                id,
                name,
                Position.ofLatLng(lat, lng),
                null,
                service,
                new TimeWindow(opens * 3600, closes * 3600),
                0,
                Map.of());
    }
}
