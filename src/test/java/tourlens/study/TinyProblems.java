package tourlens.study;

import java.util.List;
import java.util.stream.IntStream;
import tourlens.Problems;
import tourlens.model.Fleet;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Provenance;
import tourlens.model.Route;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.TravelCurve;
import tourlens.model.TravelCurves;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;
import tourlens.model.ZoneId;

/** One small problem of each kind that a method may be meant for. Each has a feasible plan. */
enum TinyProblems {
    /** Asymmetric, on a plane, and nothing more. */
    BARE,
    /** A bare matrix with windows, as the benchmarks have it. */
    WINDOWS,
    /** On the earth, with zones, service times, windows and a driver. */
    ZONED,
    TRAFFIC,
    FLEET;

    private static final double HOUR = 3600;

    /** With {@code oneSpot}, the depot and all drop-offs coincide. */
    Problem of(long seed, int dropOffs, boolean oneSpot) {
        Problem plane = Problems.onPlane(seed, dropOffs + 1, 0.2);
        boolean real = this == ZONED || this == TRAFFIC;
        double scale = oneSpot ? 0 : real ? 10 : 1;
        TravelMatrix times = TravelMatrix.of(
                plane.size(),
                TravelTimes.Origin.GIVEN,
                (from, to) -> scale * plane.matrix().between(from, to));
        List<Stop> stops = IntStream.range(0, plane.size())
                .mapToObj(stop -> stop(stop, plane.stop(oneSpot ? 0 : stop).position()))
                .toList();
        Problem problem = Problem.of(
                this + "-" + seed,
                stops,
                this == TRAFFIC ? withRushHour(times) : times,
                real ? Surface.EARTH : this == WINDOWS ? Surface.NONE : Surface.PLANE,
                real ? Unit.SECONDS : Unit.PLAIN);
        return switch (this) {
            case BARE, WINDOWS -> problem;
            case TRAFFIC -> problem.withDeparture(8 * HOUR);
            case FLEET -> problem.withFleet(new Fleet(10, Fleet.UNLIMITED));
            case ZONED ->
                problem.withDeparture(8 * HOUR)
                        .withDriverRoute(
                                Route.of(IntStream.rangeClosed(1, dropOffs).toArray()))
                        .withProvenance(new Provenance("DXY1", "2024-05-14", "High"));
        };
    }

    /** No trip on the plane takes more than 170, so the stops can be served in the order of their numbers. */
    private Stop stop(int number, Position onPlane) {
        String id = "s" + number;
        Position onEarth = Position.ofLatLng(40 + onPlane.y() / 1000, -100 + onPlane.x() / 1000);
        boolean depot = number == Problem.DEPOT;
        return switch (this) {
            case BARE -> Stop.at(id, onPlane);
            case WINDOWS -> Stop.at(id, null).withWindow(new TimeWindow(20 * number, depot ? 100_000 : 200 * number));
            case TRAFFIC -> Stop.at(id, onEarth);
            case FLEET ->
                depot
                        ? Stop.at(id, onPlane).withWindow(new TimeWindow(0, 10_000))
                        : Stop.at(id, onPlane)
                                .withDemand(2 + number % 3)
                                .withService(5)
                                .withWindow(new TimeWindow(20 * number, 200 * number));
            case ZONED ->
                depot
                        ? Stop.at(id, onEarth)
                        : Stop.at(id, onEarth)
                                .withZone(new ZoneId("A-" + (1 + number / 5) + "." + (1 + number / 2 % 2) + "B"))
                                .withService(60)
                                .withWindow(
                                        number % 3 == 1
                                                ? new TimeWindow(8 * HOUR, (8 + number) * HOUR)
                                                : TimeWindow.ALWAYS);
        };
    }

    private static TravelTimes withRushHour(TravelMatrix times) {
        double[] hours = {7 * HOUR, 9 * HOUR, 12 * HOUR};
        return new TravelCurves(times.size(), TravelTimes.Origin.GIVEN, (from, to) -> {
            double free = times.between(from, to);
            return new TravelCurve(hours, new double[] {free, free * (1.2 + 0.2 * ((from + to) % 3)), free});
        });
    }
}
