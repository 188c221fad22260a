package tourlens.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Parameter;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Solution;
import tourlens.model.BadInputException;
import tourlens.model.Plan;
import tourlens.model.Problem;

/** A solver configuration: all that decides which plan a method finds for a problem. */
public record Recipe(
        Method method, Settings settings, @Nullable Model model, long seed, OptionalDouble timeLimit) {

    public static Recipe of(Method method) {
        return new Recipe(method, Settings.DEFAULTS, null, Run.DEFAULT_SEED, OptionalDouble.empty());
    }

    public Recipe with(Settings newSettings) {
        return new Recipe(method, newSettings, model, seed, timeLimit);
    }

    public Recipe withModel(@Nullable Model newModel) {
        return new Recipe(method, settings, newModel, seed, timeLimit);
    }

    public Recipe withEffort(long newSeed, OptionalDouble newTimeLimit) {
        return new Recipe(method, settings, model, newSeed, newTimeLimit);
    }

    /** Without the settings that this problem does not take, such as another route's capacity. */
    public Recipe fittedTo(Problem problem) {
        List<Parameter> parameters = Solver.parameters(method, problem, model);
        Map<String, String> kept = new HashMap<>();
        settings.values()
                .forEach((name, value) -> kept.putAll(
                        ifTaken(Settings.DEFAULTS.with(name, value), parameters).values()));
        return with(new Settings(kept));
    }

    private static Settings ifTaken(Settings single, List<Parameter> parameters) {
        try {
            return single.checkedAgainst(parameters);
        } catch (BadInputException notTaken) {
            return Settings.DEFAULTS;
        }
    }

    /** This recipe for work on every core. */
    public Job job(BooleanSupplier stopSignal) {
        return new Job(settings, model, seed, timeLimit, Runtime.getRuntime().availableProcessors(), stopSignal);
    }

    /** Judges a plan from elsewhere as one of this recipe's own would be. */
    public Result judge(Problem given, String origin, Plan plan) {
        Problem problem = Conditions.apply(method, given, settings);
        return Result.judging(
                problem, origin, Solution.of(plan), method.traits().contains(Method.Trait.HARD_WINDOWS), 0);
    }
}
