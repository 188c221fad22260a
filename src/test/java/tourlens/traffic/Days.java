package tourlens.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import tourlens.Problems;
import tourlens.method.Settings;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.TravelCurve;
import tourlens.model.TravelCurves;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;
import tourlens.traffic.times.TrafficConditions;

/** Seeded days under traffic. */
public final class Days {
    public static final double HOUR = 3600;

    private Days() {}

    /** Fixed times of up to about half an hour, leaving at 07:00. */
    public static Problem fixed(long seed, int size) {
        Problem plane = Problems.onPlane(seed, size, 0.2);
        TravelMatrix seconds = TravelMatrix.of(
                size,
                TravelTimes.Origin.GIVEN,
                (from, to) -> 15 * plane.matrix().between(from, to));
        return Problem.of("day-" + seed, plane.stops(), seconds, Surface.PLANE, Unit.SECONDS)
                .withDeparture(7 * HOUR);
    }

    /** Every leg has hourly delays of its own. */
    public static Problem curved(long seed, int size) {
        Problem day = fixed(seed, size);
        Random random = new Random(seed);
        double[] hours =
                IntStream.rangeClosed(0, 24).mapToDouble(hour -> hour * HOUR).toArray();
        return day.withTravel(new TravelCurves(
                size,
                TravelTimes.Origin.GIVEN,
                (from, to) -> new TravelCurve(
                        hours,
                        random.doubles(hours.length, 1, 1.8)
                                .map(factor -> factor * day.matrix().between(from, to))
                                .toArray())));
    }

    public static Problem withStops(Problem day, UnaryOperator<Stop> change) {
        List<Stop> stops = day.stops().stream().map(change).toList();
        Surface surface = stops.get(0).position() == null ? Surface.NONE : day.surface();
        return Problem.of(day.id(), stops, day.travel(), surface, day.unit()).withDeparture(day.departure());
    }

    /** Service times, and windows of this width that a random tour meets. */
    static Problem withWindows(Problem day, long seed, double width) {
        Random random = new Random(seed);
        Problem served = withStops(day, stop -> stop.withService(120));
        List<Integer> order =
                new ArrayList<>(IntStream.range(1, day.size()).boxed().toList());
        Collections.shuffle(order, random);
        Map<String, TimeWindow> windows = new HashMap<>();
        Schedule.of(served, Plan.of(Route.of(order)))
                .visits()
                .limit(order.size())
                .forEach(visit -> {
                    double opens = visit.arrive() - width * random.nextDouble();
                    windows.put(day.stop(visit.stop()).id(), new TimeWindow(opens, opens + width));
                });
        return withStops(served, stop -> stop.withWindow(windows.getOrDefault(stop.id(), TimeWindow.ALWAYS)));
    }

    public static List<Problem> ofEachKind(long seed, int size) {
        Problem modelled = TrafficConditions.apply(fixed(seed, size), true, Settings.DEFAULTS);
        Problem curved = curved(seed, size);
        return List.of(curved, modelled, withWindows(curved, seed, 2 * HOUR));
    }
}
