package tourlens.io.vroom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import tourlens.io.file.Excerpt;
import tourlens.model.BadInputException;
import tourlens.model.Fleet;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Vehicle;

/**
 * The whole numbers by which VROOM knows a problem's stops and vehicles: their own ids if all are such numbers, and
 * otherwise their positions in the input, with the ids as descriptions.
 */
public final class VroomIds {
    private final Problem problem;
    private final boolean stopsHaveNumbers;
    private final boolean vehiclesHaveNumbers;
    private final int listedVehicles;
    private final Map<String, Stop> stops = new HashMap<>();

    public VroomIds(Problem problem) {
        this.problem = problem;
        stopsHaveNumbers = problem.customers().allMatch(stop -> ownId(stop).matches("0|[1-9]\\d*+"));
        Fleet fleet = problem.fleet();
        List<Vehicle> listed = fleet == null ? List.of() : fleet.listed();
        listedVehicles = listed.size();
        vehiclesHaveNumbers = listedVehicles
                == listed.stream()
                        .flatMap(vehicle -> Label.parse(vehicle.name()).stream())
                        .map(Label::id)
                        .distinct()
                        .count();
        for (int stop = 0; stop < problem.size(); stop++) {
            stops.put(StepType.of(problem, stop).prefix() + ofStop(stop).id(), problem.stop(stop));
        }
    }

    /** Throws a {@link BadInputException} if no step of this type has the id. */
    public Stop stop(String type, String id) {
        return Optional.ofNullable(stops.get(type + "-" + id))
                .orElseThrow(() -> new BadInputException(problem.id() + " has no step of type " + Excerpt.quoted(type)
                        + " with id " + Excerpt.quoted(id) + "."));
    }

    /** Throws a {@link BadInputException} if no listed vehicle has the id. */
    public Vehicle vehicle(String id) {
        return IntStream.range(0, listedVehicles)
                .filter(vehicle -> ofVehicle(vehicle).id().equals(id))
                .mapToObj(problem::vehicle)
                .findFirst()
                .orElseThrow(() -> new BadInputException(problem.id() + " has no vehicle " + Excerpt.quoted(id) + "."));
    }

    Label ofStop(int number) {
        Stop stop = problem.stop(number);
        return stopsHaveNumbers && !problem.isDepot(number)
                ? new Label(ownId(number), stop.name())
                : new Label(String.valueOf(number), stop.id());
    }

    Label ofVehicle(int number) {
        String name = problem.vehicle(number).name();
        return Label.parse(name).filter(own -> vehiclesHaveNumbers).orElse(new Label(String.valueOf(number + 1), name));
    }

    private String ownId(int stop) {
        String id = problem.stop(stop).id();
        StepType type = StepType.of(problem, stop);
        return type != StepType.JOB && id.startsWith(type.prefix())
                ? id.substring(type.prefix().length())
                : id;
    }
}
