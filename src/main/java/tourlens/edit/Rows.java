package tourlens.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.model.BadInputException;
import tourlens.model.Fleet;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.StopRules;
import tourlens.model.Surface;
import tourlens.model.Vehicle;

/** A problem's stops and vehicles while edits are applied to them. Vehicles name their depots by the problem's own numbers. */
final class Rows {
    private final Problem input;
    private final List<Stop> stops;
    private final List<Vehicle> vehicles;
    private final List<Column<Stop>> stopColumns;
    private final List<Column<Vehicle>> vehicleColumns;

    Rows(Problem input) {
        this.input = input;
        Fleet fleet = input.fleet();
        stops = new ArrayList<>(input.stops());
        vehicles = new ArrayList<>(fleet == null ? List.of() : fleet.listed());
        stopColumns = StopColumns.of(input);
        vehicleColumns = VehicleColumns.of(input);
    }

    List<Stop> stops() {
        return stops;
    }

    /** Changes nothing if it throws. */
    void apply(Edit edit) {
        switch (edit.kind()) {
            case ADD_STOP -> addStop(edit);
            case CHANGE_STOP -> changeStop(edit);
            case REMOVE_STOP -> removeStop(edit.id());
            case ADD_VEHICLE -> {
                requireFree(edit.id(), vehicles.stream().map(Vehicle::name), "vehicle");
                vehicles.add(Column.read(vehicleColumns, Vehicle.named(edit.id()), edit));
            }
            case CHANGE_VEHICLE -> {
                int index = vehicleNamed(edit.id());
                vehicles.set(index, Column.read(vehicleColumns, vehicles.get(index), edit));
            }
            case REMOVE_VEHICLE -> {
                int index = vehicleNamed(edit.id());
                if (vehicles.size() == 1) {
                    throw new BadInputException(edit.id() + " is the last vehicle, and a day needs one.");
                }
                vehicles.remove(index);
            }
        }
    }

    private void addStop(Edit edit) {
        requireFree(edit.id(), stops.stream().map(Stop::id), "stop");
        if (input.surface() == Surface.NONE) {
            throw new BadInputException("The stops have no coordinates, so the travel to a new one cannot be known.");
        }
        if (!edit.cells().containsKey(StopColumns.POSITION)) {
            throw new BadInputException(
                    edit.id() + " needs a position: its coordinates, or where streets are in use, its address.");
        }
        stops.add(Column.read(stopColumns, Stop.at(edit.id(), null), edit));
    }

    private void changeStop(Edit edit) {
        int index = stopNamed(edit.id());
        Stop before = stops.get(index);
        Stop stop = Column.read(stopColumns, before, edit);
        boolean collects = stop.rules().kind() == StopRules.Kind.PAIR_PICKUP;
        String pair = stop.rules().pair();
        if (!pair.isEmpty()) {
            if (!(collects ? stop.delivery() : stop.rules().pickup()).isEmpty()) {
                throw new BadInputException(
                        edit.id() + " is one end of a pair, and only " + (collects ? "picks up." : "receives."));
            }
            // What one end picks up, the other receives.
            stops.replaceAll(other -> !other.rules().pair().equals(pair)
                    ? other
                    : collects
                            ? other.withDelivery(stop.rules().pickup())
                            : other.withRules(other.rules().withPickup(stop.delivery())));
        }
        stops.set(index, stop);
    }

    private void removeStop(String id) {
        int index = stopNamed(id);
        StopRules rules = stops.get(index).rules();
        if (index == Problem.DEPOT || rules.kind() == StopRules.Kind.DEPOT) {
            throw new BadInputException(id + " is a depot, which cannot be removed.");
        }
        stops.remove(index);
        stops.removeIf(other -> !rules.pair().isEmpty() && other.rules().pair().equals(rules.pair()));
    }

    private static void requireFree(String name, Stream<String> taken, String noun) {
        if (name.isBlank()) {
            throw new BadInputException("A new " + noun + " needs an id.");
        }
        if (taken.anyMatch(name::equals)) {
            throw new BadInputException("There is already a " + noun + " " + name + ".");
        }
    }

    private int stopNamed(String id) {
        return indexOf(stops, Stop::id, id, "stop");
    }

    private int vehicleNamed(String name) {
        return indexOf(vehicles, Vehicle::name, name, "vehicle");
    }

    private static <T> int indexOf(List<T> rows, Function<T, String> nameOf, String name, String noun) {
        return IntStream.range(0, rows.size())
                .filter(index -> nameOf.apply(rows.get(index)).equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no " + noun + " " + name + "."));
    }

    /** {@code travelled} has the travel between these stops, and the vehicles' profiles are estimated to match. */
    Problem toProblem(Problem travelled, Set<String> off) {
        Fleet fleet = input.fleet();
        if (vehicles.isEmpty()) {
            return travelled.withStops(stops).withFleet(fleet);
        }
        boolean samePlaces = EditedTravel.samePlaces(input.stops(), stops);
        Map<Vehicle.Profile, Vehicle.Profile> profiles = new HashMap<>();
        List<Vehicle> listed = new ArrayList<>();
        for (Vehicle vehicle : vehicles) {
            Vehicle placed = samePlaces ? vehicle : renumbered(vehicle);
            if (!samePlaces && vehicle.profile() != null) {
                placed = placed.withProfile(profiles.computeIfAbsent(
                        vehicle.profile(), own -> EditedTravel.profile(own, input, travelled)));
            }
            listed.add(
                    off.contains(vehicle.name())
                            ? placed.withLimits(placed.limits().withStops(0))
                            : placed);
        }
        return travelled
                .withStops(stops)
                .withFleet(Fleet.of(listed).withAllowedLateness(fleet == null ? 0 : fleet.allowedLateness()));
    }

    private Vehicle renumbered(Vehicle vehicle) {
        UnaryOperator<Integer> now = depot ->
                depot == Vehicle.OPEN ? depot : stopNamed(input.stop(depot).id());
        Vehicle.Reloads reloads = vehicle.reloads();
        return vehicle.withStart(now.apply(vehicle.start()))
                .withEnd(now.apply(vehicle.end()))
                .withReloads(
                        new Vehicle.Reloads(reloads.depots().stream().map(now).toList(), reloads.most()));
    }
}
