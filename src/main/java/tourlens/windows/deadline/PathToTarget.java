package tourlens.windows.deadline;

import java.util.List;

/**
 * How the vehicle gets to its next target.
 *
 * @param via the stops served on the way, in order
 * @param arrival at the target
 */
record PathToTarget(List<Integer> via, double arrival) {
    boolean isDetour() {
        return !via.isEmpty();
    }
}
