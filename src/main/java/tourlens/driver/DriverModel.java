package tourlens.driver;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import tourlens.driver.logit.Coefficients;
import tourlens.driver.logit.Feature;
import tourlens.driver.places.AreaFinder;
import tourlens.driver.places.PlaceModel;
import tourlens.driver.places.Unfamiliarity;
import tourlens.driver.planned.PlannedOrderFeature;
import tourlens.driver.planned.StationHistory;
import tourlens.driver.planned.ZoneUnfamiliarity;
import tourlens.method.LearnedAreas;
import tourlens.method.LegPreferences;
import tourlens.method.Model;
import tourlens.model.Problem;
import tourlens.model.TravelMatrix;

/**
 * What {@code driver} has learned. A coefficient that is missing is 0, so a model outlives the addition of a feature.
 *
 * @param routes how many routes it was learned from
 * @param reading the coefficients for choosing a planned order, by feature
 * @param step the coefficients for choosing the next zone, by feature; none if no past route had zones
 * @param stations the history of each station, by its code
 * @param places null if no route was learned by place
 */
record DriverModel(
        int routes,
        Map<String, Double> reading,
        Map<String, Double> step,
        Map<String, StationHistory> stations,
        @Nullable PlaceModel places)
        implements Model, LegPreferences, LearnedAreas.Source {

    DriverModel {
        if (routes < 1) {
            throw new IllegalArgumentException("A model is learned from at least one route, not " + routes);
        }
        reading = Coefficients.checked(reading, PlannedOrderFeature.values());
        step = Coefficients.checked(step, StepFeature.values());
        stations = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(stations)));
    }

    DriverModel(
            int routes, Map<String, Double> reading, Map<String, Double> step, Map<String, StationHistory> stations) {
        this(routes, reading, step, stations, null);
    }

    /** False if it was learned by place alone. */
    boolean knowsZones() {
        return places == null || !step.isEmpty();
    }

    double[] plannedOrderCoefficients(ToDoubleFunction<Feature.Group> emphasis) {
        return Coefficients.scaled(reading, PlannedOrderFeature.values(), emphasis);
    }

    double[] stepCoefficients(ToDoubleFunction<Feature.Group> emphasis) {
        return Coefficients.scaled(step, StepFeature.values(), emphasis);
    }

    @Override
    public LearnedAreas areasOf(Problem problem) {
        return places != null && places.appliesTo(problem) ? AreaFinder.find(problem, places) : LearnedAreas.NONE;
    }

    @Override
    public TravelMatrix unfamiliarity(Problem problem) {
        return places != null && places.appliesTo(problem)
                ? Unfamiliarity.of(problem, places)
                : ZoneUnfamiliarity.of(problem, stations);
    }
}
