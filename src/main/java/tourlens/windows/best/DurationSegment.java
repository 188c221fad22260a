package tourlens.windows.best;

import tourlens.windows.core.TsptwInstance;

/**
 * Consecutive stops, summarised so that segments are joined and timed in constant time (Vidal et al., 2013). A vehicle
 * that is late is set back to the closing time; the amount is the <em>time warp</em>.
 */
final class DurationSegment {
    private final TsptwInstance instance;
    int first;
    int last;
    /** From the start of service at the first stop to that at the last. */
    double duration;
    /** The time warp that no starting time avoids. */
    double timeWarp;
    /** Starting before this only adds waiting. */
    double earliest;
    /** Starting after this only adds time warp. */
    double latest;

    DurationSegment(TsptwInstance instance) {
        this.instance = instance;
    }

    void startAt(int stop) {
        first = stop;
        last = stop;
        duration = 0;
        timeWarp = 0;
        earliest = instance.opens[stop];
        latest = instance.closes[stop];
    }

    void append(int stop) {
        join(
                duration + instance.serviceAndTravel(last, stop),
                earliest,
                latest,
                instance.opens[stop],
                instance.closes[stop]);
        last = stop;
    }

    /** Becomes the stop followed by the rest, which may be this segment itself. */
    void prepend(int stop, DurationSegment rest) {
        double restDuration = rest.duration;
        timeWarp = rest.timeWarp;
        join(
                instance.serviceAndTravel(stop, rest.first),
                instance.opens[stop],
                instance.closes[stop],
                rest.earliest,
                rest.latest);
        duration += restDuration;
        last = rest.last;
        first = stop;
    }

    private void join(double gap, double headEarliest, double headLatest, double tailEarliest, double tailLatest) {
        double from = tailEarliest - gap;
        double until = tailLatest - gap;
        if (from > headLatest) {
            duration = gap + from - headLatest;
            earliest = headLatest;
            latest = headLatest;
        } else if (until < headEarliest) {
            duration = gap - (headEarliest - until);
            timeWarp += headEarliest - until;
            earliest = headEarliest;
            latest = headEarliest;
        } else {
            duration = gap;
            earliest = from > headEarliest ? from : headEarliest;
            latest = until < headLatest ? until : headLatest;
        }
    }

    /** When service starts at the last stop, given the arrival at the first. */
    double endAfter(double arrival) {
        return (arrival < earliest ? earliest : arrival > latest ? latest : arrival) + duration;
    }

    double timeWarpAfter(double arrival) {
        return arrival > latest ? timeWarp + arrival - latest : timeWarp;
    }
}
