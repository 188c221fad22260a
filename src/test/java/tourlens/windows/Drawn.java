package tourlens.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import tourlens.Problems;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;

/** Seeded problems with time windows. */
public final class Drawn {
    private Drawn() {}

    /** As in Giovanardi and Brighenti: legs of 1 to 10, opening at 0 to 30, closing from 20 after that up to 100. */
    public static Problem likeTheReport(long seed, int customers) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Stop> stops = new ArrayList<>(List.of(Stop.at("0", null)));
        for (int stop = 1; stop <= customers; stop++) {
            int opens = random.nextInt(31);
            stops.add(stop(stop, opens, random.nextInt(opens + 20, 101)));
        }
        int size = customers + 1;
        int[] times = random.ints((long) size * size, 1, 11).toArray();
        return of(stops, (from, to) -> times[Math.min(from, to) * size + Math.max(from, to)]);
    }

    /**
     * Asymmetric, without the triangle inequality, with legs that take no time, service, a late departure and windows
     * open at either end. Times are fractional for odd seeds. Many have no feasible tour.
     */
    public static Problem awkward(long seed, int customers) {
        SplittableRandom random = new SplittableRandom(seed);
        DoubleUnaryOperator upTo =
                most -> seed % 2 == 0 ? Math.floor(random.nextDouble(most)) : random.nextDouble(most);
        double departure = upTo.applyAsDouble(100);
        List<Stop> stops = new ArrayList<>();
        for (int stop = 0; stop <= customers; stop++) {
            double opens = departure + upTo.applyAsDouble(5 * customers + 1) + (stop == 0 ? 7 * customers : -2);
            double closes = random.nextInt(5) == 0 ? Double.POSITIVE_INFINITY : opens + upTo.applyAsDouble(30);
            stops.add(stop(stop, random.nextInt(5) == 0 ? Double.NEGATIVE_INFINITY : opens, closes)
                    .withService(random.nextBoolean() ? 0 : upTo.applyAsDouble(5)));
        }
        return of(stops, (from, to) -> random.nextInt(7) == 0 ? 0 : upTo.applyAsDouble(20))
                .withDeparture(departure);
    }

    /** A day of deliveries from 08:00, with service times, where this share of the stops has a slot of three hours. */
    public static Problem deliveries(long seed, int customers, double shareWithSlots) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem plane = Problems.onPlane(seed, customers + 1, 0.2);
        List<Stop> stops = new ArrayList<>(List.of(plane.stop(0)));
        for (Stop stop : plane.stops().subList(1, plane.size())) {
            double opens = 3600 * (8 + 2 * random.nextInt(4));
            TimeWindow slot = new TimeWindow(opens, opens + 3 * 3600);
            stops.add(stop.withService(4 * 3600.0 / customers)
                    .withWindow(random.nextDouble() < shareWithSlots ? slot : TimeWindow.ALWAYS));
        }
        TravelMatrix times = TravelMatrix.of(
                plane.size(),
                TravelTimes.Origin.GIVEN,
                (from, to) -> plane.matrix().between(from, to) * 100 / Math.sqrt(customers));
        return Problem.of("deliveries", stops, times, Surface.PLANE, Unit.SECONDS)
                .withDeparture(8 * 3600);
    }

    public static Stop stop(int number, double opens, double closes) {
        return Stop.at(Integer.toString(number), null).withWindow(new TimeWindow(opens, closes));
    }

    public static Problem of(List<Stop> stops, TravelMatrix.Cells times) {
        return Problem.of(
                "drawn",
                stops,
                TravelMatrix.of(stops.size(), TravelTimes.Origin.GIVEN, times),
                Surface.NONE,
                Unit.PLAIN);
    }
}
