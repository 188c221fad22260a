package tourlens.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static tourlens.cli.Invocation.SAMPLES;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tourlens.TemporaryHome;
import tourlens.study.Catalogue;

@ExtendWith(TemporaryHome.class)
class UsageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        solve                                          | INPUT
        solv INPUT                                     | Did you mean solve?
        nowhere.csv                                    | no file or command "nowhere.csv"
        INPUT solve INPUT                              | Put the command solve first
        solve nowhere.csv                              | no file nowhere.csv
        solve INPUT --metod zones                      | Did you mean --method?
        solve INPUT --method zone                      | Choose one of: zones
        solve INPUT --route Maple                      | Did you mean Maple-Heights?
        solve INPUT --threads 0                        | --threads must be from 1
        solve INPUT --seed one                         | --seed
        solve INPUT --time-limit 0                     | above 0
        solve INPUT --time-limit NaN                   | above 0
        solve INPUT --format yaml                      | no format "yaml"
        solve INPUT --format tour                      | Choose one with --route
        solve INPUT --set w1                           | name=value
        solve INPUT --method zones --set w9=1          | no setting "w9"
        solve INPUT --method zones --set w1=7          | from 0 to 1, not 7
        solve INPUT --method zones --set w1=much       | takes a number
        solve INPUT --set capacity=5                   | It needs demands
            solve INPUT --route Orchard-Park --set vehicles=2 | It needs demands
            render INPUT --out OUT --set capacity=5        | It needs demands
            evaluate INPUT --set rounding=nearest          | It needs demands
            solve sample-routes/drill-board.tsp --set departure=8:00 | It needs times in seconds
            solve INPUT --out nowhere/plan.csv             | there is no folder
        solve INPUT --model pom.xml                    | not a Tourlens model
        solve INPUT --travel nowhere.csv               | nowhere.csv
        solve INPUT --streets nowhere.osm              | nowhere.osm
        score INPUT                                    | --proposed
        learn INPUT --method zones                     | --out
        learn INPUT --method zones --out -             | name of the model file
        learn INPUT --method windows --out OUT         | does not learn
        render INPUT --out OUT --width 5               | --width
        render INPUT --out OUT --scale 9               | --scale
        render INPUT --out OUT --phase none            | Its phases are
        render INPUT --out map.jpg                     | .png or .svg
        methods none                                   | no method "none"
        """)
    void aMistakeIsStatusTwoWithItsRemedy(String line, String remedy) {
        Map<String, Object> paths = Map.of("INPUT", SAMPLES, "OUT", folder.resolve("out.png"));
        Invocation.of(Arrays.stream(line.split(" ", -1))
                        .map(word -> paths.getOrDefault(word, word))
                        .toArray())
                .refused(remedy);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"a\": {\"stops\": {", "[1, 2]", "PK\3\4 and more", "\0\1\2\3", "Dear driver"})
    void aFileThatHoldsNoRoutesIsNamed(String content) throws IOException {
        Invocation.of("solve", Files.writeString(folder.resolve("strange.json"), content))
                .refused("strange.json");
    }

    @Test
    void aMessageNeverPassesControlCharactersToTheTerminal() {
        Invocation.of("solve", SAMPLES, "--route \033[2J").refused("?[2J");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "score", "render", "learn", "evaluate", "methods"})
    void everyCommandExplainsItself(String command) {
        assertThat(Invocation.of("--help").done().out()).contains("  " + command + " ");
        assertThat(Invocation.of(command, "--help").done().out()).contains("Usage: tourlens " + command);
    }

    @Test
    void methodsListsEveryDeclaredParameter() {
        String text = Invocation.of("methods").done().out();
        List<JsonNode> lines = Invocation.of("methods --format json").done().lines();
        assertThat(lines).zipSatisfy(Catalogue.all(), (line, method) -> {
            assertThat(line.get("name").asText()).isEqualTo(method.name());
            assertThat(line.get("parameters")).hasSameSizeAs(method.parameters());
            assertThat(text).contains(method.name() + ": ");
            method.parameters().forEach(parameter -> assertThat(text).contains("  " + parameter.name()));
        });
        assertThat(text).contains("  departure", "  congestion");
    }

    @Test
    void renderDrawsAtTheSizeAskedFor() throws IOException {
        Path file = folder.resolve("map.png");
        Invocation.of("render", SAMPLES, "--method zones --width 300 --height 200 --scale 2 --out", file)
                .done();
        BufferedImage picture = ImageIO.read(file.toFile());
        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(600, 400);
    }
}
