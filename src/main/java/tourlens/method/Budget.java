package tourlens.method;

import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;

/** When a search must stop: on a count of its own work, so that a run repeats exactly, or else on a time limit. */
public final class Budget {
    private final long started = System.nanoTime();
    private final OptionalDouble seconds;
    private final BooleanSupplier stopSignal;

    /** The clock starts now. */
    public Budget(OptionalDouble seconds, BooleanSupplier stopSignal) {
        this.seconds = seconds;
        this.stopSignal = stopSignal;
    }

    public static Budget ofWork() {
        return new Budget(OptionalDouble.empty(), () -> false);
    }

    public static Budget ofSeconds(double seconds) {
        return new Budget(OptionalDouble.of(seconds), () -> false);
    }

    /**
     * The share of the budget that is spent; stop at 1. A time limit replaces the count of work.
     *
     * @param allowed the work that the method allows itself when there is no time limit
     */
    public double spent(long work, long allowed) {
        if (stopSignal.getAsBoolean()) {
            return 1;
        }
        return seconds.isPresent() ? elapsed() / seconds.getAsDouble() : (double) work / allowed;
    }

    /** Whether the user has asked to stop, or the time is up. */
    public boolean isOver() {
        return spent(0, 1) >= 1;
    }

    /** Empty without a time limit. */
    public OptionalDouble secondsLeft() {
        return seconds.isPresent() ? OptionalDouble.of(Math.max(0, seconds.getAsDouble() - elapsed())) : seconds;
    }

    /** For one part of a method: this share of the time that is left, or the part's own count of work. */
    public Budget share(double fraction) {
        OptionalDouble left = secondsLeft();
        return new Budget(left.isPresent() ? OptionalDouble.of(fraction * left.getAsDouble()) : left, this::isOver);
    }

    /** For a part that stops on its own count of work even under a time limit, and sooner only if this budget is over. */
    public Budget byWork() {
        return new Budget(OptionalDouble.empty(), this::isOver);
    }

    private double elapsed() {
        return (System.nanoTime() - started) / 1e9;
    }
}
