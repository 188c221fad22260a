package tourlens.model;

import java.util.List;

/**
 * What one vehicle has to do on a route, before any time is chosen. Leg {@code i} leads to the route's stop {@code i},
 * and the last leg to the vehicle's end.
 */
final class Itinerary {
    final Problem problem;
    final Vehicle vehicle;
    final int legs;

    private final Route route;
    private final TravelTimes travel;
    /** By leg. */
    private final Load[] onBoard;
    /** By leg: the latest release of the goods that are loaded at its start. */
    private final double[] release;

    Itinerary(Problem problem, Vehicle vehicle, Route route) {
        this.problem = problem;
        this.vehicle = vehicle;
        this.route = route;
        legs = route.size() + 1;
        Vehicle.Profile profile = vehicle.profile();
        travel = profile == null ? problem.travel() : profile.times();
        onBoard = new Load[legs];
        release = new double[legs];
        followLoads();
    }

    private void followLoads() {
        Load forPairs = Load.NONE;
        Load forOthers = Load.NONE;
        for (int leg = 0; leg < legs; leg++) {
            release[leg] = Double.NEGATIVE_INFINITY;
            if (leg == 0 || problem.isDepot(from(leg))) {
                forOthers = loadFor(leg);
            } else {
                Stop left = problem.stop(from(leg));
                Load change = left.rules().pickup().minus(left.delivery());
                if (left.rules().pair().isEmpty()) {
                    forOthers = forOthers.plus(change);
                } else {
                    forPairs = forPairs.plus(change);
                }
            }
            onBoard[leg] = forOthers.plus(forPairs);
        }
    }

    /** The deliveries from this leg to the next depot, whose releases it notes. */
    private Load loadFor(int first) {
        Load load = Load.NONE;
        for (int leg = first; !isLast(leg) && !problem.isDepot(to(leg)); leg++) {
            Stop stop = problem.stop(to(leg));
            release[first] = Math.max(release[first], stop.rules().release());
            load = stop.rules().pair().isEmpty() ? load.plus(stop.delivery()) : load;
        }
        return load;
    }

    boolean isLast(int leg) {
        return leg == legs - 1;
    }

    int from(int leg) {
        if (leg > 0) {
            return route.stop(leg - 1);
        }
        if (vehicle.start() != Vehicle.OPEN) {
            return vehicle.start();
        }
        return legs > 1 ? route.stop(0) : Math.max(Problem.DEPOT, vehicle.end());
    }

    int to(int leg) {
        if (!isLast(leg)) {
            return route.stop(leg);
        }
        return vehicle.end() == Vehicle.OPEN || legs == 1 ? from(leg) : vehicle.end();
    }

    boolean variesWithTime() {
        return travel.variesWithTime();
    }

    double drive(int leg, double departure) {
        return from(leg) == to(leg) ? 0 : travel.between(from(leg), to(leg), departure);
    }

    double distance(int leg) {
        if (from(leg) == to(leg)) {
            return 0;
        }
        Vehicle.Profile profile = vehicle.profile();
        TravelMatrix own = profile == null ? null : profile.distances();
        return own == null ? problem.distance(from(leg), to(leg)) : own.between(from(leg), to(leg));
    }

    Load onBoard(int leg) {
        return onBoard[leg];
    }

    /** An unused vehicle takes none. */
    List<Break> breaks() {
        return legs == 1 ? List.of() : vehicle.breaks();
    }

    double earliestDeparture() {
        double earliest = Math.max(problem.departure(), release[0]);
        if (!problem.listsVehicles()) {
            return earliest;
        }
        if (vehicle.start() == Vehicle.OPEN) {
            return Math.max(earliest, vehicle.shift().start());
        }
        Stop depot = problem.stop(vehicle.start());
        return Math.max(
                earliest, Math.max(vehicle.shift().start(), depot.window().start()) + depot.service());
    }

    /** The vehicle may not leave the end of this leg before then. */
    double releaseAfter(int leg) {
        return isLast(leg) ? Double.NEGATIVE_INFINITY : release[leg + 1];
    }

    /** When service may start at the end of the leg. */
    List<TimeWindow> windows(int leg) {
        Stop stop = problem.stop(to(leg));
        if (!isLast(leg)) {
            return problem.isDepot(to(leg)) ? List.of(stop.window()) : stop.windows();
        }
        double closes = vehicle.end() == Vehicle.OPEN
                ? Double.POSITIVE_INFINITY
                : stop.window().end();
        boolean idle = legs == 1 && problem.listsVehicles();
        return List.of(
                idle
                        ? TimeWindow.ALWAYS
                        : new TimeWindow(
                                Double.NEGATIVE_INFINITY,
                                Math.min(closes, vehicle.shift().end())));
    }

    boolean endsAtCustomer(int leg) {
        return !isLast(leg) && !problem.isDepot(to(leg));
    }

    double allowedLateness(int leg) {
        Fleet fleet = problem.fleet();
        return fleet != null && endsAtCustomer(leg) ? fleet.allowedLateness() : 0;
    }

    /** The time spent at the end of the leg. */
    double service(int leg) {
        if (isLast(leg)) {
            return 0;
        }
        Stop stop = problem.stop(to(leg));
        boolean samePlace = stop.rules().setup() > 0
                && (leg > 0 || vehicle.start() != Vehicle.OPEN)
                && travel.fixed().between(from(leg), to(leg)) == 0;
        return stop.service() + (samePlace ? 0 : stop.rules().setup());
    }
}
