package tourlens.windows;

/**
 * A run of consecutive stops, summed up so that it is extended or driven in constant time (Vidal et al., 2013). A
 * vehicle that is late is set back to the closing time, and the time so lost is the overrun.
 */
final class Stretch {
    private final Day day;
    int first;
    int last;
    /** From the start of service at the first stop to that at the last. */
    double span;
    /** The overrun that no starting time avoids. */
    double overrun;
    /** Starting before this only adds waiting. */
    double earliest;
    /** Starting after this only adds overrun. */
    double latest;

    Stretch(Day day) {
        this.day = day;
    }

    void startAt(int stop) {
        first = stop;
        last = stop;
        span = 0;
        overrun = 0;
        earliest = day.opens[stop];
        latest = day.closes[stop];
    }

    void append(int stop) {
        join(span + day.leg(last, stop), earliest, latest, day.opens[stop], day.closes[stop]);
        last = stop;
    }

    /** Becomes the stop followed by the rest, which may be this stretch itself. */
    void prepend(int stop, Stretch rest) {
        double restSpan = rest.span;
        overrun = rest.overrun;
        join(day.leg(stop, rest.first), day.opens[stop], day.closes[stop], rest.earliest, rest.latest);
        span += restSpan;
        last = rest.last;
        first = stop;
    }

    private void join(double gap, double headEarliest, double headLatest, double tailEarliest, double tailLatest) {
        double from = tailEarliest - gap;
        double until = tailLatest - gap;
        if (from > headLatest) {
            span = gap + from - headLatest;
            earliest = headLatest;
            latest = headLatest;
        } else if (until < headEarliest) {
            span = gap - (headEarliest - until);
            overrun += headEarliest - until;
            earliest = headEarliest;
            latest = headEarliest;
        } else {
            span = gap;
            earliest = from > headEarliest ? from : headEarliest;
            latest = until < headLatest ? until : headLatest;
        }
    }

    /** When service starts at the last stop, given the arrival at the first. */
    double endAfter(double arrival) {
        return (arrival < earliest ? earliest : arrival > latest ? latest : arrival) + span;
    }

    double overrunAfter(double arrival) {
        return arrival > latest ? overrun + arrival - latest : overrun;
    }
}
