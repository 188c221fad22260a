package tourlens.fleet.evaluation;

import java.util.Arrays;

/**
 * The route that a move would give one vehicle: the head of its present route, some stops, and the tail of any route.
 * A move only describes it; {@link CostEvaluator} prices it and {@link SearchPlan} applies it. One object is reused. A move
 * that takes single stops must take both ends of a pair, in their order.
 */
public final class Proposal {
    final Evaluation evaluation = new Evaluation();

    @SuppressWarnings("NullAway.Init") // Every proposal begins with head() and ends with tail().
    SearchRoute route;

    @SuppressWarnings("NullAway.Init")
    SearchRoute tailRoute;

    int headEnd;
    int tailStart;
    /** The stops in between. */
    int[] middle = new int[0];

    int count;

    private final ProblemData data;
    private final Segment whole;
    /** The head with the first stop in between, with the first two, and so on. */
    private Segment[] partial = new Segment[0];

    private int validPartials;
    private int forbiddenFrom;

    public Proposal(ProblemData data) {
        this.data = data;
        whole = new Segment(data.dimensions);
    }

    /** Begins a proposal for this route's vehicle, which keeps the positions up to the last. */
    public Proposal head(SearchRoute of, int last) {
        route = of;
        headEnd = last;
        count = 0;
        validPartials = 0;
        forbiddenFrom = Integer.MAX_VALUE;
        return this;
    }

    public Proposal add(int stop) {
        if (count == middle.length) {
            grow();
        }
        if (!route.type.mayVisit(stop)) {
            forbiddenFrom = Math.min(forbiddenFrom, count);
        }
        middle[count++] = stop;
        return this;
    }

    /** Adds the positions from the first to the last, which may be none. */
    public Proposal add(SearchRoute source, int first, int last) {
        for (int position = first; position <= last; position++) {
            add(source.stops[position]);
        }
        return this;
    }

    /** Takes back the stop that was added last, and the tail. */
    public Proposal withoutLast() {
        count--;
        validPartials = Math.min(validPartials, count);
        forbiddenFrom = forbiddenFrom < count ? forbiddenFrom : Integer.MAX_VALUE;
        return this;
    }

    /** Ends the proposal with a route's stops from the first position on, and the vehicle's own end. */
    public Proposal tail(SearchRoute source, int first) {
        if (data.hasFurtherSums && !source.equals(route) && source.tail(first).openPairs != 0) {
            // The tail delivers what its own head picks up.
            forbiddenFrom = -1;
        }
        if (source.type.index == route.type.index) {
            tailRoute = source;
            tailStart = first;
            return this;
        }
        // A summary holds for one type of vehicle only.
        return add(source, first, source.size()).tail(route, route.size() + 1);
    }

    /** Whether no stop has been added to the head. */
    public boolean isOnlyHead() {
        return count == 0;
    }

    boolean isForbidden() {
        return forbiddenFrom < count;
    }

    int size() {
        return headEnd + count + tailRoute.size() + 1 - tailStart;
    }

    /** From 0 to {@code size() + 1}, as in a route. */
    int stop(int position) {
        int beyondHead = position - headEnd - 1;
        if (beyondHead < 0) {
            return route.stops[position];
        }
        return beyondHead < count ? middle[beyondHead] : tailRoute.stops[tailStart + beyondHead - count];
    }

    /** Of all but the tail. */
    Segment summaryOfHead() {
        Segment summary = validPartials == 0 ? route.head(headEnd) : partial[validPartials - 1];
        for (; validPartials < count; validPartials++) {
            int last = validPartials == 0 ? route.stops[headEnd] : middle[validPartials - 1];
            partial[validPartials].setAppended(summary, last, middle[validPartials], route.type, data);
            summary = partial[validPartials];
        }
        return summary;
    }

    Segment summary() {
        int last = count == 0 ? route.stops[headEnd] : middle[count - 1];
        whole.setWhole(summaryOfHead(), last, tailRoute.stops[tailStart], tailRoute.tail(tailStart), route.type, data);
        return whole;
    }

    /** Copies a tail from another route, which is about to change. */
    void detach() {
        if (tailRoute.vehicle() != route.vehicle()) {
            add(tailRoute, tailStart, tailRoute.size()).tail(route, route.size() + 1);
        }
    }

    private void grow() {
        middle = Arrays.copyOf(middle, 2 * count + 8);
        partial = Arrays.copyOf(partial, middle.length);
        for (int index = count; index < partial.length; index++) {
            partial[index] = new Segment(data.dimensions);
        }
    }
}
