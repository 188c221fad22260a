package tourlens.windows;

import tourlens.method.Budget;

/** Counts a search's work against its budget, and reads the clock only now and then. */
final class Effort {
    private static final long WORK_BETWEEN_CHECKS = 20_000;

    private final Budget budget;
    private final long allowed;
    private long work;
    private long nextCheck;
    private double spent;

    Effort(Budget budget, long allowed) {
        this.budget = budget;
        this.allowed = allowed;
    }

    /** One unit is about one stop looked at. */
    void add(long units) {
        work += units;
    }

    /** From 0 to 1. */
    double spent() {
        if (work >= nextCheck) {
            nextCheck = work + WORK_BETWEEN_CHECKS;
            spent = budget.spent(work, allowed);
        }
        return spent;
    }

    boolean isOver() {
        return !(spent() < 1);
    }
}
