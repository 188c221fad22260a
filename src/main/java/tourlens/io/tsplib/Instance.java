package tourlens.io.tsplib;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.model.Load;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.StopRules;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.Unit;

/** Turns a file's contents into a problem. Stops keep their node numbers as ids. */
final class Instance {
    private final Contents contents;
    private final ProblemType type;
    private final Nodes nodes;
    private final Geometry geometry;
    private final AllowedCustomers allowed;

    Instance(Contents contents) {
        this.contents = contents;
        boolean loaded = contents.entry("CAPACITY").isPresent() || contents.hasLoads();
        type = contents.entry("TYPE")
                .map(entry -> entry.oneOf(ProblemType.values()))
                .orElse(loaded ? ProblemType.CVRP : ProblemType.TSP);
        if (!type.hasFleet()) {
            contents.refuseFleetRules(type);
        }
        nodes = new Nodes(contents);
        geometry = Geometry.of(contents, !type.hasFleet());
        allowed = new AllowedCustomers(contents, nodes);
    }

    Problem problem() {
        if (type.hasWindows() && contents.section("TIME_WINDOW_SECTION").isEmpty()) {
            throw contents.lacking("TIME_WINDOW_SECTION");
        }
        List<Stop> stops =
                IntStream.range(0, contents.size()).mapToObj(this::stop).toList();
        TravelMatrix weights = geometry.weights();
        TravelMatrix travel = nodes.indexOf(Problem.DEPOT) == 0
                ? weights
                : TravelMatrix.of(
                        stops.size(),
                        weights.origin(),
                        (from, to) -> weights.between(nodes.indexOf(from), nodes.indexOf(to)));
        double opening = nodes.depots()
                .mapToObj(depot -> stops.get(depot).window())
                .mapToDouble(hours -> hours.isLimited() ? hours.start() : 0)
                .min()
                .orElseThrow();
        Problem problem = Problem.of(name(), stops, travel, geometry.surface(), Unit.PLAIN)
                .withDeparture(opening)
                .withFleet(type.hasFleet() ? new FleetReader(contents, type, nodes, allowed).fleet() : null);
        if (type.hasFleet() && !contents.hasLoads()) {
            throw contents.lacking("DEMAND_SECTION");
        }
        return problem.warning(contents.warnings()).warning(ignored());
    }

    private Stop stop(int number) {
        int node = nodes.indexOf(number);
        Stop stop = Stop.at(
                        nodes.id(number),
                        geometry.positions().isEmpty()
                                ? null
                                : geometry.positions().get(node))
                .withWindow(contents.section("TIME_WINDOW_SECTION")
                        .map(section -> section.window(node))
                        .orElse(TimeWindow.ALWAYS));
        if (nodes.isDepot(number)) {
            return number == Problem.DEPOT ? stop : stop.withRules(StopRules.NONE.asDepot());
        }
        // As in PyVRP, a customer without a prize must be served.
        double prize = contents.amount("PRIZE", node).orElse(0.0);
        return stop.withService(contents.amount("SERVICE_TIME", node).orElse(0.0))
                .withRules(StopRules.NONE
                        .withPickup(load("BACKHAUL_SECTION", node))
                        .withSkills(allowed.neededBy(number))
                        .withRelease(contents.amount("RELEASE_TIME", node).orElse(Double.NEGATIVE_INFINITY))
                        .withPenalty(prize > 0 ? prize : Double.POSITIVE_INFINITY))
                .withDelivery(delivery(node));
    }

    private Load delivery(int node) {
        return load("DEMAND_SECTION", node).plus(load("LINEHAUL_SECTION", node));
    }

    private Load load(String name, int node) {
        return contents.section(name)
                .map(section -> section.load(node, contents.loadDimensions()))
                .orElse(Load.NONE);
    }

    private List<String> ignored() {
        List<String> sentences = new ArrayList<>();
        if (nodes.depots().map(nodes::indexOf).anyMatch(this::hasDemandOrService)) {
            sentences.add("The depot's demand and service time are ignored.");
        }
        if (!type.hasFleet()
                && contents.entry("CAPACITY")
                        .or(() -> contents.entry("VEHICLES"))
                        .isPresent()) {
            sentences.add("CAPACITY and VEHICLES are ignored, since TYPE is " + type + ".");
        }
        if (nodes.depots().count() > 1
                && Stream.of("VEHICLES_DEPOT_SECTION", "VEHICLES_RELOAD_DEPOT_SECTION")
                        .allMatch(name -> contents.section(name).isEmpty())) {
            sentences.add("Every vehicle leaves the first depot. VEHICLES_DEPOT_SECTION gives each its own.");
        }
        return sentences;
    }

    private boolean hasDemandOrService(int node) {
        return !delivery(node).isEmpty()
                || contents.section("SERVICE_TIME_SECTION")
                        .filter(section -> section.amount(node) > 0)
                        .isPresent();
    }

    private String name() {
        return contents.entry("NAME")
                .map(Entry::value)
                .filter(name -> !name.isEmpty())
                .orElse(contents.file().getFileName().toString())
                .replaceFirst("(?i)(?<=.)\\.(a?tsp|vrp|txt)$", "");
    }
}
