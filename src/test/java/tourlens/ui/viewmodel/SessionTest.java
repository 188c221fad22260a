package tourlens.ui.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.io.OutputFormat;
import tourlens.method.Result;
import tourlens.method.Settings;
import tourlens.method.Solution;
import tourlens.method.Step;
import tourlens.method.Term;
import tourlens.model.Plan;
import tourlens.model.Route;
import tourlens.model.RouteSummary;
import tourlens.model.Schedule;
import tourlens.study.Catalogue;
import tourlens.study.Pin;
import tourlens.study.Source;
import tourlens.ui.draw.Span;
import tourlens.ui.plan.PlanMoves;
import tourlens.ui.settings.LayerSwitch;
import tourlens.ui.settings.UserSettings;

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
        session.comparison().pinCurrent();

        Sessions.open(
                session,
                Source.of(Files.writeString(folder.resolve("route_data.json"), "{\"RouteID_x\": {\"stops\": {")));

        assertThat(session.notices().error().get()).contains("route_data.json");
        assertThat(Sessions.plan(session)).isEqualTo(before);
        assertThat(session.comparison().pins().get()).hasSize(1);
    }

    @Test
    void aFleetsExportOpensWithItsPlanPinned() throws IOException {
        Path stops = Files.writeString(
                folder.resolve("day.csv"),
                "id,lat,lng,demand\ndepot,48.1,11.5,0\na,48.11,11.51,6\nb,48.12,11.52,6\nc,48.13,11.5,3\n");
        Path vans = Files.writeString(folder.resolve("vans.csv"), "id,capacity\nsmall,9\nlarge,20\n");
        Sessions.open(session, Source.of(stops).withVehicles(vans));
        assertThat(session.comparison().pins().get()).isEmpty();
        Plan plan = new Plan(List.of(Route.of(3, 1), Route.of(2)));
        Path export = folder.resolve("plan.xlsx");
        try (OutputStream out = Files.newOutputStream(export)) {
            OutputFormat.XLSX.write(
                    List.of(Result.judging(session.solver().given(), "fleet", Solution.of(plan), true, 0)), out);
        }

        Sessions.open(session, Source.of(export));

        assertThat(session.comparison().pins().get())
                .extracting(Pin::vehicles)
                .containsExactly(List.of(List.of("c", "a"), List.of("b")));
    }

    @Test
    void aWholeDragKeepsItsGhostAndUndoesAsOne() {
        SolverViewModel solver = session.solver();
        Plan before = Sessions.plan(session);

        solver.beginGesture();
        solver.set(new Settings(Map.of("w1", "0.3")).checkedAgainst(solver.parameters()));
        solver.set(Sessions.ruleless(session));
        assertThat(session.comparison().reference().get().orElseThrow().result().plan())
                .isEqualTo(before);
        solver.endGesture();
        Plan after = Sessions.plan(session);

        assertThat(after).isNotEqualTo(before);
        assertThat(session.comparison().reference().get()).isEmpty();
        solver.undo();
        assertThat(Sessions.plan(session)).isEqualTo(before);
        assertThat(solver.canUndo().get()).isFalse();
        solver.redo();
        assertThat(Sessions.plan(session)).isEqualTo(after);
    }

    @Test
    void anEditThatASliderReplacedComesBackOnUndo() {
        int stop = Sessions.plan(session).routes().get(0).stop(5);
        Plan edited = PlanMoves.nudge(session.player().outcome().get(), stop, true, 1);
        session.solver().edit(edited);
        session.solver().set(Sessions.ruleless(session));
        assertThat(Sessions.plan(session)).isNotEqualTo(edited);

        session.solver().undo();

        assertThat(Sessions.plan(session)).isEqualTo(edited);
        assertThat(session.player().snapshot().get().plan()).isEqualTo(edited);
        assertThat(session.solver().recipe().get().settings()).isEqualTo(Settings.DEFAULTS);
    }

    @Test
    void aPinBringsBackItsTourAndItsSettings() {
        Settings ruleless = Sessions.ruleless(session);
        session.solver().set(ruleless);
        Plan pinned = Sessions.plan(session);
        session.comparison().pinCurrent();
        session.comparison().rename(session.comparison().pins().get().get(0).name(), "No rules");
        session.solver().set(Settings.DEFAULTS);

        session.comparison().bringBack(session.comparison().named("No rules").orElseThrow());

        assertThat(Sessions.plan(session)).isEqualTo(pinned);
        assertThat(session.solver().recipe().get().settings()).isEqualTo(ruleless);
        assertThat(session.solver().held().get()).isEmpty();
    }

    @Test
    void pinsStayWithTheirRoute() {
        List<RouteSummary> routes =
                session.input().opened().get().orElseThrow().data().routes();
        session.comparison().pinCurrent();
        session.comparison().pinCurrent();

        session.showRoute(routes.get(1).id());
        assertThat(session.comparison().ofRoute().get())
                .extracting(ComparisonViewModel.NamedPlan::name)
                .containsExactly(ComparisonViewModel.DRIVER);
        session.showRoute(routes.get(0).id());
        assertThat(session.comparison().ofRoute().get())
                .extracting(ComparisonViewModel.NamedPlan::name)
                .doesNotHaveDuplicates()
                .hasSize(3);
    }

    @Test
    void aMethodThatDoesNotSuitSaysWhyAndShowsNoTour() {
        session.solver().choose(Catalogue.named("traffic-exact"));

        assertThat(session.solver().solve().get().obstacle()).contains("traffic-exact");
        assertThat(session.solver().result().get()).isEmpty();
        assertThat(session.player().snapshot().get().hasPlan()).isFalse();
    }

    @Test
    void theDriversLastStepCountsTheWayHome() {
        session.solver().choose(Catalogue.named("driver"));
        List<Step> steps = session.player().steps();

        assertThat(steps.get(steps.size() - 1).terms().get(0).value())
                .isCloseTo(
                        session.solver().result().get().orElseThrow().figures().travel(), within(1e-6));
    }

    @Test
    void phaseJumpsVisitTheEndOfEveryPhaseAndThenTheResult() {
        PlayerViewModel player = session.player();
        SolverRun solve = session.solver().solve().get();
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
        PlayerViewModel player = session.player();
        player.togglePlaying();
        player.advance(3);
        int atNormalSpeed = player.position().get();
        player.seek(0);
        player.speed().set(4);
        player.togglePlaying();
        player.advance(3);

        assertThat(player.position().get()).isGreaterThan(atNormalSpeed);
        assertThat(player.snapshot().get().sentence())
                .isEqualTo(player.steps().get(player.position().get()).sentence());
        player.advance(60);
        assertThat(player.playing().get()).isFalse();
        assertThat(player.snapshot().get().isFinished()).isTrue();
    }

    @Test
    void preferencesSurviveARestartWithWhatALaterReleaseAdded() throws IOException {
        Path file = Files.writeString(
                folder.resolve("later.json"),
                "{\"version\": 7, \"future\": 42, \"hiddenLayers\": [\"ZONES\", \"HOLOGRAMS\"]}");
        Session.of(Runnable::run, Runnable::run, file).settings().dark().set(true);

        UserSettings again = Session.of(Runnable::run, Runnable::run, file).settings();

        assertThat(again.dark().get()).isTrue();
        assertThat(again.hiddenLayers().get()).containsExactly(LayerSwitch.ZONES);
        assertThat(file).content().contains("\"future\" : 42", "\"version\" : 7");
    }

    @Test
    void sizesSurviveARestartBesideTheSettingsOfVersionOne() throws IOException {
        Path file = Files.writeString(
                folder.resolve("old.json"), "{\"version\": 1, \"theme\": \"dark\", \"leftPanel\": -4}");
        UserSettings first = Session.of(Runnable::run, Runnable::run, file).settings();
        assertThat(first.size("leftPanel")).isEmpty();
        first.setSize("bottomPanel", 310);
        first.maximised().set(true);
        first.saveBeforeClosing();

        UserSettings again = Session.of(Runnable::run, Runnable::run, file).settings();

        assertThat(again.size("bottomPanel")).hasValue(310);
        assertThat(again.maximised().get()).isTrue();
        assertThat(again.dark().get()).isTrue();
    }

    @Test
    void theReplayRunsToTheEndOfTheDayAndClosesOnAStepBack() {
        ReplayViewModel replay = session.player().replay();
        Span day = replay.day().getValue();
        replay.toggleRunning();
        replay.advance(15);
        assertThat(replay.time().get()).isCloseTo(day.at(0.5), within(1e-6));

        replay.advance(60);
        assertThat(replay.time().get()).isEqualTo(day.to());
        assertThat(replay.running().get()).isFalse();

        session.player().step(-1);
        assertThat(replay.open().get()).isFalse();
    }

    @Test
    void theFiguresOfEveryStepOfPlacingStopsAreTheSchedules() {
        SolverRun run = session.solver().solve().get();
        assertThat(run.steps())
                .filteredOn(step -> step.plan().stops().findAny().isPresent())
                .hasSizeGreaterThan(50)
                .allSatisfy(step -> {
                    Schedule schedule = Schedule.of(run.problem(), step.plan());
                    assertThat(step.terms().stream().mapToDouble(Term::value).toArray())
                            .containsExactly(
                                    new double[] {schedule.travel(), schedule.late(), schedule.finish()}, within(1e-4));
                });
    }
}
