package tourlens.io.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import tourlens.method.Result;
import tourlens.model.Plan;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Roads;
import tourlens.model.Route;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.model.Trip;
import tourlens.model.Visit;

/** One vehicle's trip, as the exports number it. */
record Round(Problem problem, int vehicle, Trip trip) {
    /** Vehicles that stay at the depot are left out, unless all do. */
    static List<Round> all(Result result) {
        Problem problem = result.problem();
        List<Route> used = result.plan().routes().stream()
                .filter(route -> route.size() > 0)
                .toList();
        List<Trip> trips = Schedule.of(problem, used.isEmpty() ? Plan.tour() : new Plan(used))
                .trips();
        return IntStream.range(0, trips.size())
                .mapToObj(trip -> new Round(problem, trip + 1, trips.get(trip)))
                .toList();
    }

    String name() {
        return problem.fleet() == null ? problem.id() : problem.id() + ", vehicle " + vehicle;
    }

    /** From the depot and back. */
    List<Call> calls() {
        List<Call> calls = new ArrayList<>();
        calls.add(new Call(problem, Call.Kind.DEPOT, vehicle, 0, problem.stop(Problem.DEPOT), null));
        for (Visit visit : trip.visits()) {
            Call.Kind kind = visit.stop() == Problem.DEPOT ? Call.Kind.RETURN : Call.Kind.STOP;
            calls.add(new Call(problem, kind, vehicle, calls.size(), problem.stop(visit.stop()), visit));
        }
        return calls;
    }

    int dropOffs() {
        return trip.visits().size() - 1;
    }

    double total(ToDoubleFunction<Visit> figure) {
        return trip.visits().stream().mapToDouble(figure).sum();
    }

    /** One drive, along the streets if they are known. */
    List<Position> leg(Visit visit, List<Position> places) {
        Roads roads = problem.roads();
        return roads == null || visit.from() == visit.stop()
                ? List.of(places.get(visit.from()), places.get(visit.stop()))
                : roads.between(visit.from(), visit.stop());
    }

    /** The whole way, of at least two points. */
    List<Position> line(List<Position> places) {
        List<Position> line = new ArrayList<>();
        for (Visit visit : trip.visits()) {
            List<Position> leg = leg(visit, places);
            boolean joins = !line.isEmpty()
                    && !leg.isEmpty()
                    && line.get(line.size() - 1).equals(leg.get(0));
            line.addAll(leg.subList(joins ? 1 : 0, leg.size()));
        }
        return line;
    }

    /** Every stop's position, or none if one is missing. */
    static List<Position> placesOf(Problem problem) {
        List<Position> places = problem.stops().stream()
                .map(Stop::position)
                .filter(Objects::nonNull)
                .toList();
        return places.size() == problem.size() ? places : List.of();
    }
}
