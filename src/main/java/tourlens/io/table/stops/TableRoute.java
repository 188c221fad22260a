package tourlens.io.table.stops;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tourlens.io.table.Warnings;
import tourlens.io.table.travel.TravelTable;
import tourlens.io.table.vehicles.VehicleTable;
import tourlens.model.Fleet;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Provenance;
import tourlens.model.Route;
import tourlens.model.RouteSummary;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Vehicle;

/**
 * All of a stop table's route but its travel times and vehicles. The depots come first.
 *
 * @param end the depot at which it ends
 */
record TableRoute(
        String id,
        List<Stop> stops,
        CoordinateSystem system,
        double departure,
        int end,
        List<String> dimensions,
        @Nullable Route driverRoute,
        Provenance provenance,
        List<String> warnings) {

    RouteSummary summary() {
        return new RouteSummary(id, provenance, stops.size(), Stop.superZonesOf(stops), driverRoute != null);
    }

    Problem problem(Optional<TravelTable> travel, Optional<VehicleTable> vehicles) {
        Warnings gathered = new Warnings();
        TravelTable.Legs legs = travel.map(table -> table.between(id, stops, system.surface(), system.unit(), gathered))
                .orElseGet(this::fromPositions);
        Fleet fleet = end == Problem.DEPOT
                ? null
                : Fleet.of(List.of(Vehicle.named("1").withEnd(end)));
        Problem problem = gathered.addedTo(new Problem(
                        id,
                        stops,
                        legs.times(),
                        system.surface(),
                        system.unit(),
                        departure,
                        fleet,
                        driverRoute,
                        null,
                        provenance,
                        warnings)
                .withDistances(legs.distances())
                .withDimensions(dimensions));
        return vehicles.map(table -> table.appliedTo(problem)).orElse(problem);
    }

    private TravelTable.Legs fromPositions() {
        List<Position> places = stops.stream()
                .map(stop -> Objects.requireNonNull(stop.position()))
                .toList();
        if (system.inMetres()) {
            return TravelTable.Legs.ofDistances(TravelMatrix.of(
                    places.size(),
                    TravelTimes.Origin.ESTIMATED,
                    (from, to) -> TravelMatrix.CIRCUITY * places.get(from).distanceTo(places.get(to))));
        }
        return new TravelTable.Legs(
                system.surface() == Surface.EARTH ? TravelMatrix.estimated(places) : TravelMatrix.straight(places),
                null);
    }
}
