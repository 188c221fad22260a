package tourlens.io.tsptw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.model.BadInputException;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;
import tourlens.windows.Runs;

class TimeWindowFormatTest {
    private static final String CLASSIC = "3\n0 4 5.5\n6 9 7\n8 3 0\n0 100\n10 20\n15 40\n# a remark\n";
    private static final String REPORT = "#N\n3\n\n#windows\n1 9\n2 8\n3 7\n\n#T\n0 1 2 3\n4 0 5 6\n7 8 0 9\n1 2 3 0\n";

    @TempDir
    Path folder;

    @Test
    void readsTheClassicLayout() throws IOException {
        Problem problem = read(CLASSIC);

        assertThat(problem.id()).isEqualTo("day.001");
        assertThat(problem.stops()).extracting(Stop::id).containsExactly("0", "1", "2");
        assertThat(problem.stops()).extracting(stop -> stop.window().end()).containsExactly(100.0, 20.0, 40.0);
        assertThat(problem.matrix().between(0, 2)).isEqualTo(5.5);
        assertThat(problem.matrix().between(2, 0)).isEqualTo(8);
        assertThat(problem.matrix().between(1, 1)).isZero();
    }

    @Test
    void readsTheReportsLayoutWithOrWithoutItsComments() throws IOException {
        for (String text : List.of(REPORT, REPORT.replaceAll("#.*", ""))) {
            Problem problem = read(text);

            assertThat(problem.stop(0).window()).isEqualTo(TimeWindow.ALWAYS);
            assertThat(problem.stop(3).window()).isEqualTo(new TimeWindow(3, 7));
            assertThat(problem.matrix().between(2, 3)).isEqualTo(9);
        }
    }

    @Test
    void tellsTinyFilesOfTheTwoLayoutsApart() throws IOException {
        assertThat(read("0\n0\n").size()).isEqualTo(1);
        assertThat(read("1\n0\n0 9\n").size()).isEqualTo(1);
        assertThat(read("1\n2 9\n0 1\n1 0\n").stop(1).window()).isEqualTo(new TimeWindow(2, 9));
        assertThat(read("2\n0 1\n1 0\n0 50\n2 9\n").stop(1).window()).isEqualTo(new TimeWindow(2, 9));
        assertThat(read("2\n2 9\n3 8\n0 1 1\n1 0 1\n1 1 0\n").stop(2).window()).isEqualTo(new TimeWindow(3, 8));
    }

    @Test
    void readsTheSameHoweverItWasSaved() throws IOException {
        String untidy = "\uFEFF\r\n " + CLASSIC.replace(" ", "\t\u00A0").replace("\n", " \r\n\r\n");

        assertThat(read(untidy).stops()).isEqualTo(read(CLASSIC).stops());
    }

    @Test
    void namesTheLineOfEachFault() {
        assertFault(
                CLASSIC.replace("6 9 7", "6 9"),
                "line 3: the matrix row of stop 1 needs 3 numbers, and the line has 2");
        assertFault(
                CLASSIC.replace("10 20", "20 10"), "line 6: the window of stop 1 ends at 10, before it starts at 20");
        assertFault(CLASSIC.replace("15 40\n", ""), "line 6: the file ends before the window of stop 2");
        assertFault(CLASSIC + "1 2\n", "line 9: there is more here than the count of 3 on line 1");
        assertFault(CLASSIC.replace("5.5", "NaN"), "line 2: \"NaN\" is not a number");
        assertFault(CLASSIC.replace("5.5", "-1"), "line 2: the time from stop 0 to stop 2 is negative");
        assertFault("4" + CLASSIC.substring(1), "line 2: the matrix row of stop 0 needs 4 numbers");
        assertFault("2.5" + CLASSIC.substring(1), "line 1: the count of stops must be a whole number");
        assertFault("99999" + CLASSIC.substring(1), "line 1: 99999 stops are more than the limit");
        assertFault(REPORT.replace("1 9", "1"), "line 5: the window of stop 1 needs 2 numbers");
        assertFault(REPORT.replace("#N\n3", "#N\n4"), "line 10: the window of stop 4 needs 2 numbers");
    }

    @Test
    void leavesOtherFormatsAlone() {
        assertThat(List.of(
                        "",
                        "id,lat,lng\n1,2,3\n",
                        "1,52.5,13.4\n2,52.6,13.5\n",
                        "2024\nid lat lng\n",
                        "101\n\nVEHICLE\nNUMBER CAPACITY\n25 200\n",
                        "NAME: 17\nDIMENSION: 17\n"))
                .noneMatch(head -> new TimeWindowFormat().recognises(Path.of("any.txt"), head));
    }

    @Test
    void damageEndsInAProblemOrAMessageWithALine() {
        SplittableRandom random = new SplittableRandom(1);
        List<String> scraps = List.of("", "\n", " ", "#", "-", ".", "e9", "e999", "0", "7", "x", ",");
        for (int attempt = 0; attempt < 3_000; attempt++) {
            StringBuilder text = new StringBuilder(random.nextBoolean() ? CLASSIC : REPORT);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(4), scraps.get(random.nextInt(scraps.size())));
            }
            try {
                assertThat(new MatrixFile(Path.of("day"), text.toString())
                                .read()
                                .stops())
                        .isNotEmpty();
            } catch (BadInputException e) {
                assertThat(e).hasMessageStartingWith("day, line ");
            }
        }
    }

    private void assertFault(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("day.001.txt, " + message);
    }

    private Problem read(String text) throws IOException {
        return Runs.read(Files.writeString(folder.resolve("day.001.txt"), text));
    }
}
