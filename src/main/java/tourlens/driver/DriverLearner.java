package tourlens.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tourlens.driver.logit.CoefficientFit;
import tourlens.driver.logit.Logit;
import tourlens.driver.places.PlaceLearner;
import tourlens.driver.planned.PlannedOrderFeature;
import tourlens.driver.planned.StationHistory;
import tourlens.method.Budget;
import tourlens.method.Learner;
import tourlens.method.Model;
import tourlens.method.Run;
import tourlens.method.Table;
import tourlens.method.Term;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.RouteSummary;
import tourlens.search.Learning;

/**
 * Counts what each station's drivers did, then fits the choice of a planned order and the choice of the next zone. Which
 * planned order a driver followed is hidden, so the two are fitted in passes, by expectation and maximisation.
 * Routes without zones go to the {@link PlaceLearner}.
 */
final class DriverLearner implements Learner {
    // A few dozen coefficients need no more options than these, some 800 usual routes; the counts use every route.
    private static final long OPTIONS_FITTED = 300_000;
    private static final int MOST_ZONES_FITTED = 400;
    private static final int PASSES = 5;
    private static final double COUNTING_SHARE = 0.5;
    private static final double ZONE_SHARE = 0.125;
    private static final int COUNTING_REPORTS = 50;

    @Override
    public Class<? extends Model> modelType() {
        return DriverModel.class;
    }

    @Override
    public Learned learn(DataSet history, Run run, Consumer<Trial> trials) {
        HistorySample sample = new HistorySample(
                run.seed(), OPTIONS_FITTED, MOST_ZONES_FITTED, run.settings().of(DriverMethod.PLACES));
        count(history, sample, run.budget(), trials);
        boolean byZone = !sample.routes().isEmpty();
        boolean byPlace = !sample.places().isEmpty();
        if (!byZone && !byPlace) {
            throw new BadInputException("There is nothing to learn from: no route is readable and has the driver's"
                    + " order, and either positions or from 2 to " + MOST_ZONES_FITTED + " zones.");
        }
        List<Table> tables = new ArrayList<>(List.of(sample.table()));
        double zonesDone = !byPlace ? 1 : COUNTING_SHARE + (byZone ? ZONE_SHARE : 0);
        DriverModel model = byZone
                ? fitZones(sample, run, Learning.stage(COUNTING_SHARE, zonesDone, trials), tables)
                : new DriverModel(sample.counted(), Map.of(), Map.of(), Map.of());
        if (byPlace) {
            PlaceLearner.Learned places =
                    PlaceLearner.learn(sample.places(), run, Learning.stage(zonesDone, 1, trials));
            tables.addAll(places.tables());
            model = new DriverModel(model.routes(), model.reading(), model.step(), model.stations(), places.model());
        }
        return new Learned(model, tables);
    }

    private static DriverModel fitZones(HistorySample sample, Run run, Consumer<Trial> trials, List<Table> tables) {
        Map<String, StationHistory> stations = sample.stations();
        List<TrainingExample> examples = new ArrayList<>();
        for (PastRoute route : sample.routes()) {
            Learning.cancelIfOver(run.budget());
            examples.add(new TrainingExample(route, stations));
        }
        CoefficientFit plannedOrders = new CoefficientFit("Planned order", PlannedOrderFeature.values());
        CoefficientFit steps = new CoefficientFit("Next zone", StepFeature.values());
        DriverModel model = null;
        int pass = 0;
        do {
            List<Logit.Choice> ofPlannedOrder = new ArrayList<>();
            List<Logit.Choice> ofStep = new ArrayList<>();
            for (TrainingExample example : examples) {
                Learning.cancelIfOver(run.budget());
                example.addChoices(model, ofPlannedOrder, ofStep);
            }
            pass++;
            trials.accept(plannedOrders.improve(ofPlannedOrder, pass, (pass - 0.5) / PASSES, run.budget()));
            trials.accept(steps.improve(ofStep, pass, (double) pass / PASSES, run.budget()));
            model = new DriverModel(sample.counted(), plannedOrders.named(), steps.named(), stations);
        } while (pass < PASSES);
        tables.addAll(List.of(plannedOrders.table(), steps.table()));
        return model;
    }

    private static void count(DataSet history, HistorySample sample, Budget budget, Consumer<Trial> trials) {
        List<RouteSummary> routes = history.routes();
        for (int read = 1; read <= routes.size(); read++) {
            Learning.cancelIfOver(budget);
            sample.add(history, routes.get(read - 1));
            if (read % (routes.size() / COUNTING_REPORTS + 1) == 0 || read == routes.size()) {
                trials.accept(new Trial(
                        "Counting",
                        "Read " + read + " of " + routes.size() + " routes.",
                        List.of(Term.number("Routes counted", sample.counted())),
                        COUNTING_SHARE * read / routes.size()));
            }
        }
    }
}
