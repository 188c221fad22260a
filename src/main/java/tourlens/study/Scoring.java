package tourlens.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tourlens.measure.Figures;
import tourlens.method.Method;
import tourlens.method.Result;
import tourlens.method.Settings;
import tourlens.method.Solution;
import tourlens.model.BadInputException;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Rule;
import tourlens.model.Unit;

/**
 * Judges plans that were made elsewhere.
 *
 * @param rulesOf the method whose rules and conditions hold; without one, windows are hard for fleets and benchmarks
 * @param settings the conditions
 * @param invalidScores what a missing or invalid proposal scores, by route id
 */
public record Scoring(@Nullable Method rulesOf, Settings settings, Map<String, Double> invalidScores) {
    private static final String PROPOSED = "proposed";

    public Scoring {
        invalidScores = Map.copyOf(invalidScores);
    }

    /** Throws a {@link BadInputException} for a setting that is no condition of this problem. */
    public Problem conditioned(Problem problem) {
        boolean traffic = rulesOf != null && rulesOf.traits().contains(Method.Trait.TRAFFIC);
        Conditions.checkOffered(problem, settings);
        return Conditions.apply(traffic, problem, settings.checkedAgainst(Conditions.parameters(traffic, problem)));
    }

    public Result judge(Problem given, Plan plan) {
        Problem problem = conditioned(given);
        boolean hardWindows = rulesOf == null
                ? problem.fleet() != null
                        || problem.unit() == Unit.PLAIN
                        || !Rule.usedBy(problem).isEmpty()
                : rulesOf.traits().contains(Method.Trait.HARD_WINDOWS);
        Result result = Result.judging(problem, PROPOSED, Solution.of(plan), hardWindows, 0);
        return charged(result, result.faults());
    }

    /** With a note if the plan's file states another cost, and on which rounding or scale would give that. */
    public Result judge(Problem given, Plan plan, BigDecimal statedCost) {
        Result result = judge(given, plan);
        List<String> notes =
                new StatedCost(statedCost).explain(this, given, result).stream().toList();
        return new Result(
                result.problem(), PROPOSED, result.solution().noting(notes), result.figures(), result.faults(), 0);
    }

    /** The result of a route that has no usable proposal, for the reason given. */
    public Result reject(Problem given, String reason) {
        return charged(
                Result.judging(conditioned(given), PROPOSED, Solution.of(Plan.EMPTY), false, 0), List.of(reason));
    }

    private Result charged(Result result, List<String> faults) {
        Figures figures = result.figures();
        Double charge = invalidScores.get(result.problem().id());
        if (charge != null && figures.score().isEmpty() && !faults.isEmpty()) {
            figures = figures.charged(charge);
        }
        return new Result(result.problem(), PROPOSED, result.solution(), figures, faults, 0);
    }
}
