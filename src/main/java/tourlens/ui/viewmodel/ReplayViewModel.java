package tourlens.ui.viewmodel;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import tourlens.ui.draw.Span;
import tourlens.ui.plan.PlanSnapshot;

/** The clock that replays the current plan's day. The map and the timeline both follow it. */
public final class ReplayViewModel {
    // At normal speed a day lasts this long, however many hours it has.
    private static final double DAY_SECONDS = 30;

    private final PlayerViewModel player;
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final DoubleProperty time = new SimpleDoubleProperty();
    private final ObservableValue<Span> day;

    ReplayViewModel(PlayerViewModel player) {
        this.player = player;
        this.day = player.outcome().map(PlanSnapshot::day);
        // It outlasts a change of the plan, but not a step back into the search or another problem.
        player.snapshot().subscribe((before, now) -> {
            if (!now.hasPlan() || player.position().get() < player.end()) {
                close();
            } else if (open.get()) {
                seek(time.get());
            }
        });
    }

    public ReadOnlyBooleanProperty open() {
        return open;
    }

    public ReadOnlyBooleanProperty running() {
        return running;
    }

    /** On the problem's clock; it means something only while the replay is open. */
    public ReadOnlyDoubleProperty time() {
        return time;
    }

    /** From the first departure to the last return. */
    public ObservableValue<Span> day() {
        return day;
    }

    public ObservableValue<Boolean> impossible() {
        return player.outcome().map(outcome -> !outcome.hasPlan());
    }

    /** Opens the replay if need be, and starts again at the end of the day. */
    public void toggleRunning() {
        if (running.get()) {
            running.set(false);
        } else if (player.outcome().get().hasPlan()) {
            player.seek(player.end());
            if (!open.get() || time.get() >= day.getValue().to()) {
                time.set(day.getValue().from());
            }
            open.set(true);
            running.set(true);
        }
    }

    public void seek(double target) {
        Span span = day.getValue();
        time.set(Math.max(span.from(), Math.min(span.to(), target)));
    }

    /** Lets real time pass while running. */
    public void advance(double seconds) {
        if (running.get()) {
            seek(time.get() + seconds * player.speed().get() * day.getValue().length() / DAY_SECONDS);
            running.set(time.get() < day.getValue().to());
        }
    }

    public void close() {
        running.set(false);
        open.set(false);
    }
}
