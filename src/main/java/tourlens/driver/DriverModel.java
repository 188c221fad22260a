package tourlens.driver;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import tourlens.driver.logit.Feature;
import tourlens.driver.planned.PlannedOrderFeature;
import tourlens.driver.planned.StationHistory;
import tourlens.method.Model;

/**
 * What {@code driver} has learned. A coefficient that is missing is 0, so a model outlives the addition of a feature.
 *
 * @param routes how many routes it was learned from
 * @param reading the coefficients for choosing a planned order, by feature
 * @param step the coefficients for choosing the next zone, by feature
 * @param stations the history of each station, by its code
 */
record DriverModel(
        int routes, Map<String, Double> reading, Map<String, Double> step, Map<String, StationHistory> stations)
        implements Model {
    private static final double LARGEST_COEFFICIENT = 1e6;

    DriverModel {
        if (routes < 1) {
            throw new IllegalArgumentException("A model is learned from at least one route, not " + routes);
        }
        reading = checked(reading, PlannedOrderFeature.values());
        step = checked(step, StepFeature.values());
        stations = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(stations)));
    }

    double[] plannedOrderCoefficients(ToDoubleFunction<Feature.Group> emphasis) {
        return scaled(reading, PlannedOrderFeature.values(), emphasis);
    }

    double[] stepCoefficients(ToDoubleFunction<Feature.Group> emphasis) {
        return scaled(step, StepFeature.values(), emphasis);
    }

    private static double[] scaled(
            Map<String, Double> coefficients, Feature[] features, ToDoubleFunction<Feature.Group> emphasis) {
        return Arrays.stream(features)
                .mapToDouble(feature -> coefficients.getOrDefault(feature.key(), 0.0)
                        * emphasis.applyAsDouble(feature.definition().group()))
                .toArray();
    }

    private static Map<String, Double> checked(Map<String, Double> coefficients, Feature[] features) {
        coefficients.forEach((key, value) -> {
            if (Arrays.stream(features).noneMatch(feature -> feature.key().equals(key))) {
                throw new IllegalArgumentException("There is no feature \"" + key + "\"");
            }
            if (value == null || !(Math.abs(value) <= LARGEST_COEFFICIENT)) {
                throw new IllegalArgumentException("The coefficient of \"" + key + "\" cannot be " + value);
            }
        });
        return Collections.unmodifiableMap(new TreeMap<>(coefficients));
    }
}
