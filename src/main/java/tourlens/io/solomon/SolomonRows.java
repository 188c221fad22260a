package tourlens.io.solomon;

import java.util.List;
import java.util.Objects;
import tourlens.io.lines.Line;
import tourlens.io.lines.SourceLine;
import tourlens.model.BadInputException;
import tourlens.model.Fleet;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.Unit;

/** What the files of Solomon and of Li and Lim have in common. */
final class SolomonRows {
    static final String FLEET_ADVICE = "Give the number of vehicles and their capacity.";

    private SolomonRows() {}

    static Problem problem(String name, Fleet fleet, List<Stop> stops) {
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

    static Fleet fleet(Line line, double[] numbers) {
        if (numbers[0] < 1 || numbers[0] != Math.rint(numbers[0])) {
            throw line.fault("the number of vehicles must be a whole number of at least 1.");
        }
        if (numbers[1] <= 0) {
            throw line.fault("the capacity must be more than 0.");
        }
        return new Fleet(numbers[1], (int) Math.min(numbers[0], Fleet.UNLIMITED));
    }

    static Stop stop(Line line, double[] numbers) {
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

    static BadInputException repeated(Line line, Stop stop, SourceLine earlier) {
        return line.fault(
                "customer " + stop.id() + " is already on line " + earlier.line() + ". Give each its own number.");
    }
}
