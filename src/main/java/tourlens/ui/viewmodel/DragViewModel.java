package tourlens.ui.viewmodel;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import tourlens.edit.Move;
import tourlens.model.Problem;
import tourlens.ui.tasks.BackgroundTasks;

/** Stops of a fleet that are being dragged on the map or the timeline, and what dropping them would do. The plan changes only then. */
public final class DragViewModel {

    /**
     * Where the stops would go.
     *
     * @param gap in what remains of the vehicle's route, or {@link #BEST}
     */
    public record Target(int vehicle, int gap) {
        public static final int BEST = -1;
    }

    /** A drop as the schedule judges it. */
    public record Preview(Problem problem, Set<Integer> stops, Target target, Move move) {}

    private final SolverViewModel solver;
    private final SelectionViewModel selection;
    private final BackgroundTasks.Slot judging;
    private final ObjectProperty<Set<Integer>> carried = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<Optional<Preview>> preview = new SimpleObjectProperty<>(Optional.empty());
    private Optional<Target> target = Optional.empty();

    DragViewModel(BackgroundTasks tasks, SolverViewModel solver, SelectionViewModel selection) {
        this.solver = solver;
        this.selection = selection;
        this.judging = tasks.slot();
        solver.edited().subscribe((before, now) -> cancel());
        solver.result().subscribe((before, now) -> withdraw());
        selection.selected().subscribe((before, now) -> withdraw());
    }

    /** Empty while nothing is dragged. */
    public ReadOnlyObjectProperty<Set<Integer>> carried() {
        return carried;
    }

    public ReadOnlyObjectProperty<Optional<Preview>> preview() {
        return preview;
    }

    /** Picks up a stop, or the lassoed group if it is one of them. The search ends, so that the routes hold still. */
    public void begin(int stop) {
        Set<Integer> group = selection.group().get();
        solver.stop();
        carried.set(group.contains(stop) ? group : Set.of(stop));
        selection.hovered().set(SelectionViewModel.NONE);
    }

    public void aim(Optional<Target> next) {
        if (!next.equals(target) && !carried.get().isEmpty()) {
            target = next;
            next.ifPresentOrElse(place -> judge(carried.get(), place, found -> preview.set(Optional.of(found))), () -> {
                judging.cancel();
                preview.set(Optional.empty());
            });
        }
    }

    public void drop() {
        Set<Integer> stops = carried.get();
        Optional<Target> place = target;
        cancel();
        place.ifPresent(chosen -> move(stops, chosen));
    }

    /** For a command, which needs no drag. */
    public void move(Set<Integer> stops, Target place) {
        judge(stops, place, found -> solver.edit(found.move().plan()));
    }

    /** Previews a move that is only pointed at. */
    public void suggest(Problem problem, int stop, Move move) {
        preview.set(Optional.of(new Preview(problem, Set.of(stop), new Target(move.vehicle(), Target.BEST), move)));
    }

    public void withdraw() {
        if (carried.get().isEmpty()) {
            preview.set(Optional.empty());
        }
    }

    public void cancel() {
        judging.cancel();
        target = Optional.empty();
        carried.set(Set.of());
        preview.set(Optional.empty());
    }

    private void judge(Set<Integer> stops, Target place, Consumer<Preview> then) {
        solver.shown()
                .ifPresent(shown -> judging.runQuietly(
                        task -> {
                            Problem problem = shown.problem();
                            Move move = place.gap() == Target.BEST
                                    ? Move.toVehicle(problem, shown.plan(), stops, place.vehicle())
                                    : Move.toGap(problem, shown.plan(), stops, place.vehicle(), place.gap());
                            return new Preview(problem, stops, place, move);
                        },
                        then));
    }
}
