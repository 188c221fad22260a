package tourlens.ui.viewmodel;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import tourlens.ui.tasks.BackgroundTask;

/** Shows a running solve some 25 times a second, once it turns out to be slow. Its last step is never left out. */
final class LiveUpdates implements Consumer<Supplier<SolverRun>> {
    // A solve that ends sooner shows only its result, so that dragging a slider does not flicker.
    private static final long AFTER_NANOS = 150_000_000;
    // On another route there is no tour yet to flicker, and a solve this quick is better played back from its start.
    private static final long FIRST_AFTER_NANOS = 900_000_000;
    private static final long EVERY_NANOS = 40_000_000;

    private final BackgroundTask task;
    private final Consumer<SolverRun> show;
    private final AtomicBoolean scheduled = new AtomicBoolean();
    private volatile long due;

    /** With {@code replacing}, an earlier solve of the same route is still on show. */
    LiveUpdates(BackgroundTask task, boolean replacing, Consumer<SolverRun> show) {
        this(task, replacing ? AFTER_NANOS : FIRST_AFTER_NANOS, show);
    }

    private LiveUpdates(BackgroundTask task, long afterNanos, Consumer<SolverRun> show) {
        this.task = task;
        this.show = show;
        this.due = System.nanoTime() + afterNanos;
    }

    /** Shows the best plan so far as a result, at once, so that it can be worked with while the search goes on. */
    static Consumer<Supplier<SolverRun>> asResults(BackgroundTask task, Consumer<SolverRun> show) {
        LiveUpdates live = new LiveUpdates(task, 0, show);
        return soFar -> live.accept(() -> soFar.get().judged());
    }

    @Override
    public void accept(Supplier<SolverRun> soFar) {
        // Scheduled for later rather than skipped, since a search may go on for long after its last improvement.
        if (!scheduled.getAndSet(true)) {
            CompletableFuture.delayedExecutor(due - System.nanoTime(), TimeUnit.NANOSECONDS, Runnable::run)
                    .execute(() -> {
                        due = System.nanoTime() + EVERY_NANOS;
                        scheduled.set(false);
                        SolverRun state = soFar.get();
                        task.show(() -> show.accept(state));
                    });
        }
    }
}
