package tourlens.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Parameter;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Solution;
import tourlens.model.BadInputException;
import tourlens.model.Problem;
import tourlens.model.Rule;
import tourlens.model.TravelCurves;

/** Runs a method on a problem and judges the plan. */
public final class Solver {

    private Solver() {}

    /** All that can be set: the method's own parameters, then the conditions. */
    public static List<Parameter> parameters(Method method, Problem problem, @Nullable Model model) {
        return Stream.concat(
                        method.parameters(problem, model).stream(), Conditions.parameters(method, problem).stream())
                .toList();
    }

    /** The settings under their full names. Throws a {@link BadInputException} for one that is wrong here. */
    public static Settings checked(Method method, Problem problem, @Nullable Model model, Settings settings) {
        Conditions.checkOffered(problem, settings);
        return settings.checkedAgainst(parameters(method, problem, model));
    }

    /** Why the method cannot solve this problem under these settings; empty if it can. */
    public static Optional<String> objection(Method method, Problem problem, Settings settings) {
        return objection(method, Conditions.apply(method, problem, settings));
    }

    private static Optional<String> objection(Method method, Problem conditioned) {
        if (conditioned.fleet() != null && !method.traits().contains(Method.Trait.FLEET)) {
            return Optional.of("It plans one vehicle, and this problem has a fleet.");
        }
        String ignored = Rule.usedBy(conditioned).stream()
                .filter(rule -> !method.honours().contains(rule))
                .map(Rule::words)
                .collect(Collectors.joining("; "));
        if (!ignored.isEmpty()) {
            return Optional.of("It cannot honour these rules: " + ignored + ".");
        }
        return method.objection(conditioned);
    }

    /** Throws a {@link BadInputException} if a setting is wrong or the method does not suit the problem. */
    public static Result solve(Method method, Problem given, Run run) {
        Settings settings = checked(method, given, run.model(), run.settings());
        Problem problem = Conditions.apply(method, given, settings);
        Optional<String> objection = objection(method, problem);
        if (objection.isPresent()) {
            throw new BadInputException(
                    "The method " + method.name() + " does not suit " + problem.id() + ". " + objection.get());
        }
        // The driver's order is the answer that a method is scored against, so no method gets to see it.
        Problem blind = problem.withDriverRoute(null)
                .withProvenance(problem.provenance().recorded(null));
        long started = System.nanoTime();
        Solution solution = method.solve(blind, run.with(settings));
        double seconds = (System.nanoTime() - started) / 1e9;
        return Result.judging(
                problem,
                method.name(),
                solution.noting(noteOnTimes(method, problem)),
                method.traits().contains(Method.Trait.HARD_WINDOWS),
                seconds);
    }

    /** A method that ignores the hour is judged by it all the same. The fleet methods heed it in their own way. */
    private static List<String> noteOnTimes(Method method, Problem problem) {
        if (!problem.travel().variesWithTime()
                || method.traits().contains(Method.Trait.TRAFFIC)
                || method.traits().contains(Method.Trait.FLEET)) {
            return List.of();
        }
        String times = problem.travel() instanceof TravelCurves
                ? "the day's mean travel times"
                : "the travel times of empty roads";
        return List.of("The tour is planned on " + times + ".");
    }
}
