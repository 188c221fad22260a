package tourlens.fleet.best;

import java.util.List;
import java.util.Locale;
import tourlens.fleet.core.Instance;
import tourlens.fleet.core.Scored;
import tourlens.method.Parameter;
import tourlens.method.Settings;

/** What makes one plan better than another. */
enum Goal {
    VEHICLES,
    DISTANCE;

    static final Parameter.Choice CHOICE = new Parameter.Choice(
            "objective",
            "Objective",
            "Fewest vehicles and then least distance, or least distance with any of the vehicles that there are.",
            List.of("vehicles", "distance"),
            false);

    private static final double LEAST_GAIN = 1e-10;

    static Goal of(Settings settings) {
        return valueOf(settings.of(CHOICE).toUpperCase(Locale.ROOT));
    }

    /** The number of vehicles below which there is nothing more to gain by saving one. */
    int enough(Instance instance) {
        return Math.max(instance.fewestByLoad(), this == VEHICLES ? 0 : instance.vehicles());
    }

    /** How many vehicles the search for short routes may use. */
    int allowed(Instance instance, int used) {
        return this == VEHICLES ? used : Math.max(used, Math.min(instance.vehicles(), 2 * used + 10));
    }

    boolean prefers(Scored one, Scored other) {
        return prefers(one.vehicles(), one.length(), other);
    }

    boolean prefers(Draft draft, Scored other) {
        return prefers(draft.vehiclesInUse(), draft.length(), other);
    }

    private boolean prefers(int vehicles, double length, Scored other) {
        return (this == VEHICLES && vehicles != other.vehicles())
                ? vehicles < other.vehicles()
                : length < other.length() * (1 - LEAST_GAIN);
    }
}
