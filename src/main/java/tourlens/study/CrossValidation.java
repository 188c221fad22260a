package tourlens.study;

import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tourlens.measure.ZoneLevel;
import tourlens.method.Model;
import tourlens.method.Result;
import tourlens.model.DataSet;
import tourlens.model.Progress;

/** Evaluates one contender on a data set: in K folds, or with no folds on all routes at once. */
final class CrossValidation {
    private final Contender contender;
    private final Job job;
    private final Progress progress;
    private final Consumer<Batch.Outcome> outcomes;
    private final SortedMap<String, Standing.Entry> entries = new TreeMap<>();
    private final LearnedValues learned;
    private int failed;

    CrossValidation(Contender contender, Job job, Progress progress, Consumer<Batch.Outcome> outcomes) {
        this.contender = contender;
        this.job = job.with(contender.settings(), contender.model());
        this.progress = progress;
        this.outcomes = outcomes;
        this.learned = new LearnedValues(contender);
    }

    Standing run(DataSet data, int folds) {
        int routes = data.routes().size();
        if (folds == Evaluation.NO_FOLDS) {
            solve(data, job, routes);
        }
        for (int fold = 0; fold < folds; fold++) {
            Set<String> heldOut = Evaluation.fold(data, fold, folds);
            Model model = learn(data.only(route -> !heldOut.contains(route.id())), fold, folds);
            solve(data.only(route -> heldOut.contains(route.id())), job.with(job.settings(), model), routes);
        }
        return new Standing(contender.label(), entries, failed, learned.means());
    }

    private Model learn(DataSet history, int fold, int folds) {
        String task = contender.label() + ": learning for fold " + (fold + 1) + " of " + folds;

        return Training.learn(
                        contender.method(),
                        history,
                        job.withoutTimeLimit(),
                        trial -> progress.report(task, trial.done()))
                .model();
    }

    private void solve(DataSet part, Job withModel, int routes) {
        Batch.solve(part, contender.method(), withModel, outcome -> {
            outcomes.accept(entered(outcome, withModel.model()));
            progress.report(contender.label() + ": solving", (entries.size() + failed) / (double) routes);
        });
        if (job.stopSignal().getAsBoolean()) {
            throw new CancellationException("The evaluation was stopped");
        }
    }

    private Batch.Outcome entered(Batch.Outcome outcome, @Nullable Model model) {
        Result result = outcome.result();
        if (result == null) {
            failed++;
            return outcome;
        }
        learned.add(result.problem(), model);
        OptionalDouble zoneScore = ZoneLevel.scoreOf(result.problem(), result.plan());
        entries.put(outcome.id(), new Standing.Entry(result.figures(), zoneScore, result.feasible(), result.seconds()));
        Result labelled = new Result(
                result.problem(),
                contender.label(),
                result.solution(),
                result.figures(),
                result.faults(),
                result.seconds());
        return new Batch.Outcome(outcome.id(), labelled, null);
    }
}
