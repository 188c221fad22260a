package tourlens.windows;

import java.util.List;

/**
 * How the vehicle gets to its next target.
 *
 * @param via the stops served on the way, in order
 * @param arrival at the target
 */
record Way(List<Integer> via, double arrival) {
    boolean isDetour() {
        return !via.isEmpty();
    }
}
