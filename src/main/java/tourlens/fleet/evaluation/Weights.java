package tourlens.fleet.evaluation;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tourlens.model.TravelMatrix;
import tourlens.model.Vehicle;

/**
 * What a search minimises, all in one currency.
 *
 * @param costs turns a vehicle's own costs into those that the search uses
 * @param perSquaredDuration for each route, so that even days cost less than uneven ones
 * @param perZoneChange for each leg between two customers of different zones
 * @param perMovedStop for each stop on another vehicle than the pinned plan's
 * @param perLateness for each unit of time by which a customer is late, where that is allowed
 * @param unfamiliarity a time for each leg, which costs {@code perUnfamiliarity} a unit
 */
public record Weights(
        UnaryOperator<Vehicle.Costs> costs,
        double perSquaredDuration,
        double perZoneChange,
        double perMovedStop,
        double perLateness,
        double perUnfamiliarity,
        @Nullable TravelMatrix unfamiliarity) {
    /** The vehicles' own costs and nothing else. */
    public static final Weights OWN_COSTS = new Weights(UnaryOperator.identity(), 0, 0, 0, 0, 0, null);
}
