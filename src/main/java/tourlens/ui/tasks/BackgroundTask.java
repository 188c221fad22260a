package tourlens.ui.tasks;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import tourlens.model.Progress;

/** One piece of background work: its stop signal and its progress. */
public final class BackgroundTask implements Progress {
    private final Executor ui;
    private final StringProperty title;
    private final DoubleProperty fraction = new SimpleDoubleProperty(-1);
    private final AtomicReference<@Nullable Runnable> nextReport = new AtomicReference<>();
    private final AtomicReference<@Nullable Runnable> nextUpdate = new AtomicReference<>();
    private volatile boolean stopped;
    private volatile boolean dropped;

    public BackgroundTask(String title, Executor ui) {
        this.title = new SimpleStringProperty(title);
        this.ui = ui;
    }

    public ReadOnlyStringProperty title() {
        return title;
    }

    /** The share that is done; negative while unknown. */
    public ReadOnlyDoubleProperty fraction() {
        return fraction;
    }

    /** A search answers with its best plan so far; other work ends at its next checkpoint. */
    public void stop() {
        stopped = true;
    }

    public boolean shouldStop() {
        return stopped || dropped;
    }

    /** Ends the work if it should stop. */
    public void checkpoint() {
        if (shouldStop()) {
            throw new CancellationException();
        }
    }

    @Override
    public void report(String stage, double done) {
        checkpoint();
        inform(stage, done);
    }

    /** Reports progress without being a checkpoint. */
    public void inform(String stage, double done) {
        post(nextReport, () -> {
            title.set(stage);
            fraction.set(done);
        });
    }

    /** Shows an interim result. Updates that come faster than the UI thread takes them are skipped, never the last. */
    public void show(Runnable update) {
        post(nextUpdate, update);
    }

    private void post(AtomicReference<@Nullable Runnable> pending, Runnable update) {
        if (!dropped && pending.getAndSet(update) == null) {
            ui.execute(() -> {
                Runnable newest = pending.getAndSet(null);
                if (newest != null && !dropped) {
                    newest.run();
                }
            });
        }
    }

    public void drop() {
        dropped = true;
    }

    public boolean isDropped() {
        return dropped;
    }
}
