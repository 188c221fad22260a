package tourlens.driver.logit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Coefficients as a model stores them: by the features' keys, where a missing one is 0. */
public final class Coefficients {
    private static final double LARGEST = 1e6;

    private Coefficients() {}

    /** In the order of the features, each times the emphasis of its group. */
    public static double[] scaled(
            Map<String, Double> coefficients, Feature[] features, ToDoubleFunction<Feature.Group> emphasis) {
        return Arrays.stream(features)
                .mapToDouble(feature -> coefficients.getOrDefault(feature.key(), 0.0)
                        * emphasis.applyAsDouble(feature.definition().group()))
                .toArray();
    }

    /** An immutable copy. Throws an {@link IllegalArgumentException} for an unknown key or an absurd value. */
    public static Map<String, Double> checked(Map<String, Double> coefficients, Feature[] features) {
        coefficients.forEach((key, value) -> {
            if (Arrays.stream(features).noneMatch(feature -> feature.key().equals(key))) {
                throw new IllegalArgumentException("There is no feature \"" + key + "\"");
            }
            if (value == null || !(Math.abs(value) <= LARGEST)) {
                throw new IllegalArgumentException("The coefficient of \"" + key + "\" cannot be " + value);
            }
        });
        return Collections.unmodifiableMap(new TreeMap<>(coefficients));
    }
}
