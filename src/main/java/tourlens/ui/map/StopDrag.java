package tourlens.ui.map;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.map.geometry.StopPositions;
import tourlens.ui.plan.Highlight;
import tourlens.ui.plan.PlanMoves;
import tourlens.ui.plan.PlanSnapshot;

/** Moves a stop, or a zone's stops, to the leg of the tour that is nearest to the pointer. */
final class StopDrag {
    private final PlanSnapshot start;
    private final Set<Integer> moved;
    private final boolean wholeZone;

    private StopDrag(PlanSnapshot start, Set<Integer> moved, boolean wholeZone) {
        this.start = start;
        this.moved = moved;
        this.wholeZone = wholeZone;
    }

    static StopDrag ofStop(PlanSnapshot start, int stop) {
        return new StopDrag(start, Set.of(stop), false);
    }

    static StopDrag ofZone(PlanSnapshot start, int zone) {
        return new StopDrag(
                start, Arrays.stream(start.zoning().stopsOf(zone)).boxed().collect(Collectors.toSet()), true);
    }

    /** The plan with the stops dropped at a point of the map. A zone only goes between two zones. */
    Plan droppedAt(Point pointer, StopPositions positions, Highlight highlight) {
        double least = Double.POSITIVE_INFINITY;
        int bestVehicle = -1;
        int bestAfter = Problem.DEPOT;
        for (int vehicle = 0; vehicle < start.plan().routes().size(); vehicle++) {
            int from = Problem.DEPOT;
            for (int to : IntStream.concat(
                            start.plan().routes().get(vehicle).stream().filter(stop -> !moved.contains(stop)),
                            IntStream.of(Problem.DEPOT))
                    .toArray()) {
                boolean allowed = !highlight.hides(vehicle)
                        && (!wholeZone
                                || start.zoning().zoneOf(from) != start.zoning().zoneOf(to));
                double distance = pointer.distanceTo(positions.of(from), positions.of(to));
                if (allowed && distance < least) {
                    least = distance;
                    bestVehicle = vehicle;
                    bestAfter = from;
                }
                from = to;
            }
        }
        return bestVehicle < 0 ? start.plan() : PlanMoves.move(start.plan(), moved, bestVehicle, bestAfter);
    }
}
