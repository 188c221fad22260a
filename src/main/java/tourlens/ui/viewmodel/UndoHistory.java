package tourlens.ui.viewmodel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Earlier and undone states, for undo and redo. */
final class UndoHistory<T> {
    private static final int DEPTH = 200;

    private final Deque<T> past = new ArrayDeque<>();
    private final Deque<T> future = new ArrayDeque<>();
    private final BooleanProperty canUndo = new SimpleBooleanProperty();
    private final BooleanProperty canRedo = new SimpleBooleanProperty();

    ReadOnlyBooleanProperty canUndo() {
        return canUndo;
    }

    ReadOnlyBooleanProperty canRedo() {
        return canRedo;
    }

    /** Keeps the state that is about to be left. */
    void record(T state) {
        past.push(state);
        if (past.size() > DEPTH) {
            past.removeLast();
        }
        future.clear();
        refresh();
    }

    Optional<T> undo(T now) {
        return move(past, future, now);
    }

    Optional<T> redo(T now) {
        return move(future, past, now);
    }

    void clear() {
        past.clear();
        future.clear();
        refresh();
    }

    private Optional<T> move(Deque<T> from, Deque<T> to, T now) {
        Optional<T> next = Optional.ofNullable(from.poll());
        if (next.isPresent()) {
            to.push(now);
        }
        refresh();
        return next;
    }

    private void refresh() {
        canUndo.set(!past.isEmpty());
        canRedo.set(!future.isEmpty());
    }
}
