package tourlens.streets.routing;

import java.util.Arrays;
import java.util.Locale;
import tourlens.io.file.Excerpt;
import tourlens.model.BadInputException;

/** How the streets are travelled. */
public enum TravelProfile {
    VAN(15, 30),
    BIKE(10, 5),
    FOOT(5, 0);

    private final double offStreetMetresPerSecond;
    private final int uTurnSeconds;

    TravelProfile(double offStreetKilometresPerHour, int uTurnSeconds) {
        this.offStreetMetresPerSecond = offStreetKilometresPerHour / 3.6;
        this.uTurnSeconds = uTurnSeconds;
    }

    /** The profile with this {@link #word}, in any case. */
    public static TravelProfile named(String word) {
        return Arrays.stream(values())
                .filter(profile -> profile.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException(Excerpt.quoted(word) + " is not a profile. Choose van, bike or foot."));
    }

    /** Its name on the command line and in workspaces. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The time for the gap between a stop and its street. */
    double offStreetSeconds(double metres) {
        return metres / offStreetMetresPerSecond;
    }

    int uTurnSeconds() {
        return uTurnSeconds;
    }
}
