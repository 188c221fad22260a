package tourlens.preferences;

import java.util.Locale;
import tourlens.method.Settings;

/** How many routes of each quality made one transition. */
record Tally(int high, int medium, int low) {
    static final Tally NONE = new Tally(0, 0, 0);

    Tally {
        if (high < 0 || medium < 0 || low < 0) {
            throw new IllegalArgumentException("A count cannot be negative");
        }
    }

    /** One route with this label. A route without one counts as High. */
    static Tally ofQuality(String label) {
        return switch (label.toLowerCase(Locale.ROOT)) {
            case "medium" -> new Tally(0, 1, 0);
            case "low" -> new Tally(0, 0, 1);
            default -> new Tally(1, 0, 0);
        };
    }

    Tally plus(Tally other) {
        return new Tally(high + other.high, medium + other.medium, low + other.low);
    }

    Tally minus(Tally other) {
        return new Tally(high - other.high, medium - other.medium, low - other.low);
    }

    /** Equation 9. */
    double weighted(Settings settings) {
        return high * settings.of(Parameters.HIGH)
                + medium * settings.of(Parameters.MEDIUM)
                + low * settings.of(Parameters.LOW);
    }
}
