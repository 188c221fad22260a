package tourlens.method;

import org.jspecify.annotations.Nullable;

/**
 * Everything but the problem that one solve depends on.
 *
 * @param threads how many the method may use; without a time limit, the plan must not depend on it
 * @param model learned by this same method, if the user gave one
 * @param start for a method that {@linkplain Method.Trait#CONTINUES continues}
 */
public record Run(
        Settings settings,
        long seed,
        Budget budget,
        int threads,
        @Nullable Model model,
        Steps steps,
        WarmStart start) {
    public static final long DEFAULT_SEED = 1;

    public Run(Settings settings, long seed, Budget budget, int threads, @Nullable Model model, Steps steps) {
        this(settings, seed, budget, threads, model, steps, WarmStart.NONE);
    }

    /** Default settings, one thread, a count of work, and nobody watching. */
    public static Run standard() {
        return new Run(Settings.DEFAULTS, DEFAULT_SEED, Budget.ofWork(), 1, null, Steps.UNWATCHED);
    }

    public Run with(Settings newSettings) {
        return new Run(newSettings, seed, budget, threads, model, steps, start);
    }

    public Run with(Budget newBudget) {
        return new Run(settings, seed, newBudget, threads, model, steps, start);
    }

    public Run with(Steps newSteps) {
        return new Run(settings, seed, budget, threads, model, newSteps, start);
    }

    public Run with(WarmStart newStart) {
        return new Run(settings, seed, budget, threads, model, steps, newStart);
    }

    public Run withModel(@Nullable Model newModel) {
        return new Run(settings, seed, budget, threads, newModel, steps, start);
    }

    public Run withSeed(long newSeed) {
        return new Run(settings, newSeed, budget, threads, model, steps, start);
    }

    public Run withThreads(int newThreads) {
        return new Run(settings, seed, budget, newThreads, model, steps, start);
    }
}
