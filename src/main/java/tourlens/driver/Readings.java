package tourlens.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.method.Budget;
import tourlens.method.Run;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.search.TourSearch;

/** Every reading of a route's zones that is worth weighing, and the features by which they are weighed. */
record Readings(List<Reading> all, List<double[]> features) {
    private static final double SUPER_ZONE_CHANGE = 0.5;
    private static final int KICKS = 30;

    // Planned orders are nearly as short as the short tour; names that give a far longer one are no plan.
    private static final double LONGEST_PLAN = 1.5;

    static Readings of(ZoneMap map, Experience experience, ToDoubleFunction<Feature.Group> emphasis, Budget budget) {
        List<Reading> tours = bothWays(Reading.Source.TRAVEL, shortTour(map, experience, emphasis, budget));
        List<Reading> named = new Snakes(map).readings();
        if (named.isEmpty()) {
            named = bothWays(Reading.Source.SORTED, sorted(map));
        }
        double longest = LONGEST_PLAN * tours.get(0).sum(map::meanTime);
        boolean planned = emphasis.applyAsDouble(Feature.Group.STRUCTURE) > 0
                && named.stream().anyMatch(reading -> reading.sum(map::meanTime) <= longest);
        return measured(planned ? Stream.concat(named.stream(), tours.stream()).toList() : tours, map, experience);
    }

    static Readings measured(List<Reading> all, ZoneMap map, Experience experience) {
        // A tour is short by construction, so being shorter than every snake is no evidence for it.
        double shortestSnake = all.stream()
                .filter(reading -> reading.source() == Reading.Source.SNAKE)
                .mapToDouble(reading -> reading.sum(map::logMean))
                .min()
                .orElse(Double.NEGATIVE_INFINITY);
        return new Readings(
                all,
                all.stream()
                        .map(reading -> ReadingFeature.measure(reading, map, experience, shortestSnake))
                        .toList());
    }

    double[] chances(double[] coefficients) {
        return Logit.toChances(features.stream()
                .mapToDouble(values -> Logit.utility(coefficients, values))
                .toArray());
    }

    /** The index of the reading that an order strays from least. */
    int closestTo(int[] order) {
        return Logit.likeliest(
                all.stream().mapToDouble(reading -> -reading.distanceTo(order)).toArray());
    }

    private static List<Reading> bothWays(Reading.Source source, List<Integer> zones) {
        List<Integer> reversed = new ArrayList<>(zones);
        Collections.reverse(reversed);
        return Stream.of(zones, reversed)
                .distinct()
                .map(order -> new Reading(source, order, List.of()))
                .toList();
    }

    /** Shorter names come first, so that "Z9" is before "Z10". */
    private static List<Integer> sorted(ZoneMap map) {
        Comparator<String> naturally = Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
        return IntStream.range(1, map.size())
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer zone) -> map.zoning().id(zone).superZone(), naturally)
                        .thenComparing(map::label, naturally))
                .toList();
    }

    /** Prefers to stay in a super-zone, and to take the steps that drivers took. */
    private static List<Integer> shortTour(
            ZoneMap map, Experience experience, ToDoubleFunction<Feature.Group> emphasis, Budget budget) {
        double change = 1 + SUPER_ZONE_CHANGE * emphasis.applyAsDouble(Feature.Group.STRUCTURE);
        double history = emphasis.applyAsDouble(Feature.Group.HISTORY);
        TravelMatrix costs = TravelMatrix.of(map.size(), TravelTimes.Origin.ESTIMATED, (from, to) -> {
            double time = map.meanTime(from, to);
            if (from == ZoneMap.STATION || to == ZoneMap.STATION) {
                return time;
            }
            return time * (map.sameSuperZone(from, to) ? 1 : change) / (1 + history * experience.familiarity(from, to));
        });
        return Arrays.stream(TourSearch.cheapest(costs, Run.DEFAULT_SEED, budget.byWork(), KICKS))
                .boxed()
                .toList();
    }
}
