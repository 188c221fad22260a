package tourlens.io.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.method.Result;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Schedule;
import tourlens.model.Stop;

/**
 * A result as the exports list it.
 *
 * @param trips of the used vehicles; if none is used, the first vehicle's empty one
 */
public record ExportedPlan(Result result, List<ExportedTrip> trips, List<PlanRow> unserved) {
    public static ExportedPlan of(Result result) {
        Problem problem = result.problem();
        List<ExportedTrip> trips = new ArrayList<>();
        for (int vehicle = 0; vehicle < result.plan().routes().size(); vehicle++) {
            Route route = result.plan().route(vehicle);
            if (route.size() > 0) {
                // Equal vehicles are numbered without gaps.
                int index = problem.listsVehicles() ? vehicle : trips.size();
                trips.add(new ExportedTrip(problem, index + 1, Schedule.trip(problem, index, route)));
            }
        }
        if (trips.isEmpty()) {
            trips.add(new ExportedTrip(problem, 1, Schedule.trip(problem, 0, Route.of())));
        }
        List<PlanRow> unserved = result.unserved().stream()
                .map(left -> new PlanRow(
                        problem, PlanRow.Kind.UNSERVED, problem.stop(left.stop()), null, left.explanation()))
                .toList();
        return new ExportedPlan(result, trips, unserved);
    }

    public Problem problem() {
        return result.problem();
    }

    /** Vehicle after vehicle, then the unserved, then the depots that no vehicle leaves, so that no stop is lost. */
    List<PlanRow> rows() {
        Problem problem = problem();
        Stream<PlanRow> otherDepots = IntStream.range(0, problem.size())
                .filter(problem::isDepot)
                .filter(depot ->
                        trips.stream().noneMatch(trip -> trip.trip().vehicle().start() == depot))
                .mapToObj(depot -> new PlanRow(problem, PlanRow.Kind.DEPOT, problem.stop(depot), null, ""));
        return Stream.of(trips.stream().flatMap(trip -> trip.rows().stream()), unserved.stream(), otherDepots)
                .flatMap(rows -> rows)
                .toList();
    }

    /** The customers, and each depot once, for a map. */
    List<PlanRow> points() {
        Set<String> depots = new HashSet<>();
        return rows().stream()
                .filter(row -> row.isCustomer()
                        || (row.kind() == PlanRow.Kind.DEPOT
                                && depots.add(row.stop().id())))
                .toList();
    }

    /** Every stop's position, or none if one is missing. */
    public List<Position> places() {
        List<Position> places = problem().stops().stream()
                .map(Stop::position)
                .filter(Objects::nonNull)
                .toList();
        return places.size() == problem().size() ? places : List.of();
    }
}
