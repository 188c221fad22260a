package tourlens.io.table.stops;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tourlens.io.table.Warnings;
import tourlens.io.table.travel.TravelTable;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Provenance;
import tourlens.model.Route;
import tourlens.model.RouteSummary;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;

/** All of a stop table's route but its travel times. The depot comes first. */
record TableRoute(
        String id,
        List<Stop> stops,
        Surface surface,
        double departure,
        @Nullable Route driverRoute,
        Provenance provenance,
        List<String> warnings) {

    RouteSummary summary() {

        return new RouteSummary(id, provenance, stops.size(), Stop.superZonesOf(stops), driverRoute != null);
    }

    Problem problem(Optional<TravelTable> travel) {
        Warnings remarks = new Warnings();
        TravelTimes times =
                travel.map(table -> table.between(id, stops, remarks)).orElseGet(this::fromPositions);
        Unit unit = surface == Surface.PLANE ? Unit.PLAIN : Unit.SECONDS;
        return new Problem(id, stops, times, surface, unit, departure, null, driverRoute, null, provenance, warnings)
                .warning(remarks.sentences());
    }

    private TravelTimes fromPositions() {
        List<Position> places = stops.stream()
                .map(stop -> Objects.requireNonNull(stop.position()))
                .toList();
        return surface == Surface.EARTH ? TravelMatrix.estimated(places) : TravelMatrix.straight(places);
    }
}
