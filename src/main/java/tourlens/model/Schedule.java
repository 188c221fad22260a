package tourlens.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** When a plan reaches each stop. The one calculation that judges every plan, whichever search made it. */
public record Schedule(List<Trip> trips) {

    /** Lateness or overload up to this much is rounding, not a fault. */
    public static final double TOLERANCE = 1e-6;

    public Schedule {
        trips = List.copyOf(trips);
    }

    public static Schedule of(Problem problem, Plan plan) {
        return new Schedule(
                plan.routes().stream().map(route -> drive(problem, route)).toList());
    }

    private static Trip drive(Problem problem, Route route) {
        List<Visit> visits = new ArrayList<>(route.size() + 1);
        int from = Problem.DEPOT;
        double clock = problem.departure();
        double load = 0;
        for (int position = 0; position <= route.size(); position++) {
            boolean home = position == route.size();
            int to = home ? Problem.DEPOT : route.stop(position);
            Stop stop = problem.stop(to);
            double arrive = from == to ? clock : clock + problem.travel().between(from, to, clock);
            double start = home ? arrive : Math.max(arrive, stop.window().start());
            double leave = home ? arrive : start + stop.service();
            double late = start - stop.window().end();
            visits.add(new Visit(from, to, clock, arrive, start, leave, late > TOLERANCE ? late : 0));
            load += home ? 0 : stop.demand();
            from = to;
            clock = leave;
        }
        return new Trip(visits, load);
    }

    /** Every visit, trip after trip, the returns to the depot included. */
    public Stream<Visit> visits() {
        return trips.stream().flatMap(trip -> trip.visits().stream());
    }

    public double travel() {
        return visits().mapToDouble(Visit::drive).sum();
    }

    public double waiting() {
        return visits().mapToDouble(Visit::waiting).sum();
    }

    public double late() {
        return visits().mapToDouble(Visit::late).sum();
    }

    /** From the departure until the last vehicle is back. */
    public double finish() {
        return trips.stream()
                .mapToDouble(trip -> trip.end() - trip.visits().get(0).depart())
                .max()
                .orElse(0);
    }
}
