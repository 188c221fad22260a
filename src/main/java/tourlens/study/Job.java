package tourlens.study;

import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tourlens.method.Budget;
import tourlens.method.Model;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Steps;

/**
 * The run configuration of a batch: how to solve many problems.
 *
 * @param timeLimit in seconds for each route
 * @param threads for all routes together
 */
public record Job(
        Settings settings,
        @Nullable Model model,
        long seed,
        OptionalDouble timeLimit,
        int threads,
        BooleanSupplier stopSignal) {
    public Job {
        if (threads < 1) {
            throw new IllegalArgumentException("A job needs at least one thread, not " + threads);
        }
    }

    /** Default settings on every core, with no time limit. */
    public static Job standard() {
        int cores = Runtime.getRuntime().availableProcessors();
        return new Job(Settings.DEFAULTS, null, Run.DEFAULT_SEED, OptionalDouble.empty(), cores, () -> false);
    }

    public Job with(Settings newSettings, @Nullable Model newModel) {
        return new Job(newSettings, newModel, seed, timeLimit, threads, stopSignal);
    }

    /** A limit that is meant for each route would cut learning short. */
    public Job withoutTimeLimit() {
        return new Job(settings, model, seed, OptionalDouble.empty(), threads, stopSignal);
    }

    /** An unwatched run whose clock starts now. */
    public Run start(int runThreads) {
        return new Run(settings, seed, new Budget(timeLimit, stopSignal), runThreads, model, Steps.UNWATCHED);
    }
}
