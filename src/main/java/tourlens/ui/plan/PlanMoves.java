package tourlens.ui.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;

/** Moves stops to another place in a plan. */
public final class PlanMoves {

    private PlanMoves() {}

    /**
     * Puts the stops, in the order they had, into a route straight after another stop.
     *
     * @param after a stop of that route that stays, or the depot for the route's start
     */
    public static Plan move(Plan plan, Set<Integer> moved, int route, int after) {
        List<Integer> block = Stream.concat(
                        plan.stops().boxed().filter(moved::contains),
                        moved.stream().sorted())
                .distinct()
                .toList();
        List<Route> routes = new ArrayList<>();
        for (int index = 0; index < plan.routes().size(); index++) {
            List<Integer> stops = plan.routes().get(index).stream()
                    .boxed()
                    .filter(stop -> !moved.contains(stop))
                    .collect(Collectors.toCollection(ArrayList::new));
            if (index == route) {
                // Stop 0 may also stand in the route as a reload.
                stops.addAll(after == Problem.DEPOT ? 0 : stops.indexOf(after) + 1, block);
            }
            routes.add(Route.of(stops));
        }
        return new Plan(routes);
    }

    /** Moves a stop, or with {@code wholeZone} its zone, past its neighbour: earlier for −1, later for 1. */
    public static Plan nudge(PlanSnapshot snapshot, int stop, boolean wholeZone, int direction) {
        int vehicle = snapshot.vehicleOf(stop);
        if (vehicle < 0) {
            return snapshot.plan();
        }
        IntUnaryOperator group =
                other -> wholeZone && snapshot.hasZones() ? snapshot.zoning().zoneOf(other) : other;
        Route route = snapshot.plan().routes().get(vehicle);
        Set<Integer> moved = route.stream()
                .filter(other -> group.applyAsInt(other) == group.applyAsInt(stop))
                .boxed()
                .collect(Collectors.toSet());
        int[] rest = route.stream().filter(other -> !moved.contains(other)).toArray();
        int gap = (int) route.stream()
                .takeWhile(other -> other != stop)
                .filter(other -> !moved.contains(other))
                .count();
        do {
            gap = Math.max(0, Math.min(rest.length, gap + direction));
        } while (gap > 0 && gap < rest.length && group.applyAsInt(rest[gap - 1]) == group.applyAsInt(rest[gap]));
        IntStream block = route.stream().filter(moved::contains);
        return snapshot.plan()
                .with(
                        vehicle,
                        Route.of(IntStream.concat(
                                        IntStream.concat(Arrays.stream(rest, 0, gap), block),
                                        Arrays.stream(rest, gap, rest.length))
                                .toArray()));
    }
}
