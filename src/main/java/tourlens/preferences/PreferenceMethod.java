package tourlens.preferences;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tourlens.measure.ZoneLevel;
import tourlens.method.Learner;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Parameter;
import tourlens.method.Phase;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Solution;
import tourlens.method.Step;
import tourlens.method.ZoneOrder;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Zoning;
import tourlens.search.NearestFirst;

/**
 * The method of Canoy et al.: one tour over the zones by learned preferences, then one over the stops that follows it.
 */
final class PreferenceMethod implements Method {
    static final Phase HISTORY = new Phase("history", "History");
    static final Phase ZONES = new Phase("zones", "Zones");
    static final Phase STOPS = new Phase("stops", "Stops");

    /** Fewer take no noticeable time, so they are ordered even if the run is stopped. */
    private static final int MANY_ZONES = 1000;

    @Override
    public String name() {
        return "preferences";
    }

    @Override
    public String title() {
        return "Learned preferences";
    }

    @Override
    public String summary() {
        return "Canoy et al.: orders the zones by distance and by the transitions that drivers made before, then the"
                + " stops by travel time with penalties for leaving that order.";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of();
    }

    @Override
    public List<Phase> phases() {
        return List.of(HISTORY, ZONES, STOPS);
    }

    @Override
    public List<Parameter> parameters() {
        return Parameters.startingFrom(Settings.DEFAULTS);
    }

    @Override
    public List<Parameter> parameters(Problem problem, @Nullable Model model) {
        return Parameters.startingFrom(Preferences.orNone(model).completing(Settings.DEFAULTS));
    }

    @Override
    public Solution solve(Problem problem, Run run) {
        Preferences model = Preferences.orNone(run.model());
        Settings settings = model.completing(run.settings());
        ZoneLevel level = new ZoneLevel(problem);
        if (mustReturnNow(level, run)) {
            return stoppedEarly(problem, run);
        }
        ZoneCosts zoneCosts = ZoneCosts.of(level, model.atStationOf(problem), settings);
        ZoneSteps reporter = new ZoneSteps(problem, zoneCosts, settings, run.steps());
        reporter.reportHistory(model);

        Route zones = zoneCosts.order(Parameters.values(Parameters.ZONE_WEIGHTS, settings), run);
        if (mustReturnNow(level, run)) {
            return stoppedEarly(problem, run);
        }
        reporter.reportOrder(zones);

        Zoning zoning = zoneCosts.level().zoning();
        StopCosts stopCosts = new StopCosts(problem, zoning, zones, settings);
        Route stops = stopCosts.order(Parameters.values(Parameters.STOP_WEIGHTS, settings), run);
        new StopSteps(problem, ZoneOrder.of(zoning, zones.toArray()), stopCosts, settings).report(stops, run.steps());

        return Solution.of(Plan.of(stops)).noting(reporter.notes(model)).showing(reporter.flows());
    }

    private static boolean mustReturnNow(ZoneLevel level, Run run) {
        return level.zoning().size() > MANY_ZONES && run.budget().isOver();
    }

    private static Solution stoppedEarly(Problem problem, Run run) {
        String sentence = "Stopped before the zones were ordered, so each stop is followed by the nearest one left.";
        Plan plan = Plan.tour(NearestFirst.order(
                problem.matrix(),
                Problem.DEPOT,
                IntStream.range(1, problem.size()).toArray()));
        run.steps().add(() -> Step.of(STOPS, sentence, plan));
        return Solution.of(plan).noting(List.of(sentence));
    }

    @Override
    public Optional<Learner> learner() {
        return Optional.of(new PreferenceLearner());
    }
}
