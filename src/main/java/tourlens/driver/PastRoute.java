package tourlens.driver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import tourlens.measure.ZoneLevel;
import tourlens.model.Problem;
import tourlens.model.Route;

/**
 * A driven route, reduced to its zones.
 *
 * @param order the zones as the driver took them
 * @param history what it adds to its station's history
 */
record PastRoute(String station, ZoneMap map, List<Integer> order, StationHistory history) {
    static PastRoute of(Problem problem, Route driven) {
        ZoneLevel level = new ZoneLevel(problem);
        ZoneMap map = new ZoneMap(level.zoning(), problem.matrix());
        int[] order = level.orderOf(driven).toArray();
        List<Habit> habits = new Snakes(map)
                .readings().stream()
                        .min(Comparator.comparingDouble(reading -> reading.distanceTo(order)))
                        .map(Reading::habits)
                        .orElse(List.of());
        return new PastRoute(
                problem.provenance().station(),
                map,
                Arrays.stream(order).boxed().toList(),
                StationHistory.of(map, order, habits));
    }
}
