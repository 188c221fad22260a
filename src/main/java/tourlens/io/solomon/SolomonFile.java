package tourlens.io.solomon;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tourlens.io.file.Limits;
import tourlens.model.BadInputException;
import tourlens.model.Fleet;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;

/** Reads one file from top to bottom: its name, the fleet, the depot and the customers. */
final class SolomonFile {
    private static final Set<String> FLEET_HEADINGS = Set.of("VEHICLE", "VEHICLES", "NUMBER");
    private static final Set<String> CUSTOMER_HEADINGS = Set.of("CUSTOMER", "CUSTOMERS", "CUST");
    private static final List<String> FLEET_COLUMNS = List.of("number of vehicles", "capacity");
    private static final List<String> STOP_COLUMNS =
            List.of("customer number", "x", "y", "demand", "ready time", "due date", "service time");

    private final Path file;
    private final Iterator<String> rest;
    private int linesRead;
    private @Nullable Line next;

    SolomonFile(Path file, String text) {
        this.file = file;
        rest = text.lines().iterator();
        advance();
    }

    Problem read() {
        String name = name();
        Fleet fleet = fleet(after(FLEET_HEADINGS, "the number of vehicles and their capacity"));
        List<Stop> stops = stops();
        List<Position> places = stops.stream()
                .map(stop -> Objects.requireNonNull(stop.position()))
                .toList();
        TravelMatrix distances = TravelMatrix.of(stops.size(), TravelTimes.Origin.GIVEN, (from, to) -> places.get(from)
                .distanceTo(places.get(to)));
        Stop depot = stops.get(Problem.DEPOT);
        return Problem.of(name, stops, distances, Surface.PLANE, Unit.PLAIN)
                .withDeparture(depot.window().start())
                .withFleet(fleet)
                .warning(
                        depot.demand() > 0 || depot.service() > 0
                                ? List.of("The first row is the depot, so its demand and service time are ignored.")
                                : List.of());
    }

    private String name() {
        if (next == null || isHeading(next, FLEET_HEADINGS) || isHeading(next, CUSTOMER_HEADINGS)) {
            return file.getFileName().toString().replaceFirst("(?<=.)\\.\\p{Alpha}+$", "");
        }
        return take("its name").text().strip();
    }

    private static Fleet fleet(Line line) {
        if (isHeading(line, CUSTOMER_HEADINGS)) {
            throw line.fault("the number of vehicles and their capacity must come before the customers.");
        }
        double[] numbers = line.numbers(FLEET_COLUMNS);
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
        Map<String, Integer> lineOfId = new HashMap<>();
        Line line = after(CUSTOMER_HEADINGS, "the depot's row");
        while (true) {
            Stop stop = stop(line);
            Integer earlier = lineOfId.put(stop.id(), line.number());
            if (earlier != null) {
                throw line.fault(
                        "customer " + stop.id() + " is already on line " + earlier + ". Give each its own number.");
            }
            stops.add(stop);
            Limits.checkStops(file + ", line " + line.number(), stops.size());
            if (next == null) {
                break;
            }
            line = take("a customer");
        }
        if (stops.size() == 1) {
            throw line.fault("the file ends after the depot. Add a row for each customer.");
        }
        if (lineOfId.containsKey("0") && !stops.get(Problem.DEPOT).id().equals("0")) {
            throw new BadInputException(file + ", line " + lineOfId.get("0")
                    + ": number 0 is the depot, and must be the first row. Move it up.");
        }
        return stops;
    }

    private static Stop stop(Line line) {
        double[] numbers = line.numbers(STOP_COLUMNS);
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

    private Line after(Set<String> headings, String wanted) {
        while (next != null && isHeading(next, headings)) {
            advance();
        }
        return take(wanted);
    }

    private static boolean isHeading(Line line, Set<String> headings) {
        return line.beginsWith(headings) && !line.hasNumber();
    }

    private Line take(String wanted) {
        Line line = next;
        if (line == null) {
            throw new BadInputException(file + ", line " + Math.max(1, linesRead) + ": the file ends before " + wanted
                    + ". Check that it is whole.");
        }
        advance();
        return line;
    }

    private void advance() {
        next = null;
        while (next == null && rest.hasNext()) {
            String text = rest.next();
            linesRead++;
            if (!text.isBlank()) {
                next = new Line(file, linesRead, text);
            }
        }
    }
}
