package tourlens.driver.places;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import tourlens.driver.stops.StopCheck;
import tourlens.model.Problem;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

/** How unlike the past routes each leg of a problem is, as extra travel time. */
public final class Unfamiliarity {
    // What a wholly unfamiliar leg counts, in usual times between neighbouring stops.
    private static final double MOST = 4;
    // What is left of a leg's familiarity if drivers took it the other way.
    private static final double REVERSED = 0.5;
    private static final double RANKS = 6;
    private static final double SHRINKAGE = 0.5;

    private Unfamiliarity() {}

    /** The model must apply to the problem. A leg counts nothing where no past route passes near its ends. */
    public static TravelMatrix of(Problem problem, PlaceModel model) {
        Matches matches = Matches.of(problem, model, StopCheck.NEVER);
        double most = MOST * new StopGeometry(problem.matrix(), matches, StopCheck.NEVER).usualTime();
        double[] coverage = new double[problem.size()];
        Arrays.setAll(coverage, stop -> weighted(matches, stop, match -> 1));
        PairHistory pair = new PairHistory(matches);
        return TravelMatrix.of(problem.size(), TravelTimes.Origin.ESTIMATED, (from, to) -> {
            if (problem.isDepot(from) || problem.isDepot(to)) {
                // Early stops are familiar first stops, and late ones familiar last stops.
                double unfamiliar = weighted(matches, to, match -> 1 - closeness(match.rank()))
                        + weighted(matches, from, match -> 1 - closeness(match.length() - 1 - match.rank()));
                return most * unfamiliar / (coverage[from] + coverage[to] + SHRINKAGE);
            }
            double routes = (coverage[from] + coverage[to]) / 2;
            double known = routes / (routes + SHRINKAGE);
            PairHistory.Scale both = pair.measure(from, to).wide();
            if (both.matched() == 0) {
                return most * known;
            }
            double forwards = (1 + pair.before() / both.matched()) / 2;
            double familiar = both.together() * (1 - pair.apart()) * (REVERSED + (1 - REVERSED) * forwards);
            return most * Math.max(0, known - familiar);
        });
    }

    private static double weighted(Matches matches, int stop, ToDoubleFunction<Matches.Match> value) {
        return Arrays.stream(matches.of(stop))
                .mapToDouble(match -> match.wide() * match.wide() * value.applyAsDouble(match))
                .sum();
    }

    private static double closeness(double ranks) {
        return StrictMath.exp(-ranks / RANKS);
    }
}
