package tourlens.fleet.elimination;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Section 4.1: the three ways to choose the route to attempt. */
enum RouteSelection {
    FEWEST_CUSTOMERS("it has the fewest customers"),
    EASIEST_CUSTOMERS("it is short and its customers have often found other places"),
    LEAST_TRIED("its customers' routes have been chosen least often");

    private final String reason;

    RouteSelection(String reason) {
        this.reason = reason;
    }

    /** The selections take turns, but the second has to wait for counts. */
    static RouteSelection forRound(int round, SearchContext search) {
        RouteSelection next = values()[round % values().length];
        return next == EASIEST_CUSTOMERS && !search.hasEnoughCounts() ? FEWEST_CUSTOMERS : next;
    }

    String reason() {
        return reason;
    }

    int choose(SearchContext search) {
        return IntStream.range(0, search.routes().size())
                .boxed()
                .min(Comparator.comparingDouble(index -> score(search.routes().route(index), search)))
                .orElseThrow();
    }

    private double score(SearchRoute route, SearchContext search) {
        Frequencies frequencies = search.frequencies();
        return switch (this) {
            case FEWEST_CUSTOMERS -> route.size();
            case EASIEST_CUSTOMERS -> {
                double weight = search.parameters().of(EliminationParameter.SIZE_WEIGHT);
                double ease = mean(route, frequencies::insertions)
                        * search.routes().size()
                        / Math.max(1, frequencies.attempts());
                yield weight * route.size() / search.customersPerRoute() + (1 - weight) * (1 - ease);
            }
            case LEAST_TRIED -> mean(route, frequencies::selections);
        };
    }

    private static double mean(SearchRoute route, IntUnaryOperator count) {
        return Arrays.stream(route.customers()).map(count).average().orElse(0);
    }
}
