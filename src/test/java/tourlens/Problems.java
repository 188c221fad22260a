package tourlens;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.model.Plan;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;

/** Small seeded problems for tests. */
public final class Problems {

    private Problems() {}

    /** Stops on a square of side 100, with each trip stretched by its own factor of up to {@code 1 + asymmetry}. */
    public static Problem onPlane(long seed, int size, double asymmetry) {
        Random random = new Random(seed);
        List<Position> places = Stream.generate(
                        () -> new Position(100 * random.nextDouble(), 100 * random.nextDouble()))
                .limit(size)
                .toList();
        List<Stop> stops = IntStream.range(0, size)
                .mapToObj(stop -> Stop.at("s" + stop, places.get(stop)))
                .toList();
        TravelMatrix times = TravelMatrix.of(
                size,
                TravelTimes.Origin.GIVEN,
                (from, to) -> places.get(from).distanceTo(places.get(to)) * (1 + asymmetry * random.nextDouble()));
        return Problem.of("plane-" + seed, stops, times, Surface.PLANE, Unit.PLAIN);
    }

    /** Calls back with every order of the drop-offs 1 to {@code dropOffs}. */
    public static void everyTour(int dropOffs, Consumer<Plan> visitor) {
        permute(IntStream.rangeClosed(1, dropOffs).toArray(), 0, visitor);
    }

    private static void permute(int[] order, int fixed, Consumer<Plan> visitor) {
        if (fixed == order.length) {
            visitor.accept(Plan.tour(order));
        }
        for (int next = fixed; next < order.length; next++) {
            int[] swapped = order.clone();
            swapped[fixed] = order[next];
            swapped[next] = order[fixed];
            permute(swapped, fixed + 1, visitor);
        }
    }
}
