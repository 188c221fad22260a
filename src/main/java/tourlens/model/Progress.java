package tourlens.model;

/** Hears how long work is going, from any thread. To cancel the work, it throws a {@code CancellationException}. */
@FunctionalInterface
public interface Progress {
    Progress IGNORED = (task, fraction) -> {};

    /** Reports the share that is done, from 0 to 1, or a negative one when it is unknown. */
    void report(String task, double fraction);
}
