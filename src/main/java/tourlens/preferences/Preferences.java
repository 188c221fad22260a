package tourlens.preferences;

import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tourlens.method.Model;
import tourlens.method.Parameter;
import tourlens.method.Settings;
import tourlens.model.Problem;

/**
 * The model of {@code preferences}.
 *
 * @param weights the learned weights and the settings that they go with, by parameter name
 * @param stations the transitions of each station, by its code
 */
record Preferences(Map<String, Double> weights, Map<String, Transitions> stations) implements Model {
    static final Preferences NONE = new Preferences(Map.of(), Map.of());

    Preferences {
        weights = Map.copyOf(weights);
        stations = Map.copyOf(stations);
        weights.forEach((name, value) -> {
            if (Parameters.KEPT.stream()
                    .noneMatch(range -> range.name().equals(name) && value >= range.least() && value <= range.most())) {
                throw new IllegalArgumentException("No parameter \"" + name + "\" takes " + value);
            }
        });
    }

    static Preferences of(Settings settings, Map<String, Transitions> stations) {
        return new Preferences(
                Parameters.KEPT.stream().collect(Collectors.toMap(Parameter.Range::name, settings::of)), stations);
    }

    static Preferences orNone(@Nullable Model model) {
        return model instanceof Preferences preferences ? preferences : NONE;
    }

    Transitions atStationOf(Problem problem) {
        return stations.getOrDefault(problem.provenance().station(), Transitions.NONE);
    }

    /** The user's settings, and the model's values for what the user has not set. */
    Settings completing(Settings given) {
        Settings settings = given;
        for (Parameter.Range range : Parameters.KEPT) {
            Double value = weights.get(range.name());
            if (value != null && !given.has(range.name())) {
                settings = settings.with(range, value);
            }
        }
        return settings;
    }
}
