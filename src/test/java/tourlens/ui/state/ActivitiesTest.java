package tourlens.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tourlens.model.BadInputException;

class ActivitiesTest {
    private final Deque<Runnable> work = new ArrayDeque<>();
    private final Deque<Runnable> ui = new ArrayDeque<>();
    private final Notices notices = new Notices();
    private final Activities activities = new Activities(work::add, ui::add, notices);
    private final Activities.Slot slot = activities.slot();
    private final List<String> shown = new ArrayList<>();

    private void drain() {
        while (!work.isEmpty() || !ui.isEmpty()) {
            (work.isEmpty() ? ui : work).remove().run();
        }
    }

    @Test
    void aFinishedResultIsDroppedIfANewerRequestCameBeforeItsDelivery() {
        slot.run("old", activity -> "old", shown::add);
        work.remove().run();
        slot.run("new", activity -> "new", shown::add);
        drain();

        assertThat(shown).containsExactly("new");
        assertThat(activities.isIdle()).isTrue();
        assertThat(activities.waitedFor()).isEmpty();
    }

    @Test
    void aSearchThatIsStoppedBeforeItBeginsStillDelivers() {
        slot.run("search", activity -> "stopped: " + activity.shouldStop(), shown::add);
        slot.stop();
        drain();

        assertThat(shown).containsExactly("stopped: true");
    }

    @Test
    void aNewerRequestSignalsTheRunningOneAndSilencesItsUpdates() {
        List<Boolean> signals = new ArrayList<>();
        slot.run(
                "old",
                activity -> {
                    activity.show(() -> shown.add("interim"));
                    signals.add(activity.shouldStop());
                    slot.run("new", next -> "new", shown::add);
                    signals.add(activity.shouldStop());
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
                activity -> {
                    slot.stop();
                    return activity.shouldStop() ? "best so far" : "complete";
                },
                shown::add);
        drain();

        assertThat(shown).containsExactly("best so far");
    }

    @Test
    void updatesThatOutrunTheUiThreadAreSkippedButNeverTheLast() {
        slot.run(
                "busy",
                activity -> {
                    IntStream.range(0, 100).forEach(i -> activity.show(() -> shown.add("update " + i)));
                    return "done";
                },
                shown::add);
        drain();

        assertThat(shown).containsExactly("update 99", "done");
    }

    @Test
    void badInputBecomesItsSentence() {
        activities.<String>once(
                "reading",
                activity -> {
                    throw new BadInputException("Line 3 is wrong.");
                },
                shown::add);
        drain();

        assertThat(notices.error().get()).isEqualTo("Line 3 is wrong.");
        assertThat(shown).isEmpty();
        assertThat(activities.isIdle()).isTrue();
    }

    @Test
    void nothingStartsAfterClosing() {
        List<Runnable> started = new ArrayList<>();
        Activities closed = new Activities(started::add, Runnable::run, new Notices());
        Activities.Slot late = closed.slot();

        closed.close();
        late.runQuietly(activity -> 1, done -> {});

        assertThat(started).isEmpty();
        assertThat(closed.isIdle()).isTrue();
    }
}
