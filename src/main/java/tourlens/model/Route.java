package tourlens.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One vehicle's stops in order. The depots at both ends are left out; a depot in between is a reload. */
public final class Route {
    private final int[] stops;

    private Route(int[] stops) {
        for (int stop : stops) {
            if (stop < 0) {
                throw new IllegalArgumentException("There is no stop " + stop);
            }
        }
        this.stops = stops;
    }

    public static Route of(int... stops) {
        return new Route(stops.clone());
    }

    public static Route of(List<Integer> stops) {
        return new Route(stops.stream().mapToInt(Integer::intValue).toArray());
    }

    public int size() {
        return stops.length;
    }

    public int stop(int position) {
        return stops[position];
    }

    public int[] toArray() {
        return stops.clone();
    }

    public IntStream stream() {
        return Arrays.stream(stops);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Route route && Arrays.equals(stops, route.stops);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(stops);
    }

    @Override
    public String toString() {
        return Arrays.toString(stops);
    }
}
