package tourlens.ui.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.method.Settings;
import tourlens.method.Step;
import tourlens.model.Plan;
import tourlens.model.RouteSummary;
import tourlens.study.Catalogue;
import tourlens.study.Source;

class SessionTest {
    @TempDir
    Path folder;

    private Session session;

    @BeforeEach
    void openSample() {
        session = Sessions.onSample(folder);
    }

    @Test
    void badInputLeavesTheRouteAndItsPinsOpen() throws IOException {
        Plan before = Sessions.plan(session);
        session.tours().pinCurrent();

        Sessions.open(
                session,
                Source.of(Files.writeString(folder.resolve("route_data.json"), "{\"RouteID_x\": {\"stops\": {")));

        assertThat(session.notices().error().get()).contains("route_data.json");
        assertThat(Sessions.plan(session)).isEqualTo(before);
        assertThat(session.tours().pins().get()).hasSize(1);
    }

    @Test
    void aWholeDragKeepsItsGhostAndUndoesAsOne() {
        Solving solving = session.solving();
        Plan before = Sessions.plan(session);

        solving.beginGesture();
        solving.set(new Settings(Map.of("w1", "0.3")).checkedAgainst(solving.parameters()));
        solving.set(Sessions.ruleless(session));
        assertThat(session.tours().rival().get().orElseThrow().result().plan()).isEqualTo(before);
        solving.endGesture();
        Plan after = Sessions.plan(session);

        assertThat(after).isNotEqualTo(before);
        assertThat(session.tours().rival().get()).isEmpty();
        solving.undo();
        assertThat(Sessions.plan(session)).isEqualTo(before);
        assertThat(solving.canUndo().get()).isFalse();
        solving.redo();
        assertThat(Sessions.plan(session)).isEqualTo(after);
    }

    @Test
    void anEditThatASliderReplacedComesBackOnUndo() {
        int stop = Sessions.plan(session).routes().get(0).stop(5);
        Plan edited = Rearranging.nudge(session.player().outcome().get(), stop, true, 1);
        session.solving().edit(edited);
        session.solving().set(Sessions.ruleless(session));
        assertThat(Sessions.plan(session)).isNotEqualTo(edited);

        session.solving().undo();

        assertThat(Sessions.plan(session)).isEqualTo(edited);
        assertThat(session.player().frame().get().plan()).isEqualTo(edited);
        assertThat(session.solving().recipe().get().settings()).isEqualTo(Settings.DEFAULTS);
    }

    @Test
    void aPinBringsBackItsTourAndItsSettings() {
        Settings ruleless = Sessions.ruleless(session);
        session.solving().set(ruleless);
        Plan pinned = Sessions.plan(session);
        session.tours().pinCurrent();
        session.tours().rename(session.tours().pins().get().get(0).name(), "No rules");
        session.solving().set(Settings.DEFAULTS);

        session.tours().bringBack(session.tours().named("No rules").orElseThrow());

        assertThat(Sessions.plan(session)).isEqualTo(pinned);
        assertThat(session.solving().recipe().get().settings()).isEqualTo(ruleless);
        assertThat(session.solving().held().get()).isEmpty();
    }

    @Test
    void pinsStayWithTheirRoute() {
        List<RouteSummary> routes =
                session.input().opened().get().orElseThrow().data().routes();
        session.tours().pinCurrent();
        session.tours().pinCurrent();

        session.showRoute(routes.get(1).id());
        assertThat(session.tours().ofRoute().get()).extracting(Tours.Tour::name).containsExactly(Tours.DRIVER);
        session.showRoute(routes.get(0).id());
        assertThat(session.tours().ofRoute().get())
                .extracting(Tours.Tour::name)
                .doesNotHaveDuplicates()
                .hasSize(3);
    }

    @Test
    void aMethodThatDoesNotSuitSaysWhyAndShowsNoTour() {
        session.solving().choose(Catalogue.named("traffic-exact"));

        assertThat(session.solving().solve().get().obstacle()).contains("traffic-exact");
        assertThat(session.solving().result().get()).isEmpty();
        assertThat(session.player().frame().get().hasPlan()).isFalse();
    }

    @Test
    void theDriversLastStepCountsTheWayHome() {
        session.solving().choose(Catalogue.named("driver"));
        List<Step> steps = session.player().steps();

        assertThat(steps.get(steps.size() - 1).terms().get(0).value())
                .isCloseTo(
                        session.solving().result().get().orElseThrow().figures().travel(), within(1e-6));
    }

    @Test
    void phaseJumpsVisitTheEndOfEveryPhaseAndThenTheResult() {
        Player player = session.player();
        Solve solve = session.solving().solve().get();
        List<Integer> ends = solve.recipe().method().phases().stream()
                .map(solve::endOf)
                .filter(end -> end > 0)
                .toList();
        List<Integer> visited = new ArrayList<>();

        player.seek(0);
        while (player.position().get() < player.end()) {
            player.nextPhase();
            visited.add(player.position().get());
        }

        assertThat(visited).containsAll(ends).endsWith(player.end()).isSorted();
        player.previousPhase();
        assertThat(player.position().get()).isEqualTo(ends.get(ends.size() - 1));
    }

    @Test
    void playingGoesFasterWithTheSpeedAndStopsOnTheResult() {
        Player player = session.player();
        player.togglePlaying();
        player.advance(3);
        int atNormalSpeed = player.position().get();
        player.seek(0);
        player.speed().set(4);
        player.togglePlaying();
        player.advance(3);

        assertThat(player.position().get()).isGreaterThan(atNormalSpeed);
        assertThat(player.frame().get().sentence())
                .isEqualTo(player.steps().get(player.position().get()).sentence());
        player.advance(60);
        assertThat(player.playing().get()).isFalse();
        assertThat(player.frame().get().isFinished()).isTrue();
    }

    @Test
    void preferencesSurviveARestartWithWhatALaterReleaseAdded() throws IOException {
        Path file = Files.writeString(
                folder.resolve("later.json"),
                "{\"version\": 7, \"future\": 42, \"hiddenLayers\": [\"ZONES\", \"HOLOGRAMS\"]}");
        Session.of(Runnable::run, Runnable::run, file).settings().dark().set(true);

        UserSettings again = Session.of(Runnable::run, Runnable::run, file).settings();

        assertThat(again.dark().get()).isTrue();
        assertThat(again.hiddenLayers().get()).containsExactly(Layer.ZONES);
        assertThat(file).content().contains("\"future\" : 42", "\"version\" : 7");
    }
}
