package tourlens.ui.steer;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import tourlens.edit.EditedProblem;
import tourlens.edit.Explanation;
import tourlens.edit.Move;
import tourlens.edit.Remedy;
import tourlens.model.Problem;
import tourlens.ui.plan.PlanSnapshot;
import tourlens.ui.tasks.BackgroundTask;
import tourlens.ui.tasks.BackgroundTasks;
import tourlens.ui.viewmodel.Session;

/** Explains the selected stop of a fleet's plan, again whenever the plan changes. */
final class WhyViewModel {

    /**
     * What the schedule says about one stop of one plan.
     *
     * @param broken the rules that its vehicle breaks
     * @param remedies only for a stop that is unserved and fits nowhere
     */
    record Answer(
            PlanSnapshot snapshot, EditedProblem edited, Explanation why, List<String> broken, List<Remedy> remedies) {}

    private final Session session;
    private final BackgroundTasks.Slot slot;
    private final ObjectProperty<Optional<Answer>> answer = new SimpleObjectProperty<>(Optional.empty());

    WhyViewModel(Session session) {
        this.session = session;
        this.slot = session.tasks().slot();
        session.selection().selected().subscribe((before, now) -> ask(true));
        session.solver().edited().subscribe((before, now) -> ask(true));
        session.player().outcome().subscribe((before, now) -> ask(false));
    }

    ReadOnlyObjectProperty<Optional<Answer>> answer() {
        return answer;
    }

    /** Whether the answer is about the plan on show. One about an earlier plan must not be acted on. */
    boolean isCurrent(Answer given) {
        PlanSnapshot now = session.player().outcome().get();
        return given.snapshot.plan().equals(now.plan())
                && given.snapshot.problem().equals(now.problem())
                && given.edited.equals(session.edits().edited());
    }

    /** While a search improves the plan, the running question is finished first, or none might ever be. */
    private void ask(boolean atOnce) {
        PlanSnapshot snapshot = session.player().outcome().get();
        Problem problem = snapshot.problem();
        EditedProblem edited = session.edits().edited();
        int stop = session.selection().selected().get();
        if (problem.fleet() == null || stop < 0 || stop >= problem.size() || problem.isDepot(stop)) {
            slot.cancel();
            answer.set(Optional.empty());
        } else if (!problem.stops().equals(edited.problem().stops())) {
            slot.cancel();
        } else if (atOnce || !slot.busy().get()) {
            slot.runQuietly(task -> answer(snapshot, edited, stop, task), found -> {
                answer.set(Optional.of(found));
                if (!isCurrent(found)) {
                    ask(true);
                }
            });
        }
    }

    private static Answer answer(PlanSnapshot snapshot, EditedProblem edited, int stop, BackgroundTask task) {
        Problem problem = snapshot.problem();
        Explanation why = Explanation.of(problem, snapshot.plan(), stop);
        if (!why.isServed()) {
            IntPredicate usable = vehicle -> !edited.isOff(vehicle) && !edited.isVehicleLocked(vehicle);
            return new Answer(
                    snapshot,
                    edited,
                    why,
                    List.of(),
                    Remedy.of(problem, snapshot.plan(), stop, usable, task::checkpoint));
        }
        return new Answer(
                snapshot,
                edited,
                why,
                Move.brokenBy(problem, snapshot.schedule().trips().get(why.vehicle())),
                List.of());
    }
}
