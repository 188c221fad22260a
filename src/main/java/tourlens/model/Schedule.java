package tourlens.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** When a plan reaches each stop. The one calculation that judges every plan, whichever search made it. */
public record Schedule(List<Trip> trips) {

    /** Lateness or overload up to this much is rounding, not a fault. */
    public static final double TOLERANCE = 1e-6;

    public Schedule {
        trips = List.copyOf(trips);
    }

    public static Schedule of(Problem problem, Plan plan) {
        return new Schedule(IntStream.range(0, plan.routes().size())
                .mapToObj(vehicle -> trip(problem, vehicle, plan.route(vehicle)))
                .toList());
    }

    /** One vehicle's part of a schedule, which depends on no other's. */
    public static Trip trip(Problem problem, int vehicle, Route route) {
        Itinerary itinerary = new Itinerary(problem, problem.vehicle(vehicle), route);
        Timetable timetable = Timetable.of(itinerary);
        List<Visit> visits = new ArrayList<>(itinerary.legs);
        List<Trip.Leg> legs = new ArrayList<>(itinerary.legs);
        List<Trip.TakenBreak> breaks = new ArrayList<>();
        double clock = timetable.departure();
        double peak = 0;
        for (int leg = 0; leg < itinerary.legs; leg++) {
            visits.add(visit(itinerary, timetable, leg, clock, breaks));
            legs.add(new Trip.Leg(itinerary.distance(leg), itinerary.onBoard(leg)));
            clock = visits.get(leg).leave();
            peak = Math.max(peak, itinerary.onBoard(leg).get(0));
        }
        return new Trip(visits, peak, itinerary.vehicle, legs, breaks, route.size() == 0 ? 0 : cost(itinerary, visits));
    }

    /** Adds the leg's breaks to the list, each as early as its window allows. */
    private static Visit visit(
            Itinerary itinerary, Timetable timetable, int leg, double depart, List<Trip.TakenBreak> breaks) {
        double drive = itinerary.drive(leg, depart);
        double driven = 0;
        double breakTime = 0;
        double breakWaiting = 0;
        for (Timetable.PlacedBreak placed : timetable.breaks()) {
            if (placed.leg() == leg) {
                double ready = depart + driven + breakTime + breakWaiting;
                double start = Math.max(ready, placed.window().start());
                double meanwhile = Math.min(drive - driven, start - ready);
                driven += meanwhile;
                breakWaiting += start - ready - meanwhile;
                breakTime += placed.rule().duration();
                breaks.add(new Trip.TakenBreak(
                        placed.rule(),
                        leg,
                        driven,
                        start - ready - meanwhile,
                        start,
                        lateness(start, placed.window())));
            }
        }
        TimeWindow window = timetable.windows().get(leg);
        double arrive = depart + drive + breakTime + breakWaiting;
        double opened = Math.max(arrive, window.start());
        double start = Math.max(opened, itinerary.releaseAfter(leg) - itinerary.service(leg));
        return new Visit(
                itinerary.from(leg),
                itinerary.to(leg),
                depart,
                arrive,
                start,
                start + itinerary.service(leg),
                lateness(opened, window),
                breakTime,
                breakWaiting);
    }

    private static double lateness(double start, TimeWindow window) {
        return start - window.end() > TOLERANCE ? start - window.end() : 0;
    }

    private static double cost(Itinerary itinerary, List<Visit> visits) {
        Vehicle.Costs costs = itinerary.problem.costsOf(itinerary.vehicle);
        Unit unit = itinerary.problem.unit();
        double cost = costs.fixed();
        for (int leg = 0; leg < visits.size(); leg++) {
            Visit visit = visits.get(leg);
            double service = itinerary.endsAtCustomer(leg) ? itinerary.service(leg) : 0;
            cost += costs.perHour() / unit.hour() * (visit.leave() - visit.depart())
                    + costs.perDrivingHour() / unit.hour() * visit.drive()
                    + costs.perServiceHour() / unit.hour() * service
                    + costs.perKilometre() / unit.kilometre() * itinerary.distance(leg);
        }
        return cost;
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

    public double distance() {
        return trips.stream().mapToDouble(Trip::distance).sum();
    }

    /** The sum of the paid time. */
    public double working() {
        return trips.stream().mapToDouble(Trip::duration).sum();
    }

    /** What the vehicles cost. The prices of the stops that are left out come on top. */
    public double cost() {
        return trips.stream().mapToDouble(Trip::cost).sum();
    }

    /** From the first departure until the last vehicle is back. */
    public double finish() {
        List<Trip> used = trips.stream().filter(Trip::isUsed).toList();
        return used.stream().mapToDouble(Trip::end).max().orElse(0)
                - used.stream().mapToDouble(Trip::departure).min().orElse(0);
    }
}
