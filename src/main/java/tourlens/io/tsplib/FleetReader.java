package tourlens.io.tsplib;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tourlens.model.Fleet;
import tourlens.model.Load;
import tourlens.model.Problem;
import tourlens.model.Vehicle;

/** A file's vehicles. They are listed one by one only if the file says more than a count and a capacity. */
final class FleetReader {
    private final Contents contents;
    private final ProblemType type;
    private final Nodes nodes;
    private final AllowedCustomers allowed;

    FleetReader(Contents contents, ProblemType type, Nodes nodes, AllowedCustomers allowed) {
        this.contents = contents;
        this.type = type;
        this.nodes = nodes;
        this.allowed = allowed;
    }

    Fleet fleet() {
        long stated = contents.entry("VEHICLES").map(Entry::count).orElse(Long.MAX_VALUE);
        if (!contents.describesVehicles()
                && !type.hasOpenEnds()
                && contents.section("RELEASE_TIME_SECTION").isEmpty()) {
            return new Fleet(sharedCapacity(), (int) Math.min(stated, Fleet.UNLIMITED));
        }
        // Of equal vehicles, no plan needs more than there are customers.
        long count = contents.hasVehicleSections()
                ? stated
                : Math.min(stated, Math.max(1, nodes.customers().count()));
        return Fleet.of(IntStream.range(0, (int) count).mapToObj(this::vehicle).toList());
    }

    private Vehicle vehicle(int index) {
        int depot = contents.section("VEHICLES_DEPOT_SECTION")
                .map(section -> nodes.depotNumbered(
                        section.values(index, 1)[0], section.rows().get(index).place()))
                .orElse(Problem.DEPOT);
        return Vehicle.named(String.valueOf(index + 1))
                .withStart(depot)
                .withEnd(type.hasOpenEnds() ? Vehicle.OPEN : depot)
                .withCapacity(contents.section("CAPACITY_SECTION")
                        .map(section -> section.load(index, contents.loadDimensions()))
                        .orElseGet(() -> Load.of(sharedCapacity())))
                .withLimits(limits(index))
                .withSkills(allowed.heldBy(index))
                .withReloads(reloads(index))
                .withCosts(new Vehicle.Costs(
                        contents.amount("VEHICLES_FIXED_COST", index).orElse(0.0),
                        0,
                        contents.amount("VEHICLES_UNIT_DISTANCE_COST", index).orElse(1.0)));
    }

    private double sharedCapacity() {
        Entry capacity = contents.entry("CAPACITY").orElseThrow(() -> contents.lacking("CAPACITY"));
        if (capacity.amount() == 0) {
            throw capacity.place().fault("CAPACITY must be more than 0.");
        }
        return capacity.amount();
    }

    private Vehicle.Limits limits(int index) {
        double duration = contents.amount("VEHICLES_MAX_DURATION", index).orElse(Double.POSITIVE_INFINITY);
        double distance = contents.amount("VEHICLES_MAX_DISTANCE", index).orElse(Double.POSITIVE_INFINITY);
        // Some collections write 0 for no limit.
        double length = contents.entry("DISTANCE")
                .map(Entry::amount)
                .filter(limit -> limit > 0)
                .orElse(Double.POSITIVE_INFINITY);
        // In the instances of Christofides, Mingozzi and Toth, which have no windows, service counts towards DISTANCE.
        boolean countsService = contents.section("TIME_WINDOW_SECTION").isEmpty()
                && (contents.entry("SERVICE_TIME").isPresent()
                        || contents.section("SERVICE_TIME_SECTION").isPresent());
        return Vehicle.Limits.NONE
                .withDuration(countsService ? Math.min(duration, length) : duration)
                .withDistance(countsService ? distance : Math.min(distance, length));
    }

    private Vehicle.Reloads reloads(int index) {
        List<Integer> depots = contents.section("VEHICLES_RELOAD_DEPOT_SECTION")
                .map(section -> section.rows().get(index))
                .map(row -> Arrays.stream(row.values())
                        .mapToObj(number -> nodes.depotNumbered(number, row.place()))
                        .distinct()
                        .toList())
                .orElse(List.of());
        int most = contents.amount("VEHICLES_MAX_RELOADS", index)
                .map(Double::intValue)
                .orElse(Integer.MAX_VALUE);
        return depots.isEmpty() ? Vehicle.Reloads.NONE : new Vehicle.Reloads(depots, most);
    }
}
