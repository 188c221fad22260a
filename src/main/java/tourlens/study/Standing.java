package tourlens.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import tourlens.measure.Figures;

/**
 * The evaluation results of one contender.
 *
 * @param routes every route that it solved, by id
 * @param failed how many routes it could not solve, or were faulty
 * @param learned by name, the parameters whose defaults its models changed, with their means over the routes
 */
public record Standing(String label, SortedMap<String, Entry> routes, int failed, Map<String, Double> learned) {
    /** What contenders are compared on. Less is better. */
    public enum Measure {
        SCORE,
        /** The score of the order in which a plan serves the zones. */
        ZONE_SCORE,
        VEHICLES,
        TRAVEL,
        FINISH,
        LATE
    }

    /** What is kept of one result. */
    public record Entry(Figures figures, OptionalDouble zoneScore, boolean feasible, double seconds) {
        /** Empty for an infeasible plan, which could look short only because it leaves work undone. */
        OptionalDouble value(Measure measure) {
            if (!feasible) {
                return OptionalDouble.empty();
            }
            return switch (measure) {
                case SCORE -> figures.score();
                case ZONE_SCORE -> zoneScore;
                case VEHICLES -> OptionalDouble.of(figures.vehicles());
                case TRAVEL -> OptionalDouble.of(figures.travel());
                case FINISH -> OptionalDouble.of(figures.finish());
                case LATE -> OptionalDouble.of(figures.late());
            };
        }
    }

    /** A difference taken route by route, and on how many routes it was below and above zero. */
    public record Difference(Estimate estimate, int better, int worse) {}

    private static final double TIE = 1e-9;

    public Standing {
        routes = Collections.unmodifiableSortedMap(new TreeMap<>(routes));
        learned = Collections.unmodifiableMap(new LinkedHashMap<>(learned));
    }

    /** Over the feasible plans that have this figure. */
    public Estimate mean(Measure measure) {
        return Estimate.of(routes.values().stream()
                .flatMapToDouble(entry -> entry.value(measure).stream())
                .toArray());
    }

    /** This contender's figure less the other's, over the routes for which both have it. */
    public Difference less(Standing other, Measure measure) {
        double[] differences = routes.keySet().stream()
                .flatMapToDouble(id -> value(id, measure).stream()
                        .flatMap(ours -> other.value(id, measure).stream().map(theirs -> ours - theirs)))
                .toArray();
        return new Difference(
                Estimate.of(differences),
                (int) Arrays.stream(differences)
                        .filter(difference -> difference < -TIE)
                        .count(),
                (int) Arrays.stream(differences)
                        .filter(difference -> difference > TIE)
                        .count());
    }

    public int infeasible() {
        return (int) routes.values().stream().filter(entry -> !entry.feasible()).count();
    }

    public double secondsPerRoute() {
        return routes.values().stream().mapToDouble(Entry::seconds).average().orElse(Double.NaN);
    }

    private OptionalDouble value(String id, Measure measure) {
        Entry entry = routes.get(id);
        return entry == null ? OptionalDouble.empty() : entry.value(measure);
    }
}
