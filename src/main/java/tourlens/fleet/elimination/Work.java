package tourlens.fleet.elimination;

import tourlens.method.Budget;

/** Counts the places that a search has looked at, and says when to stop. */
final class Work {
    /** Well under a millisecond, and enough to make reading the clock cheap. */
    private static final int BETWEEN_CHECKS = 20_000;

    private Budget budget;
    private long allowed = Long.MAX_VALUE;
    private long done;
    private long nextCheck;
    private boolean over;

    /** Until {@link #begin} is called, only the budget's time limit and stop signal count. */
    Work(Budget budget) {
        this.budget = budget;
    }

    /** Starts the count for the next part of the method. */
    void begin(Budget part, long allowedWork) {
        budget = part;
        allowed = Math.max(1, allowedWork);
        done = 0;
        nextCheck = 0;
        over = false;
    }

    void add(int amount) {
        done += amount;
    }

    /** Since the part began. */
    long done() {
        return done;
    }

    boolean isOver() {
        if (!over && done >= nextCheck) {
            nextCheck = done + BETWEEN_CHECKS;
            over = budget.spent(done, allowed) >= 1;
        }
        return over;
    }
}
