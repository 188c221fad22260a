package tourlens.fleet.evaluation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tourlens.model.Route;

/**
 * One vehicle's route while it is searched. Position 0 is its start and {@code size() + 1} its end; gap {@code g} lies
 * between positions {@code g} and {@code g + 1}. Only a {@link SearchPlan} changes it.
 *
 * <p>The summaries of its heads and tails are brought up to date when they are asked for. Changes tend to follow each
 * other at one place, so most of them stay valid.
 */
public final class SearchRoute {
    final VehicleType type;
    final Evaluation evaluation = new Evaluation();

    /** By position. */
    int[] stops = new int[2];
    /** By gap, the travel time. */
    double[] legs = new double[2];

    private final ProblemData data;
    private final int vehicle;
    private int size;
    /** By the last position. */
    private Segment[] heads;
    /** By the number of positions after the first, so that a change before a tail does not move it. */
    private Segment[] tails;

    private int validHeads = 1;
    private int validTails = 1;
    private @Nullable Route route;

    SearchRoute(ProblemData data, VehicleType type, int vehicle) {
        this.data = data;
        this.type = type;
        this.vehicle = vehicle;
        stops[0] = type.start;
        stops[1] = type.end;
        heads = new Segment[] {Segment.startOf(type, data)};
        tails = new Segment[] {Segment.endOf(type, data)};
    }

    public int vehicle() {
        return vehicle;
    }

    public VehicleType type() {
        return type;
    }

    /** The number of stops between its start and its end, reloads included. */
    public int size() {
        return size;
    }

    /** At an open start or end, {@link tourlens.model.Vehicle#OPEN}. */
    public int stop(int position) {
        return stops[position];
    }

    /** The travel time of the leg in this gap. */
    public double leg(int gap) {
        return legs[gap];
    }

    /** The travel time that is added by visiting only this stop between two positions, with at most one between them. */
    public double detour(int before, int stop, int after) {
        double present = after == before + 1 ? legs[before] : legs[before] + legs[before + 1];
        return type.travel(stops[before], stop) + type.travel(stop, stops[after]) - present;
    }

    /** Without penalties. */
    public double cost() {
        return evaluation.cost;
    }

    public boolean isFeasible() {
        return !evaluation.isOverloaded() && !evaluation.isLate() && evaluation.cost < Double.POSITIVE_INFINITY;
    }

    public double excessLoad() {
        return evaluation.excessLoad;
    }

    public double timeWarp() {
        return evaluation.timeWarp;
    }

    /** What it brings from the depot in the first dimension, if it does not reload. */
    public double load() {
        return evaluation.delivered;
    }

    /** When the vehicle can leave this position, breaks and releases aside. */
    public double earliestLeaving(int position) {
        return head(position).time.earliestEnd();
    }

    /** The latest arrival at this position that adds no time warp. */
    public double latestArrival(int position) {
        return tail(position).time.latest;
    }

    public Route toRoute() {
        if (route == null) {
            route = Route.of(Arrays.copyOfRange(stops, 1, size + 1));
        }
        return route;
    }

    Segment head(int last) {
        if (last >= validHeads) {
            extendHeads(last);
        }
        return heads[last];
    }

    Segment tail(int first) {
        int index = size + 1 - first;
        if (index >= validTails) {
            extendTails(index);
        }
        return tails[index];
    }

    private void extendHeads(int last) {
        for (int position = validHeads; position <= last; position++) {
            heads[position].setAppended(heads[position - 1], stops[position - 1], stops[position], type, data);
        }
        validHeads = last + 1;
    }

    private void extendTails(int longest) {
        for (int index = validTails; index <= longest; index++) {
            int position = size + 1 - index;
            tails[index].setPrepended(stops[position], stops[position + 1], tails[index - 1], type, data);
        }
        validTails = longest + 1;
    }

    /** Puts {@code count} stops of the source in place of those that lie strictly between two positions. */
    void splice(int before, int after, int[] source, int from, int count) {
        int rest = size + 2 - after;
        size = before + count + rest - 1;
        if (heads.length <= size) {
            grow();
        }
        System.arraycopy(stops, after, stops, before + 1 + count, rest);
        System.arraycopy(legs, after, legs, before + 1 + count, rest);
        for (int index = 0; index < count; index++) {
            stops[before + 1 + index] = source[from + index];
        }
        for (int gap = before; gap <= before + count; gap++) {
            legs[gap] = size == 0 ? 0 : type.travel(stops[gap], stops[gap + 1]);
        }
        validHeads = Math.min(validHeads, before + 1);
        validTails = Math.min(validTails, rest);
        route = null;
    }

    private void grow() {
        int room = size + size / 2 + 4;
        stops = Arrays.copyOf(stops, room + 1);
        legs = Arrays.copyOf(legs, room + 1);
        heads = grown(heads, room);
        tails = grown(tails, room);
    }

    private Segment[] grown(Segment[] segments, int room) {
        Segment[] more = Arrays.copyOf(segments, room);
        for (int index = segments.length; index < room; index++) {
            more[index] = new Segment(data.dimensions);
        }
        return more;
    }
}
