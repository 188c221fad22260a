package tourlens.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One day's stops and what is known about travelling between them. Stop 0 is the depot.
 *
 * @param departure when vehicles leave the depot, on the same clock as the windows
 * @param fleet null when one vehicle without a capacity serves every stop
 * @param driverRoute the order in which the stops were really served, if known
 * @param roads the street geometry, if a network was given
 * @param warnings what the reader repaired or assumed, as sentences for the user
 */
public record Problem(
        String id,
        List<Stop> stops,
        TravelTimes travel,
        Surface surface,
        Unit unit,
        double departure,
        @Nullable Fleet fleet,
        @Nullable Route driverRoute,
        @Nullable Roads roads,
        Provenance provenance,
        List<String> warnings) {

    public static final int DEPOT = 0;

    public Problem {
        stops = List.copyOf(stops);
        warnings = List.copyOf(warnings);
        if (stops.isEmpty() || travel.fixed().size() != stops.size()) {
            throw new IllegalArgumentException(
                    id + " needs a depot, and travel times for its " + stops.size() + " stops");
        }
    }

    /** A single vehicle's problem that leaves at 0; add the rest through the {@code with} methods. */
    public static Problem of(String id, List<Stop> stops, TravelTimes travel, Surface surface, Unit unit) {
        return new Problem(id, stops, travel, surface, unit, 0, null, null, null, Provenance.UNKNOWN, List.of());
    }

    /** The number of stops, the depot included. */
    public int size() {
        return stops.size();
    }

    public Stop stop(int index) {
        return stops.get(index);
    }

    /** The fixed travel times, for hot loops. */
    public TravelMatrix matrix() {
        return travel.fixed();
    }

    public boolean hasZones() {
        return stops.stream().skip(1).anyMatch(stop -> stop.zone() != null);
    }

    /** Whether any drop-off has a window. */
    public boolean hasWindows() {
        return stops.stream().skip(1).anyMatch(stop -> stop.window().isLimited());
    }

    /** The number of different super-zones among the drop-offs. */
    public int superZones() {
        return Stop.superZonesOf(stops);
    }

    public Problem withTravel(TravelTimes newTravel) {
        return new Problem(
                id, stops, newTravel, surface, unit, departure, fleet, driverRoute, roads, provenance, warnings);
    }

    public Problem withDeparture(double newDeparture) {
        return new Problem(
                id, stops, travel, surface, unit, newDeparture, fleet, driverRoute, roads, provenance, warnings);
    }

    public Problem withFleet(@Nullable Fleet newFleet) {
        return new Problem(
                id, stops, travel, surface, unit, departure, newFleet, driverRoute, roads, provenance, warnings);
    }

    public Problem withDriverRoute(@Nullable Route newRoute) {
        return new Problem(id, stops, travel, surface, unit, departure, fleet, newRoute, roads, provenance, warnings);
    }

    public Problem withRoads(Roads newRoads) {
        return new Problem(
                id, stops, travel, surface, unit, departure, fleet, driverRoute, newRoads, provenance, warnings);
    }

    public Problem withProvenance(Provenance newProvenance) {
        return new Problem(
                id, stops, travel, surface, unit, departure, fleet, driverRoute, roads, newProvenance, warnings);
    }

    /** Adds to the warnings. */
    public Problem warning(List<String> more) {
        List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new Problem(id, stops, travel, surface, unit, departure, fleet, driverRoute, roads, provenance, all);
    }
}
