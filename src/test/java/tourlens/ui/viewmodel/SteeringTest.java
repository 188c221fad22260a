package tourlens.ui.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.edit.Days;
import tourlens.edit.Edit;
import tourlens.edit.Move;
import tourlens.edit.Remedy;
import tourlens.method.Result;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.StopRules;
import tourlens.model.TimeWindow;
import tourlens.study.Catalogue;
import tourlens.study.Recipe;
import tourlens.study.Source;

/** Steers a day without a window. Work waits in a queue, so that a test can act while some is under way. */
class SteeringTest {
    @TempDir
    Path folder;

    private final Deque<Runnable> queue = new ConcurrentLinkedDeque<>();
    private Session session;
    private SolverViewModel solver;
    private EditsViewModel edits;

    @BeforeEach
    void openADay() {
        Problem tight = Days.of(4, 14);
        open(tight.withStops(tight.stops().stream()
                .map(stop -> stop.withWindow(TimeWindow.ALWAYS)
                        .withDemand(Math.min(stop.demand(), 10))
                        .withRules(StopRules.NONE))
                .toList()));
    }

    private void open(Problem day) {
        open(Days.write(day, folder.resolve("day.xlsx")));
    }

    private void open(Path input) {
        session = Session.of(queue::add, queue::add, folder.resolve("settings.json"));
        solver = session.solver();
        edits = session.edits();
        session.open(
                new Session.Opening(
                        Source.of(input),
                        null,
                        problem -> Recipe.of(Catalogue.bestFor(problem)).withEffort(1, OptionalDouble.of(0.05)),
                        false,
                        () -> {}),
                session.notices()::report);
        finish();
    }

    private void finish() {
        for (Runnable next = queue.poll(); next != null; next = queue.poll()) {
            next.run();
        }
    }

    private Result result() {
        finish();
        return solver.result().get().orElseThrow();
    }

    private Map<String, String> vehicleByStop() {
        Result result = result();
        Map<String, String> vehicles = new HashMap<>();
        result.schedule().trips().forEach(trip -> trip.visits().stream()
                .filter(visit -> visit.stop() > 0)
                .forEach(visit -> vehicles.put(
                        result.problem().stop(visit.stop()).id(), trip.vehicle().name())));
        return vehicles;
    }

    private int vehicleOf(int stop) {
        finish();
        return session.player().outcome().get().vehicleOf(stop);
    }

    private void set(String name, String value) {
        solver.set(solver.recipe().get().settings().with(name, value));
    }

    @Test
    void aDragEndsOnItsLastValueKeepsItsGhostAndUndoesAsOne() {
        Result before = result();

        solver.beginGesture();
        List.of("1", "2", "3").forEach(value -> set("balance", value));
        solver.endGesture();
        Result after = result();

        assertThat(solver.solve().get().recipe().settings().values()).containsEntry("balance", "3");
        assertThat(after.feasible()).isTrue();
        assertThat(solver.ghost().get()).contains(before);
        solver.undo();
        assertThat(result()).isEqualTo(before);
        assertThat(solver.canUndo().get()).isFalse();
        solver.redo();
        assertThat(result()).isEqualTo(after);
    }

    @Test
    void oneMoreOrderIsServedAndSelectedAndMovesNoOtherStop() {
        Map<String, String> before = vehicleByStop();

        edits.apply(List.of(new Edit(Edit.Kind.ADD_STOP, "new", Map.of("position", "50.901, 11.601"))));

        assertThat(vehicleByStop()).containsAllEntriesOf(before).containsKey("new");
        assertThat(solver.given().stop(session.selection().selected().get()).id())
                .isEqualTo("new");
        assertThat(solver.recipe().get().settings().values()).isEmpty();
    }

    @Test
    void aVehicleThatIsOffServesNothingEvenAfterAFreshSolve() {
        int off = vehicleOf(1);

        edits.setOff(off, true);

        assertThat(result().plan().route(off).size()).isZero();
        assertThat(result().feasible()).isTrue();
        solver.solveAgain();
        assertThat(result().plan().route(off).size()).isZero();
    }

    @Test
    void locksOutlastANewSolveAndABadPlaceWithoutOneDoesNot() {
        int unused = IntStream.range(0, 3)
                .filter(vehicle -> result().plan().route(vehicle).size() == 0)
                .max()
                .orElseThrow();
        session.drag().move(Set.of(1), new DragViewModel.Target(unused, 0));
        double dear = result().figures().cost();

        edits.lockVehicle(unused, true);
        finish();
        solver.solveAgain();
        assertThat(result().plan().route(unused)).isEqualTo(Route.of(1));

        edits.unlockAll();
        edits.lockStops(Set.of(1), true);
        finish();
        solver.improve();
        assertThat(vehicleOf(1)).isEqualTo(unused);

        edits.unlockAll();
        finish();
        solver.improve();
        assertThat(result().figures().cost()).isLessThan(dear);
    }

    @Test
    void aLockedRouteOutlastsReadingTheInputAgain() {
        session.drag().move(Set.of(1), new DragViewModel.Target((vehicleOf(1) + 1) % 3, 0));
        int vehicle = vehicleOf(1);
        edits.lockVehicle(vehicle, true);
        Route locked = result().plan().route(vehicle);
        Runnable carry = edits.carryingOver();
        Recipe recipe = solver.recipe().get();

        session.open(
                new Session.Opening(Source.of(folder.resolve("day.xlsx")), null, problem -> recipe, false, carry),
                session.notices()::report);

        assertThat(result().plan().route(vehicle)).isEqualTo(locked);
        assertThat(edits.edited().isVehicleLocked(vehicle)).isTrue();
    }

    @Test
    void quickEditsAllCountAndTheSelectionFollowsItsStop() {
        session.selection().selected().set(9);

        edits.apply(List.of(new Edit(Edit.Kind.REMOVE_STOP, "S2", Map.of())));
        edits.apply(List.of(Edit.ofStop("S3", "service", "1 min")));

        assertThat(result().problem().stop(2).service()).isEqualTo(60);
        assertThat(session.selection().selected().get()).isEqualTo(8);
        solver.undo();
        assertThat(result().problem().size()).isEqualTo(15);
        assertThat(session.selection().selected().get()).isEqualTo(9);
    }

    @Test
    void aWrongCellChangesNothingAndSaysWhy() {
        Result before = result();

        edits.apply(List.of(Edit.ofStop("S3", "window", "soon")));

        assertThat(result()).isEqualTo(before);
        assertThat(session.notices().error().get()).startsWith("S3, Window");
        edits.apply(List.of(Edit.ofStop("S3", "window", "9-10")));
        assertThat(result().problem().stop(3).window().isLimited()).isTrue();
    }

    @Test
    void aDragChangesThePlanOnlyWhenItIsDroppedAndAsItsPreviewSaid() {
        Result before = result();
        DragViewModel drag = session.drag();

        drag.begin(1);
        drag.aim(Optional.of(new DragViewModel.Target((vehicleOf(1) + 1) % 3, DragViewModel.Target.BEST)));
        assertThat(result()).isEqualTo(before);
        Move promised = drag.preview().get().orElseThrow().move();
        drag.drop();

        assertThat(result().plan()).isEqualTo(promised.plan());
        assertThat(result().figures().cost()).isCloseTo(before.figures().cost() + promised.extraCost(), within(1e-6));
    }

    @Test
    void tryingARemedyServesTheStop() {
        edits.apply(List.of(Edit.ofStop("S5", "demand (kg)", "190")));
        Result heavy = result();
        assertThat(heavy.figures().unserved()).isEqualTo(1);

        edits.apply(Remedy.of(heavy.problem(), heavy.plan(), 5, vehicle -> true, () -> {})
                .get(0));

        assertThat(result().feasible()).isTrue();
    }

    @Test
    void equalVehiclesAreListedOnceOneOfThemIsOff() {
        open(Path.of("sample-routes", "fleet-town.txt"));

        edits.setOff(0, true);

        assertThat(result().problem().vehicle(1).capacity(0)).isEqualTo(200);
        assertThat(result().plan().route(0).size()).isZero();
        assertThat(result().feasible()).isTrue();
        solver.undo();
        assertThat(result().problem().listsVehicles()).isFalse();
    }
}
