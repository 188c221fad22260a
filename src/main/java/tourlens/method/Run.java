package tourlens.method;

import org.jspecify.annotations.Nullable;

/**
 * Everything but the problem that one solve depends on.
 *
 * @param threads how many the method may use; without a time limit, the plan must not depend on it
 * @param model learned by this same method, if the user gave one
 */
public record Run(
        Settings settings,
        long seed,
        Budget budget,
        int threads,
        @Nullable Model model,
        Steps steps) {
    public static final long DEFAULT_SEED = 1;

    /** Default settings, one thread, a count of work, and nobody watching. */
    public static Run standard() {
        return new Run(Settings.DEFAULTS, DEFAULT_SEED, Budget.ofWork(), 1, null, Steps.UNWATCHED);
    }

    public Run with(Settings newSettings) {
        return new Run(newSettings, seed, budget, threads, model, steps);
    }

    public Run with(Budget newBudget) {
        return new Run(settings, seed, newBudget, threads, model, steps);
    }

    public Run with(Steps newSteps) {
        return new Run(settings, seed, budget, threads, model, newSteps);
    }

    public Run withModel(@Nullable Model newModel) {
        return new Run(settings, seed, budget, threads, newModel, steps);
    }

    public Run withSeed(long newSeed) {
        return new Run(settings, newSeed, budget, threads, model, steps);
    }

    public Run withThreads(int newThreads) {
        return new Run(settings, seed, budget, newThreads, model, steps);
    }
}
