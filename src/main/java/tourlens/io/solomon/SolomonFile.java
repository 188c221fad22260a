package tourlens.io.solomon;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import tourlens.io.file.Limits;
import tourlens.io.file.TextFile;
import tourlens.io.lines.Line;
import tourlens.io.lines.Lines;
import tourlens.io.lines.SourceLine;
import tourlens.model.Fleet;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.Unit;

/** Reads one file from top to bottom: its name, the fleet, the depot and the customers. */
final class SolomonFile {
    private static final Set<String> FLEET_HEADINGS = Set.of("VEHICLE", "VEHICLES", "NUMBER");
    private static final Set<String> CUSTOMER_HEADINGS = Set.of("CUSTOMER", "CUSTOMERS", "CUST");
    private static final String FLEET_ADVICE = "Give the number of vehicles and their capacity.";
    private static final String STOP_ADVICE =
            "Give the customer number, x, y, demand, ready time, due date and service time.";

    private final Path file;
    private final Lines lines;

    SolomonFile(Path file, String text) {
        this.file = file;
        this.lines = new Lines(file, text.lines());
    }

    Problem read() {
        String name = name();
        skip(FLEET_HEADINGS);
        Fleet fleet = fleet(lines.take("the number of vehicles and their capacity"));
        List<Stop> stops = stops();
        List<Position> places = stops.stream()
                .map(stop -> Objects.requireNonNull(stop.position()))
                .toList();

        Stop depot = stops.get(Problem.DEPOT);
        return Problem.of(name, stops, TravelMatrix.straight(places), Surface.PLANE, Unit.PLAIN)
                .withDeparture(depot.window().start())
                .withFleet(fleet)
                .warning(
                        depot.demand() > 0 || depot.service() > 0
                                ? List.of("The first row is the depot, so its demand and service time are ignored.")
                                : List.of());
    }

    private String name() {
        return nextIsHeading(FLEET_HEADINGS) || nextIsHeading(CUSTOMER_HEADINGS)
                ? TextFile.stem(file)
                : lines.take("its name").text().strip();
    }

    private static Fleet fleet(Line line) {
        if (isHeading(line, CUSTOMER_HEADINGS)) {
            throw line.fault("the number of vehicles and their capacity must come before the customers.");
        }
        double[] numbers = line.numbers(2, "the fleet", FLEET_ADVICE);
        if (numbers[0] < 1 || numbers[0] != Math.rint(numbers[0])) {
            throw line.fault("the number of vehicles must be a whole number of at least 1.");
        }
        if (numbers[1] <= 0) {
            throw line.fault("the capacity must be more than 0.");
        }
        return new Fleet(numbers[1], (int) Math.min(numbers[0], Fleet.UNLIMITED));
    }

    private List<Stop> stops() {
        List<Stop> stops = new ArrayList<>();
        Map<String, SourceLine> placeOfId = new HashMap<>();
        skip(CUSTOMER_HEADINGS);
        Line line;
        do {
            line = lines.take("the depot's row");
            Stop stop = stop(line);
            SourceLine earlier = placeOfId.put(stop.id(), line.place());
            if (earlier != null) {
                throw line.fault("customer " + stop.id() + " is already on line " + earlier.line()
                        + ". Give each its own number.");
            }
            stops.add(stop);
            Limits.checkStops(line.place().toString(), stops.size());
        } while (lines.peek().isPresent());
        if (stops.size() == 1) {
            throw line.fault("the file ends after the depot. Add a row for each customer.");
        }
        SourceLine zero = placeOfId.get("0");
        if (zero != null && !stops.get(Problem.DEPOT).id().equals("0")) {
            throw zero.fault("number 0 is the depot, and must be the first row. Move it up.");
        }
        return stops;
    }

    private static Stop stop(Line line) {
        double[] numbers = line.numbers(7, "the row", STOP_ADVICE);
        double number = numbers[0];
        double demand = numbers[3];
        double ready = numbers[4];
        double due = numbers[5];
        double service = numbers[6];
        if (number < 0 || number != Math.rint(number)) {
            throw line.fault("the customer number must be a whole number of at least 0.");
        }
        if (demand < 0 || service < 0) {
            throw line.fault("the " + (demand < 0 ? "demand" : "service time") + " cannot be negative.");
        }
        if (due < ready) {
            throw line.fault("the due date " + Unit.number(due) + " is before the ready time " + Unit.number(ready)
                    + ". Check the order of the columns.");
        }
        return Stop.at(Long.toString((long) number), new Position(numbers[1], numbers[2]))
                .withDemand(demand)
                .withWindow(new TimeWindow(ready, due))
                .withService(service);
    }

    private void skip(Set<String> headings) {
        while (nextIsHeading(headings)) {
            lines.take("a heading");
        }
    }

    private boolean nextIsHeading(Set<String> headings) {
        return lines.peek().filter(line -> isHeading(line, headings)).isPresent();
    }

    private static boolean isHeading(Line line, Set<String> headings) {
        return line.words().limit(1).anyMatch(word -> headings.contains(word.toUpperCase(Locale.ROOT)))
                && !line.hasNumber();
    }
}
