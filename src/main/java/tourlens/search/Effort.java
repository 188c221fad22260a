package tourlens.search;

import tourlens.method.Budget;

/** A stopping criterion: counts a search's work against its budget, and reads the clock only at intervals. */
public final class Effort {
    /** Well under a millisecond, and enough to make reading the clock cheap. */
    private static final long WORK_BETWEEN_CHECKS = 20_000;

    private Budget budget;
    private long allowed;
    private long done;
    private long nextCheck;
    private double spent;

    public Effort(Budget budget, long allowed) {
        this.budget = budget;
        this.allowed = allowed;
    }

    /** Starts the count afresh, for the next part of a method. */
    public void begin(Budget part, long allowedWork) {
        budget = part;
        allowed = Math.max(1, allowedWork);
        done = 0;
        nextCheck = 0;
    }

    /** One unit is about one stop looked at. */
    public void add(long units) {
        done += units;
    }

    public long done() {
        return done;
    }

    /** From 0 to 1. */
    public double spent() {
        if (done >= nextCheck) {
            nextCheck = done + WORK_BETWEEN_CHECKS;
            spent = budget.spent(done, allowed);
        }
        return spent;
    }

    public boolean isOver() {
        return !(spent() < 1);
    }
}
