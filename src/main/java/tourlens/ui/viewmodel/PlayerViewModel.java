package tourlens.ui.viewmodel;

import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import tourlens.method.Mark;
import tourlens.method.Phase;
import tourlens.method.Step;
import tourlens.ui.plan.PlanSnapshot;

/** Which step of the solve is on show. The position after the last step is the result. */
public final class PlayerViewModel {
    // At normal speed a phase lasts about this long, however many steps it has.
    private static final double PHASE_SECONDS = 4;
    private static final double LONGEST_STEP_SECONDS = 0.9;

    private final SolverViewModel solver;
    private final IntegerProperty position = new SimpleIntegerProperty();
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final DoubleProperty speed = new SimpleDoubleProperty(1);
    private final DoubleProperty stepShare = new SimpleDoubleProperty(1);
    private final ObjectProperty<PlanSnapshot> snapshot =
            new SimpleObjectProperty<>(PlanSnapshot.blank(InputViewModel.NO_ROUTE, ""));
    private final ObjectProperty<PlanSnapshot> outcome = new SimpleObjectProperty<>(snapshot.get());
    private final ReplayViewModel replay;
    private boolean playWhenSolved;

    PlayerViewModel(SolverViewModel solver) {
        this.solver = solver;
        this.replay = new ReplayViewModel(this);
        solver.solve().subscribe(this::follow);
        solver.held().subscribe((before, now) -> {
            refreshOutcome();
            seek(end());
        });
    }

    public ReplayViewModel replay() {
        return replay;
    }

    public ReadOnlyIntegerProperty position() {
        return position;
    }

    public ReadOnlyBooleanProperty playing() {
        return playing;
    }

    /** A factor on the normal pace. */
    public DoubleProperty speed() {
        return speed;
    }

    /** How far the step on show has played, from 0 to 1, for drawing its arcs as they grow. */
    public ReadOnlyDoubleProperty stepShare() {
        return stepShare;
    }

    public ReadOnlyObjectProperty<PlanSnapshot> snapshot() {
        return snapshot;
    }

    /** The snapshot at the end, wherever the player stands. */
    public ReadOnlyObjectProperty<PlanSnapshot> outcome() {
        return outcome;
    }

    public List<Step> steps() {
        return solver.solve().get().steps();
    }

    public int end() {
        return steps().size();
    }

    /** Plays the coming solve from its start, unless it is slow enough to be watched as it happens. */
    void playWhenSolved(boolean wanted) {
        playWhenSolved = wanted;
    }

    private void follow(SolverRun before, SolverRun now) {
        boolean sameRun = before.serial() == now.serial();
        boolean watchingEarlier = sameRun && position.get() < before.steps().size();
        refreshOutcome();
        if (watchingEarlier) {
            show(position.get());
        } else {
            seek(end());
        }
        if (!now.steps().isEmpty() && playWhenSolved) {
            playWhenSolved = false;
            if (now.result() != null
                    && !solver.busy().get()
                    && solver.held().get().isEmpty()) {
                togglePlaying();
            }
        }
    }

    private void refreshOutcome() {
        PlanSnapshot next = solver.held()
                .get()
                .map(held -> PlanSnapshot.of(held, null))
                .orElseGet(() -> solver.solve().get().snapshot(end()));
        if (!solver.continues() || !looksAlike(outcome.get(), next)) {
            outcome.set(next);
        }
    }

    /** A continued search begins with the plan on show, and drawing that again would delay the next. */
    private static boolean looksAlike(PlanSnapshot shown, PlanSnapshot next) {
        return shown.isFinished()
                && next.isFinished()
                && shown.plan().equals(next.plan())
                && shown.problem().equals(next.problem())
                && shown.sentence().equals(next.sentence())
                && shown.marks(Mark.class).equals(next.marks(Mark.class));
    }

    /** While the day is being replayed, it is the clock that runs or pauses. */
    public void togglePlaying() {
        if (replay.open().get()) {
            replay.toggleRunning();
        } else if (playing.get()) {
            seek(position.get());
        } else if (end() > 0) {
            show(position.get() == end() ? 0 : position.get());
            stepShare.set(0);
            playing.set(true);
        }
    }

    /** Pauses at a position. */
    public void seek(int target) {
        playing.set(false);
        stepShare.set(1);
        show(target);
    }

    public void step(int by) {
        seek(position.get() + by);
    }

    /** Goes to the end of this phase, or from there to the end of the next. */
    public void nextPhase() {
        seek(IntStream.range(position.get() + 1, end())
                .filter(this::endsPhase)
                .findFirst()
                .orElse(end()));
    }

    public void previousPhase() {
        seek(IntStream.range(0, position.get()).filter(this::endsPhase).max().orElse(0));
    }

    private boolean endsPhase(int index) {
        return index + 1 == end()
                || !steps().get(index).phase().equals(steps().get(index + 1).phase());
    }

    /** Lets time pass while playing. */
    public void advance(double seconds) {
        if (!playing.get()) {
            return;
        }
        int at = position.get();
        double share = stepShare.get();
        double left = seconds * speed.get();
        while (at < end()) {
            double length = secondsOf(steps().get(at).phase());
            if (left < (1 - share) * length) {
                show(at);
                stepShare.set(share + left / length);
                return;
            }
            left -= (1 - share) * length;
            share = 0;
            at++;
        }
        seek(end());
    }

    private double secondsOf(Phase phase) {
        return Math.min(
                LONGEST_STEP_SECONDS,
                PHASE_SECONDS
                        / steps().stream()
                                .filter(step -> step.phase().equals(phase))
                                .count());
    }

    private void show(int target) {
        int at = Math.max(0, Math.min(end(), target));
        boolean stillPlaying = playing.get() && at == position.get() && at < end();
        position.set(at);
        if (!stillPlaying) {
            snapshot.set(at == end() ? outcome.get() : solver.solve().get().snapshot(at));
        }
    }
}
