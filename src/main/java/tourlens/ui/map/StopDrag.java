package tourlens.ui.map;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.ui.state.Emphasis;
import tourlens.ui.state.Frame;
import tourlens.ui.state.Rearranging;

/** Carries a stop, or a zone's stops, to the link of the tour that is nearest to the pointer. */
final class StopDrag {
    private final Frame start;
    private final Set<Integer> moved;
    private final boolean wholeZone;

    private StopDrag(Frame start, Set<Integer> moved, boolean wholeZone) {
        this.start = start;
        this.moved = moved;
        this.wholeZone = wholeZone;
    }

    static StopDrag ofStop(Frame start, int stop) {
        return new StopDrag(start, Set.of(stop), false);
    }

    static StopDrag ofZone(Frame start, int zone) {
        return new StopDrag(
                start, Arrays.stream(start.zoning().stopsOf(zone)).boxed().collect(Collectors.toSet()), true);
    }

    /** The plan with the stops dropped at a point of the map. A zone only goes between two zones. */
    Plan droppedAt(Point pointer, Atlas atlas, Emphasis emphasis) {
        double least = Double.POSITIVE_INFINITY;
        int bestVehicle = -1;
        int bestAfter = Problem.DEPOT;
        for (int vehicle = 0; vehicle < start.plan().routes().size(); vehicle++) {
            int from = Problem.DEPOT;
            for (int to : IntStream.concat(
                            start.plan().routes().get(vehicle).stream().filter(stop -> !moved.contains(stop)),
                            IntStream.of(Problem.DEPOT))
                    .toArray()) {
                boolean allowed = !emphasis.hides(vehicle)
                        && (!wholeZone
                                || start.zoning().zoneOf(from) != start.zoning().zoneOf(to));
                double distance = pointer.distanceTo(atlas.of(from), atlas.of(to));
                if (allowed && distance < least) {
                    least = distance;
                    bestVehicle = vehicle;
                    bestAfter = from;
                }
                from = to;
            }
        }
        return bestVehicle < 0 ? start.plan() : Rearranging.move(start.plan(), moved, bestVehicle, bestAfter);
    }
}
