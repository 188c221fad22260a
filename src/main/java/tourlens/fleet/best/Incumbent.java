package tourlens.fleet.best;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tourlens.fleet.evaluation.Candidate;
import tourlens.fleet.evaluation.Objective;

/** The best plan so far. Improvements are told at intervals of the budget, since there may be thousands. */
final class Incumbent {
    private static final double TELLING_INTERVAL = 0.002;

    private final Objective objective;
    private final SearchThreads threads;
    private Candidate best;
    private @Nullable Consumer<Candidate> untold;
    private double toldAt = Double.NEGATIVE_INFINITY;

    Incumbent(Candidate start, Objective objective, SearchThreads threads) {
        this.objective = objective;
        this.threads = threads;
        best = start;
    }

    Candidate best() {
        return best;
    }

    /** With a plan that has been told, and is better in a way that the objective does not see. */
    void restart(Candidate candidate) {
        best = candidate;
        untold = null;
    }

    void offer(Candidate candidate, Consumer<Candidate> telling) {
        if (objective.prefers(candidate, best)) {
            best = candidate;
            untold = telling;
        }
        if (untold != null && threads.spent() >= toldAt + TELLING_INTERVAL) {
            toldAt = threads.spent();
            untold.accept(best);
            untold = null;
        }
    }
}
