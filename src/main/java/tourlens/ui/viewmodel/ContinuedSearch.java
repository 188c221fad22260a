package tourlens.ui.viewmodel;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tourlens.edit.EditedProblem;
import tourlens.method.Parameter;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.model.Plan;
import tourlens.study.Job;
import tourlens.study.Recipe;
import tourlens.study.Solver;
import tourlens.ui.tasks.BackgroundTask;
import tourlens.ui.tasks.BackgroundTasks;

/** Searches on from the plan on show, and shows each better plan at once. While a slider moves, one search hands its plan to the next. */
final class ContinuedSearch {
    // A slider asks anew with every frame. If each request cancelled the last, no search would get anywhere.
    private static final long LEAST_NANOS = 40_000_000;

    // A search this old has shown what it has found, and waiting for its end would only delay the next.
    private static final long SETTLED_NANOS = 200_000_000;

    private static final String STABILITY = "stability";

    /**
     * What to search for.
     *
     * @param pinned the plan to stay close to
     * @param gently whether to move as few stops between vehicles as the method can
     */
    record Request(long serial, Recipe recipe, EditedProblem edited, Plan pinned, boolean gently) {}

    /** One search, and the request that waits for its plan. */
    private static final class Turn {
        private final long began = System.nanoTime();
        private volatile @Nullable Request next;

        boolean isOver() {
            return next != null && System.nanoTime() - began > LEAST_NANOS;
        }
    }

    private final BackgroundTasks.Slot slot;
    private final Consumer<SolverRun> show;
    private final BiConsumer<Request, Throwable> failed;
    private @Nullable Turn running;
    private boolean gentle;

    ContinuedSearch(BackgroundTasks.Slot slot, Consumer<SolverRun> show, BiConsumer<Request, Throwable> failed) {
        this.slot = slot;
        this.show = show;
        this.failed = failed;
    }

    /** Call it when other work takes the slot. */
    void forget() {
        running = null;
    }

    /** Whether a search is running that moves as few stops as it can. */
    boolean isGentle() {
        return running != null && gentle;
    }

    /** Continues from the plan on show, or from that of a search which has only just begun. */
    void follow(Request request, Plan shown) {
        if (running == null || (running.next == null && System.nanoTime() - running.began > SETTLED_NANOS)) {
            start(request, shown);
        } else {
            running.next = request;
        }
    }

    void start(Request request, Plan from) {
        Turn turn = new Turn();
        running = turn;
        gentle = request.gently();
        slot.run(
                "Improving the plan",
                task -> search(request, from, task, turn),
                run -> {
                    running = null;
                    Request next = turn.next;
                    // A finished search has remarks, which would come and go with every move of the slider.
                    show.accept(next == null ? run : run.withoutRemarks());
                    if (next != null) {
                        start(next, Objects.requireNonNull(run.result()).plan());
                    }
                },
                failure -> {
                    running = null;
                    Request next = turn.next;
                    if (next == null) {
                        failed.accept(request, failure);
                    } else {
                        start(next, from);
                    }
                });
    }

    private SolverRun search(Request request, Plan from, BackgroundTask task, Turn turn) {
        Recipe recipe = request.recipe();
        Job job = recipe.with(settings(request)).job(() -> task.shouldStop() || turn.isOver());
        // One core is left to the window.
        Run run =
                job.start(Math.max(1, job.threads() - 1)).with(request.edited().warmStart(from, request.pinned()));

        return SolverRun.of(
                request.serial(), recipe, request.edited().problem(), run, LiveUpdates.asResults(task, show));
    }

    private static Settings settings(Request request) {
        Recipe recipe = request.recipe();
        return Solver.parameters(recipe.method(), request.edited().problem(), recipe.model()).stream()
                .filter(parameter -> request.gently() && parameter.name().equals(STABILITY))
                .flatMap(parameter -> parameter instanceof Parameter.Range range
                        ? Stream.of(recipe.settings().with(range, range.most()))
                        : Stream.empty())
                .findFirst()
                .orElse(recipe.settings());
    }
}
