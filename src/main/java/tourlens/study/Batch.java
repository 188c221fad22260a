package tourlens.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tourlens.method.Budget;
import tourlens.method.Method;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.RouteSummary;

/**
 * Work on every route of a data set, on many threads. Outcomes come in the input's order, and the threads run only a
 * little ahead of the reader, so memory does not grow with the number of routes.
 */
public final class Batch implements Iterator<Batch.Outcome>, AutoCloseable {
    /**
     * The outcome for one route: a result, or else an error.
     *
     * @param error why the route could not be loaded or solved, as a sentence for the user
     */
    public record Outcome(
            String id, @Nullable Result result, @Nullable String error) {}

    private static final int ROUTES_AHEAD_PER_THREAD = 4;

    /** Caps the matrices that wait to be read at about 64 MB. */
    private static final long CELLS_AHEAD = 8_000_000;

    private record Pending(Future<Outcome> outcome, long cells) {}

    private final DataSet data;
    private final Job job;
    private final BiFunction<Problem, Run, Result> work;
    private final int workers;
    private final ExecutorService pool;
    private final Deque<Pending> pending = new ArrayDeque<>();
    private int started;
    private @Nullable Outcome ready;
    private volatile boolean closed;

    private Batch(DataSet data, Job job, BiFunction<Problem, Run, Result> work) {
        this.data = data;
        this.job = job;
        this.work = work;
        this.workers = Math.max(1, Math.min(job.threads(), data.routes().size()));
        this.pool = Executors.newFixedThreadPool(workers, task -> {
            Thread thread = new Thread(task, "tourlens-batch");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Hands the outcomes over on the calling thread. Once the job's stop signal is set, no more are delivered. */
    public static void solve(DataSet data, Method method, Job job, Consumer<Outcome> outcomes) {
        try (Batch batch = start(data, job, (problem, run) -> Solver.solve(method, problem, run))) {
            batch.forEachRemaining(outcomes);
        }
    }

    /** For a caller that pulls the outcomes. A {@link BadInputException} from the work becomes its route's error. */
    public static Batch start(DataSet data, Job job, BiFunction<Problem, Run, Result> work) {
        return new Batch(data, job, work);
    }

    /** Waits for the next outcome. */
    @Override
    public boolean hasNext() {
        if (ready == null && !isStopped()) {
            startMore();
            Outcome outcome = pending.isEmpty() ? null : await(pending.remove().outcome());
            // A search that was cut short would be mistaken for the method's answer.
            ready = isStopped() ? null : outcome;
        }
        return ready != null;
    }

    @Override
    public Outcome next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Outcome outcome = Objects.requireNonNull(ready);
        ready = null;
        return outcome;
    }

    /** Stops the searches that are under way. */
    @Override
    public void close() {
        closed = true;
        // Interrupting would close any file channel that the data set's loader shares between its threads.
        pending.forEach(route -> route.outcome().cancel(false));
        pool.shutdown();
    }

    private boolean isStopped() {
        return closed || job.stopSignal().getAsBoolean();
    }

    private void startMore() {
        while (started < data.routes().size() && pending.size() < ROUTES_AHEAD_PER_THREAD * workers) {
            RouteSummary route = data.routes().get(started);
            long cells = (long) route.stops() * route.stops();
            if (!pending.isEmpty()
                    && cells + pending.stream().mapToLong(Pending::cells).sum() > CELLS_AHEAD) {
                return;
            }
            pending.add(new Pending(pool.submit(() -> outcomeOf(route.id())), cells));
            started++;
        }
    }

    private Outcome outcomeOf(String id) {
        try {
            Problem problem = data.load(id);
            Run run = job.start(job.threads() / workers).with(new Budget(job.timeLimit(), this::isStopped));
            return new Outcome(id, work.apply(problem, run), null);
        } catch (BadInputException e) {
            return new Outcome(id, null, e.getMessage());
        }
    }

    private static Outcome await(Future<Outcome> outcome) {
        try {
            return outcome.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException defect ? defect : new IllegalStateException(e);
        }
    }
}
