package tourlens.preferences;

import java.util.Locale;
import tourlens.method.Settings;

/** How many routes of each quality made one transition. */
record CountsByQuality(int high, int medium, int low) {
    static final CountsByQuality NONE = new CountsByQuality(0, 0, 0);

    CountsByQuality {
        if (high < 0 || medium < 0 || low < 0) {
            throw new IllegalArgumentException("A count cannot be negative");
        }
    }

    /** One route with this label. A route without one counts as High. */
    static CountsByQuality ofQuality(String label) {
        return switch (label.toLowerCase(Locale.ROOT)) {
            case "medium" -> new CountsByQuality(0, 1, 0);
            case "low" -> new CountsByQuality(0, 0, 1);
            default -> new CountsByQuality(1, 0, 0);
        };
    }

    CountsByQuality plus(CountsByQuality other) {
        return new CountsByQuality(high + other.high, medium + other.medium, low + other.low);
    }

    CountsByQuality minus(CountsByQuality other) {
        return new CountsByQuality(high - other.high, medium - other.medium, low - other.low);
    }

    /** Equation 9. */
    double weighted(Settings settings) {
        return high * settings.of(Parameters.HIGH)
                + medium * settings.of(Parameters.MEDIUM)
                + low * settings.of(Parameters.LOW);
    }
}
