package tourlens.ui.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import tourlens.model.Progress;

/** Keeps work off the UI thread, and lists what the user is waiting for. */
public final class BackgroundTasks implements AutoCloseable {
    private final Executor workers;
    private final Executor ui;
    private final Notices notices;
    private final List<Slot> slots = new ArrayList<>();
    private final List<Slot> unique = new ArrayList<>();
    private final ObservableList<BackgroundTask> waitedFor = FXCollections.observableArrayList();
    private boolean closed;

    /** Tests pass executors that run each task at once, or when they choose. */
    public BackgroundTasks(Executor workers, Executor ui, Notices notices) {
        this.workers = workers;
        this.ui = ui;
        this.notices = notices;
    }

    /** A place for one kind of work, of which only the newest request matters. */
    public Slot slot() {
        Slot slot = new Slot();
        slots.add(slot);
        return slot;
    }

    /** Runs work that no later request replaces, such as writing a file. */
    public <T> void once(String title, Function<BackgroundTask, T> work, Consumer<T> done) {
        Slot slot = new Slot();
        unique.add(slot);
        slot.busy.subscribe((before, busy) -> unique.removeIf(other -> other.equals(slot) && !busy));
        slot.run(title, work, done);
    }

    /** The running activities that have a title. */
    public ObservableList<BackgroundTask> waitedFor() {
        return waitedFor;
    }

    public boolean isIdle() {
        return unique.isEmpty() && slots.stream().noneMatch(slot -> slot.busy.get());
    }

    /** Cancels all but what was started {@link #once}, which may be saving the user's work, and starts no more. */
    @Override
    public void close() {
        closed = true;
        slots.forEach(Slot::cancel);
    }

    /** Runs one activity at a time: a newer request cancels an older one, whose result is never delivered. */
    public final class Slot implements Progress {
        private final BooleanProperty busy = new SimpleBooleanProperty();
        private volatile @Nullable BackgroundTask current;

        private Slot() {}

        public ReadOnlyBooleanProperty busy() {
            return busy;
        }

        /** Starts work that the user does not wait for, so it shows no progress. */
        public <T> void runQuietly(Function<BackgroundTask, T> work, Consumer<T> done) {
            run("", work, done);
        }

        public <T> void run(String title, Function<BackgroundTask, T> work, Consumer<T> done) {
            run(title, work, done, notices::report);
        }

        /** Both callbacks come on the UI thread; neither comes if the work is cancelled. */
        public <T> void run(
                String title, Function<BackgroundTask, T> work, Consumer<T> done, Consumer<Throwable> failed) {
            if (closed) {
                return;
            }
            BackgroundTask task = new BackgroundTask(title, ui);
            replace(task);
            if (!title.isEmpty()) {
                waitedFor.add(task);
            }
            workers.execute(() -> {
                Runnable outcome = attempt(task, work, done, failed);
                ui.execute(() -> {
                    if (!task.isDropped()) {
                        replace(null);
                        deliver(outcome);
                    }
                });
            });
        }

        private void deliver(Runnable outcome) {
            try {
                outcome.run();
            } catch (RuntimeException failure) {
                notices.report(failure);
            }
        }

        private <T> Runnable attempt(
                BackgroundTask task, Function<BackgroundTask, T> work, Consumer<T> done, Consumer<Throwable> failed) {
            try {
                // One that was only stopped still runs, since a search answers that with its first plan.
                if (task.isDropped()) {
                    return () -> {};
                }
                T result = work.apply(task);
                return () -> done.accept(result);
            } catch (CancellationException e) {
                return () -> {};
            } catch (RuntimeException | Error e) {
                return () -> failed.accept(e);
            }
        }

        /** Asks the activity to end now and deliver what it has. */
        public void stop() {
            BackgroundTask task = current;
            if (task != null) {
                task.stop();
            }
        }

        public void cancel() {
            replace(null);
        }

        /** Passes progress to whichever activity is running, for work that outlives the activity that began it. */
        @Override
        public void report(String stage, double fraction) {
            BackgroundTask task = current;
            if (task != null && !task.isDropped()) {
                task.report(stage, fraction);
            }
        }

        private void replace(@Nullable BackgroundTask next) {
            BackgroundTask previous = current;
            current = next;
            if (previous != null) {
                previous.drop();
                waitedFor.remove(previous);
            }
            busy.set(next != null);
        }
    }
}
