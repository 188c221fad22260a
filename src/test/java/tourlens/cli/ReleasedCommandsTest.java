package tourlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tourlens.TemporaryHome;
import tourlens.release.Release;

/** Each file under {@code output} holds a command's arguments, its exit status, and then what the release printed. */
@ExtendWith(TemporaryHome.class)
class ReleasedCommandsTest {
    private static Invocation repeat(String name) {
        List<String> lines = Release.lines("output/" + name + ".txt");
        return Invocation.of(lines.get(0)).endingIn(Integer.parseInt(lines.get(1)));
    }

    private static List<String> printed(String name) {
        return Release.lines("output/" + name + ".txt").stream().skip(2).toList();
    }

    private static List<JsonNode> printedJson(String name) {
        return printed(name).stream().map(Invocation::json).toList();
    }

    static Stream<String> commands() {
        return Release.lines("options.txt").stream();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandKeepsItsOptions(String line) {
        String[] commandAndOptions = line.split(": ", -1);
        String help = Invocation.of((commandAndOptions[0] + " --help").replace("tourlens ", ""))
                .done()
                .out();
        for (String option : commandAndOptions[1].split(" ", -1)) {
            assertThat(help).containsPattern("(?m)^ {2,6}(-[-\\w]+, )*" + option + "(?![-\\w])");
        }
    }

    /** The errors expected here arise only after the options have been accepted. */
    @Test
    void optionsThatTheHelpOmitsAreStillAccepted() {
        Invocation.of("score missing.csv --proposed missing.csv --seed 1 --time-limit 1")
                .refused("missing.csv");
        Invocation.of("render missing.csv --out plan.png --threads 1").refused("missing.csv");
        Invocation.of("--threads 1 methods").refused("Put the command methods first");
    }

    @Test
    void methodsKeepTheirPhasesParametersAndChoices() {
        assertThat(names(repeat("methods").lines())).containsAll(names(printedJson("methods")));
    }

    private static List<String> names(List<JsonNode> methods) {
        List<String> names = new ArrayList<>();
        for (JsonNode method : methods) {
            String name = method.path("name").asText();
            names.add(name + " learns " + method.path("learns"));
            method.path("phases").forEach(phase -> names.add(name + " --phase " + phase.asText()));
            for (JsonNode parameter : method.path("parameters")) {
                String setting = name + " --set " + parameter.path("name").asText();
                names.add(setting);
                if (!parameter.path("symbol").asText().isEmpty()) {
                    names.add(setting + " as " + parameter.path("symbol").asText());
                }
                parameter.path("options").forEach(option -> names.add(setting + "=" + option.asText()));
            }
        }
        return names;
    }

    @ParameterizedTest
    @ValueSource(strings = {"methods", "estimated", "proof", "infeasible", "fleet", "challenge", "evaluate", "summary"})
    void jsonKeepsItsFieldsAndTheirTypes(String name) {
        assertThat(fields(repeat(name).lines())).containsAll(fields(printedJson(name)));
    }

    private static Set<String> fields(List<JsonNode> lines) {
        Set<String> fields = new TreeSet<>();
        lines.forEach(line -> collectFields(line, "", fields));
        return fields;
    }

    private static void collectFields(JsonNode node, String place, Set<String> fields) {
        fields.add(place + " is " + node.getNodeType());
        if (node.isArray()) {
            node.forEach(element -> collectFields(element, place + "[]", fields));
        }
        node.properties().forEach(field -> collectFields(field.getValue(), place + "." + field.getKey(), fields));
    }

    @Test
    void csvKeepsItsColumnsInOrder() {
        assertThat(repeat("csv").out().lines().findFirst().orElseThrow().split(",", -1))
                .containsSubsequence(printed("csv").get(0).split(",", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "challenge", "csv", "xlsx", "geojson", "gpx", "html", "sol", "tour"})
    void aFormatKeepsItsName(String format) {
        assertThat(Invocation.of("solve", Invocation.SAMPLES, "--route Orchard-Park --method zones --format " + format)
                        .done()
                        .out())
                .isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"zones", "preferences", "driver", "traffic-learned"})
    void aReleasedModelGivesTheReleasedPlans(String method) {
        assertThat(plans(repeat("model-" + method).lines())).isEqualTo(plans(printedJson("model-" + method)));
    }

    private static List<String> plans(List<JsonNode> results) {
        return results.stream()
                .flatMap(result -> Stream.of("id", "method", "routes", "travel", "finish", "late", "feasible", "score")
                        .map(field -> field + ": " + result.path(field)))
                .toList();
    }
}
