package tourlens.traffic.auxiliary;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tourlens.measure.Embedding;
import tourlens.model.Position;
import tourlens.model.Stop;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.traffic.times.PlaneProjection;

/** Puts the stops of many days on one plane, so that zones mean the same on each. */
final class CommonPlane {
    /** Filling in the pairs that occur on no day takes cubic time. Rarer stops take their nearest neighbour's place. */
    private static final int MOST_PLACES = 500;

    private CommonPlane() {}

    /** A territory without zones yet: by coordinates if every day has them, else by an embedding of the mean times. */
    static Territory of(List<TrainingDay> days) {
        if (days.stream().allMatch(day -> PlaneProjection.hasCoordinates(day.problem()))) {
            return new Territory(
                    List.of(), PlaneProjection.eastScale(days.get(0).problem()), Map.of());
        }
        List<String> ids = commonestIds(days);
        List<Position> embedded = Embedding.of(completed(meanTimes(days, ids)));
        Map<String, Position> places = new TreeMap<>();
        IntStream.range(0, ids.size()).forEach(place -> places.put(ids.get(place), embedded.get(place)));
        return new Territory(List.of(), 1, places);
    }

    private static List<String> commonestIds(List<TrainingDay> days) {
        Map<String, Long> visits = days.stream()
                .flatMap(day -> day.problem().stops().stream())
                .collect(Collectors.groupingBy(Stop::id, TreeMap::new, Collectors.counting()));
        return visits.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_PLACES)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    /** Infinite for places that never share a day. */
    private static double[][] meanTimes(List<TrainingDay> days, List<String> ids) {
        double[][] times = new double[ids.size()][ids.size()];
        Arrays.stream(times).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        for (TrainingDay day : days) {
            int[] places = day.problem().stops().stream()
                    .mapToInt(stop -> Collections.binarySearch(ids, stop.id()))
                    .toArray();
            for (int from = 0; from < places.length; from++) {
                for (int to = 0; to < places.length; to++) {
                    if (places[from] >= 0 && places[to] >= 0) {
                        times[places[from]][places[to]] = day.problem().matrix().between(from, to);
                    }
                }
            }
        }
        return times;
    }

    /**
     * A pair that occurs on no day gets its quickest chain of known legs (Floyd and Warshall), or else the longest
     * time.
     */
    private static TravelMatrix completed(double[][] known) {
        double[][] chained = Arrays.stream(known).map(double[]::clone).toArray(double[][]::new);
        for (int via = 0; via < known.length; via++) {
            for (double[] from : chained) {
                for (int to = 0; to < known.length; to++) {
                    from[to] = Math.min(from[to], from[via] + chained[via][to]);
                }
            }
        }
        double longest = Arrays.stream(chained)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return TravelMatrix.of(
                known.length,
                TravelTimes.Origin.ESTIMATED,
                (from, to) ->
                        Double.isFinite(known[from][to]) ? known[from][to] : Math.min(chained[from][to], longest));
    }
}
