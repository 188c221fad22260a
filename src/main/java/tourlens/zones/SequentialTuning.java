package tourlens.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tourlens.method.Learner;
import tourlens.method.Model;
import tourlens.method.Parameter;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.search.Learning;

/** Section 3.5: for each subset of routes, tries the values of one parameter after another and keeps the best. */
final class SequentialTuning implements Learner {
    static final List<Parameter.Range> ORDER =
            List.of(Weights.SUPER_ZONE, Weights.SUB_ZONE, Weights.WINDOWS, Weights.DETOUR);

    private static final double TIE = 1e-12;

    /** The result of one subset, with mean scores on the routes that it was tuned on. */
    record Outcome(TuningSet routes, Weights weights, double score, double publishedScore) {}

    @Override
    public Class<? extends Model> modelType() {
        return TunedWeights.class;
    }

    @Override
    public Learned learn(DataSet history, Run run, Consumer<Trial> trials) {
        List<TuningSet> sets = TuningSet.of(history, run.seed());
        double routes = sets.stream().mapToInt(TuningSet::size).sum();
        List<Outcome> outcomes = new ArrayList<>();
        int done = 0;
        for (TuningSet set : sets) {
            double start = done / routes;
            done += set.size();
            outcomes.add(tune(set, run, Learning.stage(start, done / routes, trials)));
        }
        if (sets.stream().allMatch(set -> set.size() == 0)) {
            throw new BadInputException("There is nothing to tune on: no route that can be read has both zones and the"
                    + " driver's order. Add actual_sequences.json, or a sequence column.");
        }
        Model model = new TunedWeights(
                outcomes.get(0).weights(),
                outcomes.get(1).weights(),
                outcomes.get(2).weights());
        return new Learned(model, TuningReport.tables(history, outcomes));
    }

    private static Outcome tune(TuningSet set, Run run, Consumer<Trial> trials) {
        Settings held = ownSettings(run.settings());
        Weights published = TunedWeights.PUBLISHED.of(set.subset()).changedBy(held);
        double publishedScore = set.meanScores(List.of(published), run)[0];
        if (set.size() == 0) {
            return new Outcome(set, published, Double.NaN, Double.NaN);
        }
        Weights best = new Weights(published.superZoneWeight(), 0, 0, 600, published.changeCost()).changedBy(held);
        double bestScore = Double.NaN;
        for (Parameter.Range parameter : ORDER) {
            List<Weights> candidates = held.has(parameter.name()) ? List.of(best) : candidates(parameter, best);
            double[] scores = set.meanScores(candidates, run);
            int winner =
                    winner(scores, index -> Math.abs(candidates.get(index).of(parameter) - published.of(parameter)));
            for (int index = 0; index < scores.length; index++) {
                double done = (ORDER.indexOf(parameter) + (index + 1.0) / scores.length) / (ORDER.size() + 1);
                trials.accept(TuningReport.trial(
                        set, parameter, candidates.get(index), scores[index], index == winner, done));
            }
            best = candidates.get(winner);
            bestScore = scores[winner];
        }
        // One parameter at a time can miss a better combination, even the one that the method already had.
        boolean publishedWins = publishedScore < bestScore - TIE;
        trials.accept(TuningReport.comparison(set, published, publishedScore, publishedWins));
        return new Outcome(
                set, publishedWins ? published : best, publishedWins ? publishedScore : bestScore, publishedScore);
    }

    /** What the user has set of the method's own parameters. These are held, not tuned. */
    private static Settings ownSettings(Settings settings) {
        Map<String, String> own = new HashMap<>(settings.values());
        own.keySet().removeIf(name -> Weights.PARAMETERS.stream().noneMatch(range -> range.answersTo(name)));
        return new Settings(own).checkedAgainst(List.copyOf(Weights.PARAMETERS));
    }

    private static List<Weights> candidates(Parameter.Range parameter, Weights best) {
        Map<Parameter.Range, List<Double>> values = Map.of(
                Weights.SUPER_ZONE, List.of(0.5, 0.6, 0.7, 0.8, 0.9),
                Weights.SUB_ZONE, List.of(0.0, best.superZoneWeight() / 2, best.superZoneWeight()),
                Weights.WINDOWS, List.of(0.0, 0.1, 0.2, 0.3, 0.4, 0.5),
                Weights.DETOUR, List.of(150.0, 300.0, 600.0));
        return Objects.requireNonNull(values.get(parameter)).stream()
                .map(value -> best.with(parameter, value))
                .toList();
    }

    /** The lowest score. Where the routes cannot tell values apart, the one nearest to the paper's. */
    private static int winner(double[] scores, IntToDoubleFunction distanceFromPublished) {
        double lowest = Arrays.stream(scores).min().orElseThrow();
        return IntStream.range(0, scores.length)
                .filter(index -> !(scores[index] > lowest + TIE))
                .boxed()
                .min(Comparator.comparingDouble(distanceFromPublished::applyAsDouble))
                .orElseThrow();
    }
}
