package tourlens.preferences;

import java.util.Objects;
import tourlens.measure.ChallengeScore;
import tourlens.measure.ZoneLevel;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.TravelMatrix;
import tourlens.model.Zoning;

/**
 * A past route as one stage sees it: the paper's (u, x).
 *
 * @param driven the driver's order of the zones, or of the stops
 * @param times what the score is measured on
 */
record Example(LinearCosts costs, Route driven, TravelMatrix times) {
    static Example ofZones(Problem problem, Preferences model, Settings settings) {
        ZoneLevel level = new ZoneLevel(problem);
        Route driven = level.orderOf(Objects.requireNonNull(problem.driverRoute()));
        Transitions station = model.atStationOf(problem);
        double[][] counts = station.among(level.zoning(), settings);
        // With its own transitions counted, a route would be predicted far better than any new one.
        Tally own = Tally.ofQuality(problem.provenance().quality());
        for (Arc arc : Arc.along(driven)) {
            counts[arc.from()][arc.to()] =
                    station.tally(level.zoning(), arc).minus(own).weighted(settings);
        }
        return new Example(new ZoneCosts(level, counts, settings), driven, level.distances());
    }

    /** Along the order of zones that stage 1 predicts, as it will be for a new route. */
    static Example ofStops(Problem problem, Preferences model, Run run) {
        Settings settings = run.settings();
        Route zones = ofZones(problem, model, settings)
                .costs()
                .order(Parameters.values(Parameters.ZONE_WEIGHTS, settings), run);
        return new Example(
                new StopCosts(problem, Zoning.of(problem), zones, settings),
                Objects.requireNonNull(problem.driverRoute()),
                problem.matrix());
    }

    double score(double[] weights, Run run) {
        return new ChallengeScore(times).of(driven, costs.order(weights, run));
    }
}
