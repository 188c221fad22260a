package tourlens.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import tourlens.method.Learner;
import tourlens.method.Parameter;
import tourlens.method.Table;
import tourlens.method.Term;
import tourlens.model.DataSet;
import tourlens.model.Words;

/** Reports tuning as trials and tables. */
final class TuningReport {
    private static final String NONE = "–";

    private TuningReport() {}

    static Learner.Trial trial(
            TuningSet set, Parameter.Range parameter, Weights weights, double score, boolean kept, double done) {
        String value = (parameter.format(weights.of(parameter)) + " " + parameter.unit()).strip();
        String sentence = parameter.label() + " at " + value + " scores " + decimals(score) + " on "
                + Words.count(set.size(), "route") + (kept ? ", and is kept." : ".");
        return trial(set, sentence, weights, score, done);
    }

    /** The last trial of a subset. */
    static Learner.Trial comparison(TuningSet set, Weights published, double score, boolean kept) {
        String verdict = kept ? ", better than the tuned ones, and are kept." : ", so the tuned ones stand.";
        return trial(set, "The paper's weights score " + decimals(score) + verdict, published, score, 1);
    }

    private static Learner.Trial trial(TuningSet set, String sentence, Weights weights, double score, double done) {
        List<Term> terms = Stream.concat(
                        Stream.of(Term.number("Score", score)),
                        SequentialTuning.ORDER.stream().map(range -> Term.number(range.label(), weights.of(range))))
                .toList();
        return new Learner.Trial(set.subset().label(), sentence, terms, done);
    }

    /** The paper's Table 1, and how the routes were used. */
    static List<Table> tables(DataSet history, List<SequentialTuning.Outcome> outcomes) {
        int used =
                outcomes.stream().mapToInt(outcome -> outcome.routes().size()).sum();
        List<List<String>> rows =
                new ArrayList<>(outcomes.stream().map(TuningReport::row).toList());
        rows.add(List.of(
                "All",
                String.valueOf(used),
                NONE,
                NONE,
                NONE,
                NONE,
                NONE,
                decimals(total(outcomes, SequentialTuning.Outcome::score) / used),
                decimals(total(outcomes, SequentialTuning.Outcome::publishedScore) / used)));
        Table weights = new Table(
                "Best weights, and mean scores on the routes that they were tuned on",
                List.of("Subset", "Routes", "Quality", "w1", "w2", "w3", "Allowed detour", "Score", "Paper's weights"),
                rows);
        return List.of(weights, routes(history, outcomes, used));
    }

    private static List<String> row(SequentialTuning.Outcome outcome) {
        TuningSet set = outcome.routes();
        List<String> row = new ArrayList<>(
                List.of(set.subset().label(), String.valueOf(set.size()), set.size() == 0 ? NONE : set.quality()));
        SequentialTuning.ORDER.forEach(
                range -> row.add(range.format(outcome.weights().of(range))));
        row.add(decimals(outcome.score()));
        row.add(decimals(outcome.publishedScore()));
        return row;
    }

    private static Table routes(DataSet history, List<SequentialTuning.Outcome> outcomes, int used) {
        // A route that could not even be listed has no stops.
        long unlisted =
                history.routes().stream().filter(route -> route.stops() == 0).count();
        long usable = history.routes().stream().filter(TuningSet::isUsable).count();
        int faulty =
                outcomes.stream().mapToInt(outcome -> outcome.routes().faulty()).sum();
        return new Table(
                "Routes",
                List.of("Use", "Routes"),
                List.of(
                        List.of("Tuned on", String.valueOf(used)),
                        List.of("Left out for quality, or beyond the limit", String.valueOf(usable - used - faulty)),
                        List.of(
                                "Without zones or the driver's order",
                                String.valueOf(history.routes().size() - usable - unlisted)),
                        List.of("Faulty", String.valueOf(faulty + unlisted))));
    }

    private static double total(
            List<SequentialTuning.Outcome> outcomes, ToDoubleFunction<SequentialTuning.Outcome> mean) {
        return outcomes.stream()
                .filter(outcome -> outcome.routes().size() > 0)
                .mapToDouble(outcome -> outcome.routes().size() * mean.applyAsDouble(outcome))
                .sum();
    }

    private static String decimals(double score) {
        return Double.isNaN(score) ? NONE : String.format(Locale.ROOT, "%.4f", score);
    }
}
