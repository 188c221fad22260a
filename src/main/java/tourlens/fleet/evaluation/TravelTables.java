package tourlens.fleet.evaluation;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import tourlens.model.Problem;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;
import tourlens.model.Vehicle;

/** The matrices of the vehicle types, each made or examined once, since one may take a quarter of the heap. */
final class TravelTables {
    private static final int BAND = 32;

    private final Problem problem;
    private final TravelMatrix times;
    private final IdentityHashMap<TravelMatrix, Boolean> symmetric = new IdentityHashMap<>();
    private @Nullable TravelMatrix distances;

    TravelTables(Problem problem, TravelMatrix times) {
        this.problem = problem;
        this.times = times;
        distances =
                problem.distances() == null && problem.unit() == Unit.PLAIN ? problem.matrix() : problem.distances();
    }

    TravelMatrix times(Vehicle vehicle) {
        Vehicle.Profile profile = vehicle.profile();
        return profile == null ? times : profile.times();
    }

    boolean distanceIsTime(Vehicle vehicle) {
        return vehicle.profile() == null
                && times.equals(distances)
                && !problem.travel().variesWithTime();
    }

    TravelMatrix distances(Vehicle vehicle) {
        Vehicle.Profile profile = vehicle.profile();
        if (profile != null && profile.distances() != null) {
            return profile.distances();
        }
        if (distances == null) {
            distances = TravelMatrix.of(problem.size(), TravelTimes.Origin.ESTIMATED, problem::distance);
        }
        return distances;
    }

    boolean isSymmetric(TravelMatrix matrix) {
        return symmetric.computeIfAbsent(matrix, TravelTables::examine);
    }

    /** In bands of columns, whose rows stay in the processor's cache. */
    private static boolean examine(TravelMatrix matrix) {
        for (int band = 0; band < matrix.size(); band += BAND) {
            for (int from = band; from < matrix.size(); from++) {
                if (!isSymmetricIn(matrix, from, band, Math.min(from, band + BAND))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isSymmetricIn(TravelMatrix matrix, int from, int first, int end) {
        for (int to = first; to < end; to++) {
            if (matrix.between(from, to) != matrix.between(to, from)) {
                return false;
            }
        }
        return true;
    }
}
