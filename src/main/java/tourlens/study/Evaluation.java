package tourlens.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tourlens.method.Table;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.model.RouteSummary;
import tourlens.model.Unit;

/**
 * Cross-validation of several methods on the same routes. With K folds, route number i in id order is in fold i mod K, and is solved with a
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
            standings.add(new CrossValidation(contender, job, progress, outcomes)
                    .run(data, contender.learns() ? folds : NO_FOLDS));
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

    /** The measures that say something about these routes, the most informative first. */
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
}
