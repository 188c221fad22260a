package tourlens.method;

import java.util.Set;
import tourlens.model.Plan;

/**
 * The plan that a search continues from. It may leave stops out and break rules.
 *
 * @param lockedStops these stay with the vehicle that the plan gives them, though their place in its route may change
 * @param lockedVehicles their routes stay exactly as the plan has them, even if empty or against a rule
 * @param pinned the plan to stay close to, where a weight asks for that; if empty, the one that is continued
 */
public record WarmStart(Plan plan, Set<Integer> lockedStops, Set<Integer> lockedVehicles, Plan pinned) {
    public static final WarmStart NONE = from(Plan.EMPTY);

    public WarmStart {
        lockedStops = Set.copyOf(lockedStops);
        lockedVehicles = Set.copyOf(lockedVehicles);
    }

    public static WarmStart from(Plan plan) {
        return new WarmStart(plan, Set.of(), Set.of(), Plan.EMPTY);
    }
}
