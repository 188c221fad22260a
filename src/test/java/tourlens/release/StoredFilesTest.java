package tourlens.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tourlens.TemporaryHome;
import tourlens.method.Result;
import tourlens.method.Settings;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.study.Catalogue;
import tourlens.study.Checksums;
import tourlens.study.ModelFile;
import tourlens.study.Pin;
import tourlens.study.Recipe;
import tourlens.study.Workspace;
import tourlens.study.WorkspaceFile;
import tourlens.ui.settings.LayerSwitch;
import tourlens.ui.settings.UserSettings;
import tourlens.ui.viewmodel.Session;

@ExtendWith(TemporaryHome.class)
class StoredFilesTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"zones", "preferences", "driver", "traffic-learned"})
    void aModelKeepsEveryValue(String method) throws IOException {
        Path stored = Release.file("models/" + method + ".json");
        ModelFile model = ModelFile.read(stored);
        Path again = folder.resolve("model.json");
        ModelFile.write(again, model.method(), model.model());

        assertThat(model.method().name()).isEqualTo(method);
        assertHolds(
                JSON.readTree(again.toFile()).get("model"),
                JSON.readTree(stored.toFile()).get("model"),
                "model");
    }

    /** Objects may have gained fields. */
    private static void assertHolds(JsonNode now, JsonNode released, String place) {
        if (released.isObject()) {
            released.properties()
                    .forEach(field ->
                            assertHolds(now.path(field.getKey()), field.getValue(), place + "." + field.getKey()));
        } else if (released.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(released.size());
            for (int index = 0; index < released.size(); index++) {
                assertHolds(now.path(index), released.get(index), place + "[" + index + "]");
            }
        } else {
            assertThat(now.toString()).as(place).isEqualTo(released.toString());
        }
    }

    @Test
    void aWorkspaceOpensWhole() {
        Workspace workspace = WorkspaceFile.read(Release.file("workspace.tourlens"));
        DataSet data = workspace.source().open(Progress.IGNORED);
        Problem problem = data.load(workspace.route());
        Recipe recipe = new Recipe(
                Catalogue.named("zones"),
                new Settings(Map.of("departure", "07:30")),
                ModelFile.read(Release.file("models/zones.json")).model(),
                9,
                OptionalDouble.of(1.5));

        assertThat(workspace.changedFiles(Checksums.of(workspace.source(), data, Progress.IGNORED)))
                .isEmpty();
        assertThat(workspace.recipe()).isEqualTo(recipe);
        assertThat(workspace.pins()).extracting(Pin::name).containsExactly("Tuned", "Shortest");
        assertThat(workspace.pins()).extracting(Pin::recipe).containsExactly(recipe, null);
        assertThat(List.of(
                        workspace.current(),
                        workspace.pins().get(0),
                        workspace.pins().get(1)))
                .map(pin -> recipe.judge(problem, pin.name(), pin.planOn(problem)))
                .allMatch(Result::feasible);
        assertThat(workspace.view())
                .isEqualTo(new Workspace.View("Tuned", true, List.of("LEGEND"), List.of(1.0, 2.0, 0.5), "stops"));
    }

    @Test
    void settingsOpenWhole() throws IOException {
        Path file = Files.copy(Release.file("settings.json"), folder.resolve("settings.json"));
        UserSettings settings = Session.of(Runnable::run, Runnable::run, file).settings();

        assertThat(settings.dark().get()).isTrue();
        assertThat(settings.tiles().get()).isEqualTo("off");
        assertThat(settings.recent().get()).containsExactly(Path.of("/routes/monday.csv"));
        assertThat(settings.hiddenLayers().get())
                .as("all nine layers of the release are hidden")
                .filteredOn(layer -> Release.lines("settings.json").toString().contains('"' + layer.name() + '"'))
                .contains(LayerSwitch.LEGEND)
                .hasSize(9);
    }
}
