package tourlens.preferences;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import tourlens.method.Learner;
import tourlens.method.Parameter;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Table;
import tourlens.method.Term;
import tourlens.model.Route;
import tourlens.model.Unit;

/** Algorithm 2, the structured perceptron, for one stage. A weight that the user has set is held. */
final class StructuredPerceptron {
    /**
     * What differs between the two stages.
     *
     * @param examples by route id, what the weights are fitted to
     * @param validation by route id, what the score is followed on
     * @param scored how many of the routes the score is followed on
     */
    record Stage(
            String name,
            String scoreName,
            List<Parameter.Range> weights,
            Function<String, TrainingExample> examples,
            Function<String, TrainingExample> validation,
            int scored) {}

    /** At 0 a feature would no longer break ties, and a tour could come out in any order. */
    private static final double LEAST_WEIGHT = 0.01;

    private static final int ROUTES_PER_TRIAL = 500;

    private final Stage stage;
    private final List<String> routes;
    private final Run run;
    private final double[] weights;
    private final List<List<String>> rows = new ArrayList<>();

    StructuredPerceptron(Stage stage, List<String> routes, Run run) {
        this.stage = stage;
        this.routes = routes;
        this.run = run;
        this.weights = Parameters.values(stage.weights(), run.settings());
    }

    /** Returns the run's settings with the weights as they are after the epochs, or when the budget is over. */
    Settings train(int epochs, Consumer<Learner.Trial> trials) {
        double rate = run.settings().of(Parameters.LEARNING_RATE) / routes.size();
        int updates = epochs * routes.size();
        report(0, updates, trials);
        for (int done = 1; done <= updates && !run.budget().isOver(); done++) {
            int position = (done - 1) % routes.size();
            update(stage.examples().apply(routes.get(position)), rate);
            if (position + 1 == routes.size() || (position + 1) % ROUTES_PER_TRIAL == 0) {
                report(done, updates, trials);
            }
        }
        Settings learned = run.settings();
        for (int index = 0; index < weights.length; index++) {
            if (!isHeld(index)) {
                learned = learned.with(stage.weights().get(index), Math.round(weights[index] * 1e4) / 1e4);
            }
        }
        return learned;
    }

    /** The features are costs, so a weight rises where the prediction has more of its feature than the driver. */
    private void update(TrainingExample example, double rate) {
        LinearCosts costs = example.costs();
        if (!costs.dependsOnWeights()) {
            return;
        }
        Route predicted = costs.order(weights, run);
        if (run.budget().isOver()) {
            return;
        }
        for (int index = 0; index < weights.length; index++) {
            if (!isHeld(index)) {
                double excess = costs.total(index, predicted) - costs.total(index, example.driven());
                double most = stage.weights().get(index).most();
                weights[index] = Math.max(LEAST_WEIGHT, Math.min(most, weights[index] + rate * excess));
            }
        }
    }

    private boolean isHeld(int index) {
        return run.settings().has(stage.weights().get(index).name());
    }

    private void report(int done, int updates, Consumer<Learner.Trial> trials) {
        double score = routes.stream()
                .limit(stage.scored())
                .takeWhile(id -> !run.budget().isOver())
                .mapToDouble(id -> stage.validation().apply(id).score(weights, run))
                .average()
                .orElse(Double.NaN);
        if (run.budget().isOver()) {
            return;
        }
        String epoch = Unit.number((double) done / routes.size());
        String shownScore = String.format(Locale.ROOT, "%.4f", score);
        List<Term> terms = new ArrayList<>(List.of(Term.number("Score", score)));
        List<String> row = new ArrayList<>(List.of(epoch));
        StringJoiner values = new StringJoiner(", ");
        for (int index = 0; index < weights.length; index++) {
            Parameter.Range weight = stage.weights().get(index);
            terms.add(Term.number(weight.label(), weights[index]));
            row.add(Unit.number(weights[index]));
            values.add(weight.symbol() + " = " + Unit.number(weights[index]));
        }
        row.add(shownScore);
        if (done % routes.size() == 0) {
            rows.add(row);
        }
        String sentence = "At epoch " + epoch + ", " + values + " give a "
                + stage.scoreName().toLowerCase(Locale.ROOT) + " of " + shownScore + ".";
        trials.accept(new Learner.Trial(stage.name(), sentence, terms, (double) done / updates));
    }

    /** The weights and the score after each whole epoch, as in the paper's Figure 4. */
    Table table() {
        List<String> columns = new ArrayList<>(List.of("Epoch"));
        stage.weights().forEach(weight -> columns.add(weight.symbol()));
        columns.add(stage.scoreName());
        String title = stage.name() + ", scored on " + Math.min(stage.scored(), routes.size())
                + " of the routes learned from" + (run.budget().isOver() ? " (stopped early)" : "");
        return new Table(title, columns, rows);
    }
}
