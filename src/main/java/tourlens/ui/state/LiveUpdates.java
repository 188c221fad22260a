package tourlens.ui.state;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Shows a running solve some 25 times a second, once it has proved slow. Its last step is never left out. */
final class LiveUpdates implements Consumer<Supplier<Solve>> {
    // A solve that ends sooner shows only its result, so that dragging a slider does not flicker.
    private static final long AFTER_NANOS = 150_000_000;
    // On another route there is no tour yet to flicker, and a solve this quick is better played back than glimpsed.
    private static final long FIRST_AFTER_NANOS = 900_000_000;
    private static final long EVERY_NANOS = 40_000_000;

    private final Activity activity;
    private final Consumer<Solve> show;
    private final AtomicBoolean booked = new AtomicBoolean();
    private volatile long due;

    /** With {@code replacing}, an earlier solve of the same route is still on show. */
    LiveUpdates(Activity activity, boolean replacing, Consumer<Solve> show) {
        this.activity = activity;
        this.show = show;
        this.due = System.nanoTime() + (replacing ? AFTER_NANOS : FIRST_AFTER_NANOS);
    }

    @Override
    public void accept(Supplier<Solve> soFar) {
        // Booked for later rather than skipped, since a search may go on for long after its last improvement.
        if (!booked.getAndSet(true)) {
            CompletableFuture.delayedExecutor(due - System.nanoTime(), TimeUnit.NANOSECONDS, Runnable::run)
                    .execute(() -> {
                        due = System.nanoTime() + EVERY_NANOS;
                        booked.set(false);
                        activity.show(() -> show.accept(soFar.get()));
                    });
        }
    }
}
