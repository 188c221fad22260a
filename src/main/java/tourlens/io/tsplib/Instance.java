package tourlens.io.tsplib;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import tourlens.model.Fleet;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.Unit;

/** Turns a file's contents into a problem. Stops keep their node numbers as ids, and the depot moves to the front. */
final class Instance {
    private final Contents contents;
    private final Kind kind;
    private final int depot;
    private final Geometry geometry;

    Instance(Contents contents) {
        this.contents = contents;
        boolean loaded = contents.entry("CAPACITY").isPresent()
                || contents.table("DEMAND_SECTION").isPresent();
        kind = contents.entry("TYPE").map(type -> type.oneOf(Kind.values())).orElse(loaded ? Kind.CVRP : Kind.TSP);
        depot = contents.depot();
        geometry = Geometry.of(contents, !kind.hasFleet());
    }

    Problem problem() {
        if (kind.hasWindows() && contents.table("TIME_WINDOW_SECTION").isEmpty()) {
            throw contents.lacking("TIME_WINDOW_SECTION");
        }
        List<Stop> stops = IntStream.range(0, contents.size())
                .mapToObj(stop -> stop(node(stop)))
                .toList();
        TravelMatrix weights = geometry.weights();
        TravelMatrix travel = depot == 0
                ? weights
                : TravelMatrix.of(stops.size(), weights.origin(), (from, to) -> weights.between(node(from), node(to)));
        TimeWindow hours = stops.get(Problem.DEPOT).window();
        return Problem.of(name(), stops, travel, geometry.surface(), Unit.PLAIN)
                .withDeparture(hours.isLimited() ? hours.start() : 0)
                .withFleet(kind.hasFleet() ? fleet() : null)
                .warning(contents.warnings())
                .warning(ignored());
    }

    /** The index in the file of the problem's stop. */
    private int node(int stop) {
        if (stop == Problem.DEPOT) {
            return depot;
        }
        return stop <= depot ? stop - 1 : stop;
    }

    private Stop stop(int node) {
        Stop stop = Stop.at(
                        Integer.toString(node + contents.firstNumber()),
                        geometry.positions().isEmpty()
                                ? null
                                : geometry.positions().get(node))
                .withWindow(contents.table("TIME_WINDOW_SECTION")
                        .map(table -> table.window(node))
                        .orElse(TimeWindow.ALWAYS));
        if (node == depot) {
            return stop;
        }
        double service = amount("SERVICE_TIME_SECTION", node)
                .or(() -> contents.entry("SERVICE_TIME").map(Entry::amount))
                .orElse(0.0);
        return stop.withService(service)
                .withDemand(amount("DEMAND_SECTION", node).orElse(0.0));
    }

    private Optional<Double> amount(String section, int node) {
        return contents.table(section).map(table -> table.amount(node));
    }

    private Fleet fleet() {
        Entry capacity = contents.entry("CAPACITY").orElseThrow(() -> contents.lacking("CAPACITY"));
        if (capacity.amount() == 0) {
            throw capacity.place().fault("CAPACITY must be more than 0.");
        }
        if (contents.table("DEMAND_SECTION").isEmpty()) {
            throw contents.lacking("DEMAND_SECTION");
        }
        long vehicles = contents.entry("VEHICLES").map(Entry::count).orElse(Long.MAX_VALUE);
        return new Fleet(capacity.amount(), (int) Math.min(vehicles, Fleet.UNLIMITED));
    }

    private List<String> ignored() {
        List<String> sentences = new ArrayList<>();
        if (amount("DEMAND_SECTION", depot).orElse(0.0) > 0
                || amount("SERVICE_TIME_SECTION", depot).orElse(0.0) > 0) {
            sentences.add("The depot's demand and service time are ignored.");
        }
        if (!kind.hasFleet()
                && contents.entry("CAPACITY")
                        .or(() -> contents.entry("VEHICLES"))
                        .isPresent()) {
            sentences.add("CAPACITY and VEHICLES are ignored, since TYPE is " + kind + ".");
        }
        return sentences;
    }

    private String name() {
        return contents.entry("NAME")
                .map(Entry::value)
                .filter(name -> !name.isEmpty())
                .orElse(contents.file().getFileName().toString())
                .replaceFirst("(?i)(?<=.)\\.(a?tsp|vrp|txt)$", "");
    }
}
