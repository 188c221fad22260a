package tourlens.zones;

import java.util.Objects;
import tourlens.method.Model;

/** The model of {@code zones}: weights by a route's count of super-zones. */
record TunedWeights(Weights oneSuperZone, Weights twoSuperZones, Weights moreSuperZones) implements Model {
    /** Table 1 of Dao et al. */
    static final TunedWeights PUBLISHED = new TunedWeights(
            new Weights(0.9, 0.9, 0, 300, 100), new Weights(0.8, 0.8, 0, 150, 100), new Weights(0.8, 0.4, 0, 300, 100));

    TunedWeights {
        Objects.requireNonNull(oneSuperZone, "oneSuperZone is missing");
        Objects.requireNonNull(twoSuperZones, "twoSuperZones is missing");
        Objects.requireNonNull(moreSuperZones, "moreSuperZones is missing");
    }

    Weights of(RouteSubset subset) {
        return switch (subset) {
            case ONE -> oneSuperZone;
            case TWO -> twoSuperZones;
            case MORE -> moreSuperZones;
        };
    }
}
