package tourlens.zones;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tourlens.method.Mark;
import tourlens.method.Phase;
import tourlens.method.Step;
import tourlens.method.Term;
import tourlens.method.ZoneOrder;
import tourlens.model.Plan;
import tourlens.model.Zoning;

/** The paper's meta-tour: zones in order from the station, and back to it once all are in. */
final class ZoneTour {
    private final Zones zones;
    private final int[] order;

    /** Takes over the array, which starts with the station's zone. */
    ZoneTour(Zones zones, int[] order) {
        this.zones = zones;
        this.order = order;
    }

    Zones zones() {
        return zones;
    }

    /** The number of zones without the station's, and so the last position. */
    int last() {
        return order.length - 1;
    }

    /** Position 0 and the one after the last are the station. */
    int at(int position) {
        return position == order.length ? Zoning.DEPOT_ZONE : order[position];
    }

    double time() {
        double time = 0;
        for (int position = 0; position < arcs(); position++) {
            time += zones.time(at(position), at(position + 1));
        }
        return time;
    }

    int superZoneChanges() {
        return count(zones::superZoneChange);
    }

    int subZoneChanges() {
        return count(zones::subZoneChange);
    }

    private int count(IntBinaryOperator change) {
        return IntStream.range(0, last())
                .map(position -> change.applyAsInt(at(position), at(position + 1)))
                .sum();
    }

    private int arcs() {
        return order.length == zones.size() && last() > 0 ? order.length : last();
    }

    /** With the zones at these positions, and those between, the other way round. */
    ZoneTour reversed(int first, int last) {
        int[] changed = order.clone();
        for (int position = first; position <= last; position++) {
            changed[position] = order[first + last - position];
        }
        return new ZoneTour(zones, changed);
    }

    /** With the later zones that pass the test moved up, in their order, to follow this position. */
    ZoneTour gathering(int position, IntPredicate belongs) {
        int[] changed = order.clone();
        int next = position + 1;
        for (boolean wanted : new boolean[] {true, false}) {
            for (int later = position + 1; later < order.length; later++) {
                if (belongs.test(order[later]) == wanted) {
                    changed[next++] = order[later];
                }
            }
        }
        return new ZoneTour(zones, changed);
    }

    ZoneOrder asOrder() {
        return ZoneOrder.of(zones.zoning(), Arrays.copyOfRange(order, 1, order.length));
    }

    /** A step that shows this tour and its figures. */
    Step step(Phase phase, String sentence) {
        return Step.of(phase, sentence, Plan.EMPTY)
                .along(asOrder())
                .measuring(
                        Term.time("Zone tour", time()),
                        Term.number("Super-zone changes", superZoneChanges()),
                        Term.number("Sub-zone changes", subZoneChanges()));
    }

    /** The links that were cut and made since an earlier tour. One that only turned round is neither. */
    List<Mark> changesSince(ZoneTour before) {
        return Stream.concat(before.linksNotIn(this, Mark.Change.REMOVED), linksNotIn(before, Mark.Change.ADDED))
                .toList();
    }

    private Stream<Mark> linksNotIn(ZoneTour other, Mark.Change change) {
        int[] next = new int[zones.size()];
        for (int position = 0; position <= other.last(); position++) {
            next[other.at(position)] = other.at(position + 1);
        }
        return IntStream.rangeClosed(0, last())
                .filter(position -> next[at(position)] != at(position + 1) && next[at(position + 1)] != at(position))
                .mapToObj(position -> new Mark.ZoneArc(at(position), at(position + 1), change));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ZoneTour tour && Arrays.equals(order, tour.order);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(order);
    }
}
