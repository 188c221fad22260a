package tourlens.fleet.elimination;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Section 4.1: the three ways to choose the route to attack. */
enum Selection {
    FEWEST_CUSTOMERS("it has the fewest customers"),
    EASIEST_CUSTOMERS("it is short and its customers have often found other places"),
    LEAST_TRIED("its customers have been attacked least often");

    private final String reason;

    Selection(String reason) {
        this.reason = reason;
    }

    /** The selections take turns, but the second has to wait for counts. */
    static Selection forRound(int round, Search search) {
        Selection next = values()[round % values().length];
        return next == EASIEST_CUSTOMERS && !search.isExperienced() ? FEWEST_CUSTOMERS : next;
    }

    String reason() {
        return reason;
    }

    int choose(Search search) {
        return IntStream.range(0, search.wall().size())
                .boxed()
                .min(Comparator.comparingDouble(index -> score(search.wall().row(index), search)))
                .orElseThrow();
    }

    private double score(Row row, Search search) {
        Frequencies frequencies = search.frequencies();
        return switch (this) {
            case FEWEST_CUSTOMERS -> row.size();
            case EASIEST_CUSTOMERS -> {
                double weight = search.tuning().of(Constant.SIZE_WEIGHT);
                double ease =
                        mean(row, frequencies::insertions) * search.wall().size() / Math.max(1, frequencies.attacks());
                yield weight * row.size() / search.customersPerRoute() + (1 - weight) * (1 - ease);
            }
            case LEAST_TRIED -> mean(row, frequencies::selections);
        };
    }

    private static double mean(Row row, IntUnaryOperator count) {
        return Arrays.stream(row.customers()).map(count).average().orElse(0);
    }
}
