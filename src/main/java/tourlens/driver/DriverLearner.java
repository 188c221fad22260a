package tourlens.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tourlens.method.Budget;
import tourlens.method.Learner;
import tourlens.method.Model;
import tourlens.method.Run;
import tourlens.method.Term;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.RouteSummary;
import tourlens.search.Learning;

/**
 * Counts what each station's drivers did, then fits the choice of a reading and the choice of the next zone. Which
 * reading a driver followed is hidden, so the two are fitted in passes, by expectation and maximisation.
 */
final class DriverLearner implements Learner {
    // A few dozen coefficients need no more options than these, some 800 usual routes; the counts use every route.
    private static final long OPTIONS_FITTED = 300_000;
    private static final int MOST_ZONES_FITTED = 400;
    private static final int PASSES = 5;
    private static final double COUNTING_SHARE = 0.5;
    private static final int COUNTING_REPORTS = 50;

    @Override
    public Class<? extends Model> modelType() {
        return DriverModel.class;
    }

    @Override
    public Learned learn(DataSet history, Run run, Consumer<Trial> trials) {
        Census census = new Census(run.seed(), OPTIONS_FITTED, MOST_ZONES_FITTED);
        count(history, census, run.budget(), trials);
        Map<String, StationHistory> stations = census.stations();
        List<Lesson> lessons = new ArrayList<>();
        for (PastRoute route : census.sample()) {
            Learning.cancelIfOver(run.budget());
            lessons.add(new Lesson(route, stations));
        }
        Fit readings = new Fit("Reading", ReadingFeature.values());
        Fit steps = new Fit("Next zone", StepFeature.values());
        DriverModel model = null;
        int pass = 0;
        do {
            List<Logit.Choice> ofReading = new ArrayList<>();
            List<Logit.Choice> ofStep = new ArrayList<>();
            for (Lesson lesson : lessons) {
                Learning.cancelIfOver(run.budget());
                lesson.addChoices(model, ofReading, ofStep);
            }
            pass++;
            trials.accept(readings.improve(ofReading, pass, done(pass - 0.5), run.budget()));
            trials.accept(steps.improve(ofStep, pass, done(pass), run.budget()));
            model = new DriverModel(census.counted(), readings.named(), steps.named(), stations);
        } while (pass < PASSES);
        return new Learned(model, List.of(census.table(), readings.table(), steps.table()));
    }

    private static double done(double passes) {
        return COUNTING_SHARE + (1 - COUNTING_SHARE) * passes / PASSES;
    }

    private static void count(DataSet history, Census census, Budget budget, Consumer<Trial> trials) {
        List<RouteSummary> routes = history.routes();
        for (int read = 1; read <= routes.size(); read++) {
            Learning.cancelIfOver(budget);
            census.add(history, routes.get(read - 1));
            if (read % (routes.size() / COUNTING_REPORTS + 1) == 0 || read == routes.size()) {
                trials.accept(new Trial(
                        "Counting",
                        "Read " + read + " of " + routes.size() + " routes.",
                        List.of(Term.number("Routes counted", census.counted())),
                        COUNTING_SHARE * read / routes.size()));
            }
        }
        if (census.sample().isEmpty()) {
            throw new BadInputException("There is nothing to learn from: no route is readable and has both the"
                    + " driver's order and from 2 to " + MOST_ZONES_FITTED + " zones.");
        }
    }
}
