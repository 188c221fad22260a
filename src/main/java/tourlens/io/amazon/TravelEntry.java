package tourlens.io.amazon;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import tourlens.model.BadInputException;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

/** Reads one route of {@code travel_times.json}. */
final class TravelEntry {
    private TravelEntry() {}

    /** Stops that the route does not have are passed over, and a missing time from a stop to itself is 0. */
    static TravelMatrix read(JsonValues json, RouteEntry route) throws IOException {
        Map<String, Integer> numbers = route.numbers();
        int size = numbers.size();
        double[] times = new double[size * size];
        Arrays.fill(times, Double.NaN);
        json.enter("times by stop");
        for (String id; (id = json.nextKey()) != null; ) {
            Integer from = numbers.get(id);
            if (from != null && json.enter("times by stop")) {
                readRow(json, numbers, times, from * size);
            } else {
                json.skip();
            }
        }
        for (int cell = 0; cell < times.length; cell++) {
            if (Double.isNaN(times[cell])) {
                if (cell / size != cell % size) {
                    throw new BadInputException(json.route() + ": there is no time from stop "
                            + route.stops().get(cell / size).id() + " to stop "
                            + route.stops().get(cell % size).id()
                            + ". Add it, or remove the route from this file to have its times estimated.");
                }
                times[cell] = 0;
            }
        }
        return TravelMatrix.wrapping(size, times, TravelTimes.Origin.GIVEN);
    }

    private static void readRow(JsonValues json, Map<String, Integer> numbers, double[] times, int rowStart)
            throws IOException {
        for (String id; (id = json.nextKey()) != null; ) {
            Integer to = numbers.get(id);
            if (to == null) {
                json.skip();
            } else if (Double.isNaN(times[rowStart + to])) {
                times[rowStart + to] = json.quantity();
            } else {
                throw json.fault("the time stands twice. Remove one");
            }
        }
    }
}
