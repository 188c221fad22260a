package tourlens.traffic.times;

import java.util.List;
import java.util.Objects;
import tourlens.measure.Embedding;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Surface;

/** Puts a problem's stops on a plane where straight distances can be compared. */
public final class PlaneProjection {
    private PlaneProjection() {}

    /** From the coordinates, or without them from the travel times. */
    static List<Position> of(Problem problem) {
        return hasCoordinates(problem) ? coordinates(problem, eastScale(problem)) : Embedding.of(problem.matrix());
    }

    public static boolean hasCoordinates(Problem problem) {
        return problem.stops().stream().allMatch(stop -> stop.position() != null);
    }

    /** How long a unit eastwards is at the depot, in units northwards. */
    public static double eastScale(Problem problem) {
        Position depot = problem.stop(Problem.DEPOT).position();
        return depot != null && problem.surface() == Surface.EARTH ? StrictMath.cos(Math.toRadians(depot.y())) : 1;
    }

    public static List<Position> coordinates(Problem problem, double eastScale) {
        return problem.stops().stream()
                .map(stop -> Objects.requireNonNull(stop.position()))
                .map(place -> new Position(place.x() * eastScale, place.y()))
                .toList();
    }
}
