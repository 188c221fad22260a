package tourlens.preferences;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import tourlens.method.Learner;
import tourlens.method.Model;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Table;
import tourlens.model.DataSet;
import tourlens.search.Learning;

/** Counts the transitions, then fits the two weights of the zone order, then the seven of the stop order. */
final class PreferenceLearner implements Learner {
    // The scores are only reported, and each costs a tour search.
    private static final int ZONE_ORDERS_SCORED = 200;
    private static final int STOP_ORDERS_SCORED = 40;

    private static final double ZONE_SHARE_OF_WORK = 0.2;

    @Override
    public Class<? extends Model> modelType() {
        return Preferences.class;
    }

    @Override
    public Learned learn(DataSet data, Run given, Consumer<Trial> trials) {
        // A time limit is for the whole of learning, so no single search may use it up.
        Run run = given.with(given.budget().byWork());
        TransitionCounter history = TransitionCounter.of(data, run);
        Preferences counted = new Preferences(Map.of(), history.stations());
        List<Table> tables = new ArrayList<>(List.of(history.table()));
        Settings settings = run.settings();

        int zoneEpochs = settings.count(Parameters.ZONE_EPOCHS);
        int stopEpochs = settings.count(Parameters.STOP_EPOCHS);
        boolean fitsZones = zoneEpochs > 0 && settings.of(Parameters.ZONE_ORDER).equals(Parameters.BOTH);
        boolean fitsStops = stopEpochs > 0 && settings.of(Parameters.STOP_ORDER).equals(Parameters.PENALTIES);
        double zonesDone = !fitsZones ? 0 : fitsStops ? ZONE_SHARE_OF_WORK : 1;
        if (fitsZones) {
            StructuredPerceptron perceptron =
                    new StructuredPerceptron(zoneStage(data, counted, run), history.trainingRoutes(), run);
            settings = perceptron.train(zoneEpochs, Learning.stage(0, zonesDone, trials));
            tables.add(perceptron.table());
        }

        if (fitsStops) {
            Run next = run.with(settings);
            StructuredPerceptron perceptron =
                    new StructuredPerceptron(stopStage(data, counted, next), history.trainingRoutes(), next);
            settings = perceptron.train(stopEpochs, Learning.stage(zonesDone, 1, trials));
            tables.add(perceptron.table());
        }
        return new Learned(Preferences.of(settings, counted.stations()), tables);
    }

    private static StructuredPerceptron.Stage zoneStage(DataSet data, Preferences counted, Run run) {
        Function<String, TrainingExample> examples =
                id -> TrainingExample.ofZones(data.load(id), counted, run.settings());
        return new StructuredPerceptron.Stage(
                "Zone order", "Zone score", Parameters.ZONE_WEIGHTS, examples, examples, ZONE_ORDERS_SCORED);
    }

    private static StructuredPerceptron.Stage stopStage(DataSet data, Preferences counted, Run run) {
        return new StructuredPerceptron.Stage(
                "Stop order",
                "Score",
                Parameters.STOP_WEIGHTS,
                id -> TrainingExample.ofStops(data.load(id), counted, run),
                id -> TrainingExample.ofUnseenStops(data.load(id), counted, run),
                STOP_ORDERS_SCORED);
    }
}
