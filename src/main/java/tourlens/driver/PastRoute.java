package tourlens.driver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Zoning;

/**
 * A driven route, reduced to its zones.
 *
 * @param order the zones as the driver took them
 * @param history what it adds to its station's history
 */
record PastRoute(String station, ZoneMap map, List<Integer> order, StationHistory history) {
    static PastRoute of(Problem problem, Route driven) {
        ZoneMap map = new ZoneMap(Zoning.of(problem), problem.matrix());
        int[] order = zoneOrder(map.zoning(), driven);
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

    /** A zone that the driver entered more than once stands where its longest run of stops is, the first if tied. */
    static int[] zoneOrder(Zoning zoning, Route driven) {
        int[] longest = new int[zoning.size()];
        int[] position = new int[zoning.size()];
        int run = 0;
        for (int index = 0; index < driven.size(); index++) {
            int zone = zoning.zoneOf(driven.stop(index));
            run = index > 0 && zone == zoning.zoneOf(driven.stop(index - 1)) ? run + 1 : 1;
            if (run > longest[zone]) {
                longest[zone] = run;
                position[zone] = index;
            }
        }
        return IntStream.range(1, zoning.size())
                .boxed()
                .sorted(Comparator.comparingInt(zone -> position[zone]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
