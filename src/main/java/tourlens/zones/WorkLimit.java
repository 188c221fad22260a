package tourlens.zones;

import java.util.List;
import tourlens.method.Budget;

/**
 * One solve's count of work. The limit lies far above real routes; it bounds those with thousands of zones or windows.
 */
final class WorkLimit {
    private static final long ALLOWED = 40_000_000;

    private final Budget budget;
    private long work;
    private boolean spent;

    WorkLimit(Budget budget) {
        this.budget = budget;
    }

    /** Whether this many more evaluations may be made. Once refused, all are. */
    boolean allows(long evaluations) {
        work += evaluations;
        spent = spent || budget.spent(work, ALLOWED) >= 1;
        return !spent;
    }

    /** Whether the user has asked to stop or the time is up, which ends even the cheap work. */
    boolean mustStop() {
        boolean over = budget.isOver();
        spent |= over;
        return over;
    }

    boolean isSpent() {
        return spent;
    }

    List<String> notes() {
        return spent
                ? List.of("The search was cut short: the remaining stops were placed by drive time alone.")
                : List.of();
    }
}
