package tourlens.ui.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tourlens.model.BadInputException;

class BackgroundTasksTest {
    private final Deque<Runnable> work = new ArrayDeque<>();
    private final Deque<Runnable> ui = new ArrayDeque<>();
    private final Notices notices = new Notices();
    private final BackgroundTasks tasks = new BackgroundTasks(work::add, ui::add, notices);
    private final BackgroundTasks.Slot slot = tasks.slot();
    private final List<String> shown = new ArrayList<>();

    private void drain() {
        while (!work.isEmpty() || !ui.isEmpty()) {
            (work.isEmpty() ? ui : work).remove().run();
        }
    }

    @Test
    void aFinishedResultIsDroppedIfANewerRequestCameBeforeItsDelivery() {
        slot.run("old", task -> "old", shown::add);
        work.remove().run();
        slot.run("new", task -> "new", shown::add);
        drain();

        assertThat(shown).containsExactly("new");
        assertThat(tasks.isIdle()).isTrue();
        assertThat(tasks.waitedFor()).isEmpty();
    }

    @Test
    void aSearchThatIsStoppedBeforeItBeginsStillDelivers() {
        slot.run("search", task -> "stopped: " + task.shouldStop(), shown::add);
        slot.stop();
        drain();

        assertThat(shown).containsExactly("stopped: true");
    }

    @Test
    void aNewerRequestSignalsTheRunningOneAndSilencesItsUpdates() {
        List<Boolean> signals = new ArrayList<>();
        slot.run(
                "old",
                task -> {
                    task.show(() -> shown.add("interim"));
                    signals.add(task.shouldStop());
                    slot.run("new", next -> "new", shown::add);
                    signals.add(task.shouldStop());
                    return "old";
                },
                shown::add);
        drain();

        assertThat(signals).containsExactly(false, true);
        assertThat(shown).containsExactly("new");
    }

    @Test
    void stoppedWorkStillDeliversWhatItHas() {
        slot.run(
                "search",
                task -> {
                    slot.stop();
                    return task.shouldStop() ? "best so far" : "complete";
                },
                shown::add);
        drain();

        assertThat(shown).containsExactly("best so far");
    }

    @Test
    void updatesThatOutrunTheUiThreadAreSkippedButNeverTheLast() {
        slot.run(
                "busy",
                task -> {
                    IntStream.range(0, 100).forEach(i -> task.show(() -> shown.add("update " + i)));
                    return "done";
                },
                shown::add);
        drain();

        assertThat(shown).containsExactly("update 99", "done");
    }

    @Test
    void badInputBecomesItsSentence() {
        tasks.<String>once(
                "reading",
                task -> {
                    throw new BadInputException("Line 3 is wrong.");
                },
                shown::add);
        drain();

        assertThat(notices.error().get()).isEqualTo("Line 3 is wrong.");
        assertThat(shown).isEmpty();
        assertThat(tasks.isIdle()).isTrue();
    }

    @Test
    void nothingStartsAfterClosing() {
        List<Runnable> started = new ArrayList<>();
        BackgroundTasks closed = new BackgroundTasks(started::add, Runnable::run, new Notices());
        BackgroundTasks.Slot late = closed.slot();

        closed.close();
        late.runQuietly(task -> 1, done -> {});

        assertThat(started).isEmpty();
        assertThat(closed.isIdle()).isTrue();
    }
}
