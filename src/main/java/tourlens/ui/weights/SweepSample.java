package tourlens.ui.weights;

import java.util.List;
import java.util.stream.IntStream;
import tourlens.method.Parameter;
import tourlens.method.Result;
import tourlens.method.Settings;
import tourlens.model.BadInputException;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.study.Recipe;
import tourlens.study.Solver;
import tourlens.ui.plan.Figure;
import tourlens.ui.tasks.BackgroundTask;

/**
 * What one choice of settings gives.
 *
 * @param measure the leading figure; not a number if the method does not suit these settings
 */
record SweepSample(Settings settings, Plan plan, double measure) {

    static SweepSample of(Recipe recipe, Problem problem, Figure figure, BackgroundTask task) {
        task.checkpoint();
        try {
            Result result = Solver.solve(
                    recipe.method(), problem, recipe.job(task::shouldStop).start(1));
            return new SweepSample(recipe.settings(), result.plan(), figure.value(result.figures()));
        } catch (BadInputException unsuited) {
            return new SweepSample(recipe.settings(), Plan.EMPTY, Double.NaN);
        }
    }

    /** Values that the slider can take, evenly spread from end to end. */
    static double[] along(Parameter.Range range, int most) {
        long steps = Math.max(1, Math.round((range.most() - range.least()) / range.step()));
        int count = (int) Math.min(most - 1, steps);
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> snap(range, range.least() + (range.most() - range.least()) * i / count))
                .toArray();
    }

    static double snap(Parameter.Range range, double value) {
        return Math.max(range.least(), Math.min(range.most(), range.step() * Math.rint(value / range.step())));
    }

    static List<Parameter.Range> ranges(List<Parameter> parameters) {
        return parameters.stream()
                .filter(Parameter.Range.class::isInstance)
                .map(Parameter.Range.class::cast)
                .toList();
    }
}
