package tourlens.fleet.elimination;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import tourlens.method.Settings;

/** The value of each constant in one run, read once so that inner loops need not parse it. */
final class Tuning {
    private final Map<Constant, Double> values = new EnumMap<>(Constant.class);

    Tuning(Settings settings) {
        for (Constant constant : Constant.values()) {
            values.put(constant, settings.of(constant.parameter()));
        }
    }

    double of(Constant constant) {
        return Objects.requireNonNull(values.get(constant));
    }

    int count(Constant constant) {
        return (int) Math.round(of(constant));
    }

    /** Section 3: the wider the windows, the more swaps there are at each level, and the fewer levels are searched. */
    int depth(double meanWidth) {
        int fewer = meanWidth <= of(Constant.TIGHT_WINDOWS) ? 0 : meanWidth <= of(Constant.WIDE_WINDOWS) ? 1 : 2;
        return Math.max(0, count(Constant.DEPTH) - fewer);
    }
}
