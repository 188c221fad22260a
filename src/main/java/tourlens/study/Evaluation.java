package tourlens.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tourlens.measure.ZoneLevel;
import tourlens.method.Model;
import tourlens.method.Result;
import tourlens.method.Table;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.model.RouteSummary;
import tourlens.model.Unit;

/**
 * Several methods on the same routes. With K folds, route number i in id order is in fold i mod K, and is solved with a
 * model learned from the other folds only.
 *
 * @param standings in the order of the contenders
 * @param folds {@link #NO_FOLDS}, or at least 2
 */
public record Evaluation(List<Standing> standings, int folds, Unit unit) {
    public static final int NO_FOLDS = 0;

    public Evaluation {
        standings = List.copyOf(standings);
    }

    /**
     * Solves every route with every contender, and keeps only the figures.
     *
     * @param job its settings go to the contenders that take them; its model is not used
     * @param outcomes hears of each route on the calling thread; a result's method is its contender's label
     * @throws CancellationException if the job is stopped
     */
    public static Evaluation of(
            DataSet data,
            List<Contender> contenders,
            int folds,
            Job job,
            Progress progress,
            Consumer<Batch.Outcome> outcomes) {
        int routes = data.routes().size();
        if (folds != NO_FOLDS && (folds < 2 || folds > routes)) {
            throw new BadInputException(
                    routes < 2
                            ? "Folds need at least two routes, and the input has " + routes + "."
                            : "The number of folds must be from 2 to the number of routes, " + routes + ", not " + folds
                                    + ".");
        }
        Problem sample = Training.sampleOf(data);
        List<Standing> standings = new ArrayList<>();
        for (Contender contender : Contender.sharing(contenders, job.settings(), sample)) {
            standings.add(
                    new Heat(contender, job, progress, outcomes).run(data, contender.learns() ? folds : NO_FOLDS));
        }
        return new Evaluation(standings, folds, sample.unit());
    }

    /** The ids of the routes in one fold. */
    public static Set<String> fold(DataSet data, int fold, int folds) {
        List<String> ids = data.routes().stream().map(RouteSummary::id).sorted().toList();
        return IntStream.range(0, ids.size())
                .filter(number -> number % folds == fold)
                .mapToObj(ids::get)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The measures that say something about these routes, the most telling first. */
    public List<Standing.Measure> measures() {
        return Arrays.stream(Standing.Measure.values())
                .filter(measure -> standings.stream()
                        .map(standing -> standing.mean(measure))
                        .anyMatch(estimate -> switch (measure) {
                            case SCORE, ZONE_SCORE, TRAVEL, FINISH -> estimate.count() > 0;
                            case VEHICLES -> estimate.mean() > 1;
                            case LATE -> estimate.mean() > 0;
                        }))
                .toList();
    }

    /** The means, the contenders' paired differences from the first, and the values that they learned. */
    public List<Table> tables() {
        return new EvaluationTables(this).all();
    }

    /** One contender's run through the data set. */
    private static final class Heat {
        private final Contender contender;
        private final Job job;
        private final Progress progress;
        private final Consumer<Batch.Outcome> outcomes;
        private final SortedMap<String, Standing.Entry> entries = new TreeMap<>();
        private final LearnedValues learned;
        private int failed;

        Heat(Contender contender, Job job, Progress progress, Consumer<Batch.Outcome> outcomes) {
            this.contender = contender;
            this.job = job.with(contender.settings(), contender.model());
            this.progress = progress;
            this.outcomes = outcomes;
            this.learned = new LearnedValues(contender);
        }

        Standing run(DataSet data, int folds) {
            int routes = data.routes().size();
            if (folds == NO_FOLDS) {
                solve(data, job, routes);
            }
            for (int fold = 0; fold < folds; fold++) {
                Set<String> heldOut = fold(data, fold, folds);
                Model model = learn(data.only(route -> !heldOut.contains(route.id())), fold, folds);
                solve(data.only(route -> heldOut.contains(route.id())), job.with(job.settings(), model), routes);
            }
            return new Standing(contender.label(), entries, failed, learned.means());
        }

        private Model learn(DataSet history, int fold, int folds) {
            String task = contender.label() + ": learning for fold " + (fold + 1) + " of " + folds;
            Job unlimited =
                    new Job(job.settings(), null, job.seed(), OptionalDouble.empty(), job.threads(), job.stopSignal());
            return Training.learn(contender.method(), history, unlimited, trial -> progress.report(task, trial.done()))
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
            entries.put(
                    outcome.id(), new Standing.Entry(result.figures(), zoneScore, result.feasible(), result.seconds()));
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
}
