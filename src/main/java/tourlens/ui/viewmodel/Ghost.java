package tourlens.ui.viewmodel;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import tourlens.method.Result;
import tourlens.method.Solution;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.study.Pin;

/** The plan from before the last change. All changes of one gesture share the plan from before the first. */
final class Ghost {
    private final ObjectProperty<Optional<Result>> plan = new SimpleObjectProperty<>(Optional.empty());
    private boolean inGesture;
    private boolean gestureHasChanged;

    ReadOnlyObjectProperty<Optional<Result>> plan() {
        return plan;
    }

    void beginGesture(Optional<Result> before) {
        inGesture = true;
        gestureHasChanged = false;
        plan.set(before);
    }

    /** With {@code lasting}, the ghost stays if the gesture has changed anything. */
    void endGesture(boolean lasting) {
        inGesture = false;
        if (!lasting || !gestureHasChanged) {
            dismiss();
        }
    }

    /** Whether the change is a step of undo by itself, and not a further part of a gesture. */
    boolean noteChange() {
        boolean first = !inGesture || !gestureHasChanged;
        gestureHasChanged = true;
        return first;
    }

    /** Does nothing during a gesture. */
    void become(Optional<Result> before) {
        if (!inGesture) {
            plan.set(before);
        }
    }

    /** Takes a plan over to an edited problem. It keeps its figures, so that the difference includes what the edit costs. */
    void become(Result before, Problem now) {
        become(Optional.of(
                before.problem().equals(now)
                        ? before
                        : new Result(
                                now,
                                before.method(),
                                Solution.of(carried(before, now)),
                                before.figures(),
                                before.faults(),
                                0)));
    }

    static Plan carried(Result from, Problem to) {
        return Pin.of(from.problem(), "", from.plan(), null).planOn(to);
    }

    void dismiss() {
        plan.set(Optional.empty());
    }
}
