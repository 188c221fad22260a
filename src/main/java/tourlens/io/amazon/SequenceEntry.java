package tourlens.io.amazon;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import tourlens.model.BadInputException;
import tourlens.model.Problem;
import tourlens.model.Route;

/** Reads one route of {@code actual_sequences.json}. */
final class SequenceEntry {
    private SequenceEntry() {}

    /** Throws a {@link BadInputException} unless every stop has a position of its own, with the station at 0. */
    static Route read(JsonValues json, RouteEntry route) throws IOException {
        int[] stopAt = new int[route.stops().size()];
        Arrays.fill(stopAt, -1);
        Map<String, Integer> unplaced = route.numbers();
        json.enter("\"actual\"");
        for (String field; (field = json.nextField()) != null; ) {
            if (field.equals("actual") && json.enter("positions by stop")) {
                readPositions(json, unplaced, stopAt);
            } else {
                json.skip();
            }
        }
        if (!unplaced.isEmpty()) {
            throw new BadInputException(
                    json.route() + ": stop " + Collections.min(unplaced.keySet()) + " has no position.");
        }
        if (stopAt[0] != Problem.DEPOT) {
            throw new BadInputException(json.route() + ": stop "
                    + route.stops().get(stopAt[0]).id() + " has position 0, which is the station's.");
        }
        return Route.of(Arrays.copyOfRange(stopAt, 1, stopAt.length));
    }

    private static void readPositions(JsonValues json, Map<String, Integer> unplaced, int[] stopAt) throws IOException {
        for (String id; (id = json.nextKey()) != null; ) {
            Integer stop = unplaced.remove(id);
            if (stop == null) {
                throw json.fault("the route has no such stop, or it stands twice");
            }
            double number = json.number();
            int position = (int) number;
            if (position != number || position < 0 || position >= stopAt.length) {
                throw json.fault("expected a position from 0 to " + (stopAt.length - 1) + ", not " + json.quoted());
            }
            if (stopAt[position] >= 0) {
                throw json.fault("position " + position + " is given to two stops");
            }
            stopAt[position] = stop;
        }
    }
}
