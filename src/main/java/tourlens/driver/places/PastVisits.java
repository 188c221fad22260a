package tourlens.driver.places;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** Counts of what past routes did at today's stops, for explanations. */
public final class PastVisits {
    /** Of {@code routes} past routes that served two places, {@code agreeing} took them in the order asked about. */
    public record Agreement(int agreeing, int routes) {}

    private final Matches matches;

    PastVisits(Matches matches) {
        this.matches = matches;
    }

    /** The number of past routes that served any of these places. */
    public int routesAt(int... stops) {
        return ranks(stops).size();
    }

    /** Each route counts with its mean rank at either group of stops. */
    public Agreement order(int[] first, int[] second) {
        Map<Integer, Double> later = ranks(second);
        int agreeing = 0;
        int routes = 0;
        for (Map.Entry<Integer, Double> earlier : ranks(first).entrySet()) {
            Double rank = later.get(earlier.getKey());
            if (rank != null) {
                routes++;
                agreeing += rank > earlier.getValue() ? 1 : 0;
            }
        }
        return new Agreement(agreeing, routes);
    }

    /** By past route, its mean rank at those of the places that it served. */
    Map<Integer, Double> ranks(int[] stops) {
        return Arrays.stream(stops)
                .boxed()
                .flatMap(matches::atSamePlace)
                .collect(Collectors.groupingBy(Matches.Match::route, Collectors.averagingDouble(Matches.Match::rank)));
    }
}
