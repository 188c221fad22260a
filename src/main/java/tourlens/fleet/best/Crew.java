package tourlens.fleet.best;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import tourlens.method.Budget;
import tourlens.method.Run;

/** Shares tasks among the threads and keeps the account of their work. No result depends on which thread was first. */
final class Crew implements AutoCloseable {
    /** About a millisecond. */
    private static final long SLICE = 200_000;

    private static final int SEARCHES_BY_WORK = 4;
    /** Only sizes the tasks; the clock still decides when to stop. */
    private static final double USUAL_WORK_PER_SECOND = 200e6;

    private final Budget budget;
    private final long allowed;
    private final int searches;
    private final long slice;
    private final @Nullable ForkJoinPool pool;
    private long work;

    /** Without a time limit, the crew stops after the allowed work. */
    Crew(Run run, long allowed) {
        budget = run.budget();
        OptionalDouble seconds = budget.secondsLeft();
        this.allowed = seconds.isPresent()
                ? 1 + (long) (seconds.getAsDouble() * run.threads() * USUAL_WORK_PER_SECOND)
                : allowed;
        // A time limit gives up repeatability anyway, and one long search beats several that take turns.
        searches = seconds.isPresent() ? run.threads() : SEARCHES_BY_WORK;
        slice = Math.min(SLICE, 1 + this.allowed / 200);
        pool = run.threads() > 1 ? new ForkJoinPool(run.threads()) : null;
    }

    /** How many searches to run side by side. */
    int searches() {
        return searches;
    }

    Budget budget() {
        return budget;
    }

    /** About how much work the whole budget buys. */
    long allowed() {
        return allowed;
    }

    /** The share of the budget that is spent. */
    double spent() {
        return budget.spent(work, allowed);
    }

    void advance(List<? extends Search> members) {
        perform(members, member -> {
            member.advance(slice);
            return slice;
        });
    }

    /** Runs every task, each of which returns its work. */
    <T> void perform(List<T> tasks, ToLongFunction<T> task) {
        if (pool == null || tasks.size() == 1) {
            work += tasks.stream().mapToLong(task).sum();
            return;
        }
        List<ForkJoinTask<Long>> pending = new ArrayList<>();
        for (T each : tasks) {
            pending.add(pool.submit(() -> task.applyAsLong(each)));
        }
        work += pending.stream().mapToLong(ForkJoinTask::join).sum();
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
