package tourlens.fleet.elimination;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import tourlens.method.Settings;

/** The value of each parameter in one run, read once so that inner loops need not parse it. */
final class ParameterValues {
    private final Map<EliminationParameter, Double> values = new EnumMap<>(EliminationParameter.class);

    ParameterValues(Settings settings) {
        for (EliminationParameter parameter : EliminationParameter.values()) {
            values.put(parameter, settings.of(parameter.range()));
        }
    }

    double of(EliminationParameter parameter) {
        return Objects.requireNonNull(values.get(parameter));
    }

    int count(EliminationParameter parameter) {
        return (int) Math.round(of(parameter));
    }

    /** Section 3: the wider the windows, the more swaps there are at each level, and the fewer levels are searched. */
    int depth(double meanWidth) {
        int fewer = meanWidth <= of(EliminationParameter.TIGHT_WINDOWS)
                ? 0
                : meanWidth <= of(EliminationParameter.WIDE_WINDOWS) ? 1 : 2;
        return Math.max(0, count(EliminationParameter.DEPTH) - fewer);
    }
}
