package tourlens.fleet.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import tourlens.method.WarmStart;
import tourlens.model.Plan;
import tourlens.model.Problem;

/** Which vehicle a stop is locked to, and which one it has in the pinned plan. */
final class Assignments {
    private static final int NONE = -1;

    private final int[] locked;
    private final int[] pinned;
    private final BitSet particular = new BitSet();
    private final BitSet frozen = new BitSet();

    Assignments(Problem problem, WarmStart start, Weights weights) {
        locked = vehiclesIn(start.plan(), problem);
        pinned = vehiclesIn(start.pinned().routes().isEmpty() ? start.plan() : start.pinned(), problem);
        int[] partners = problem.partners();
        for (int stop = 0; stop < problem.size(); stop++) {
            if (locked[stop] != NONE && start.lockedVehicles().contains(locked[stop])) {
                frozen.set(stop);
                frozen.set(partners[stop] < 0 ? stop : partners[stop]);
            }
            if (!start.lockedStops().contains(stop)) {
                locked[stop] = NONE;
            }
            if (locked[stop] != NONE) {
                particular.set(locked[stop]);
            }
            if (pinned[stop] != NONE && weights.perMovedStop() > 0) {
                particular.set(pinned[stop]);
            }
        }
    }

    private static int[] vehiclesIn(Plan plan, Problem problem) {
        int[] vehicles = new int[problem.size()];
        Arrays.fill(vehicles, NONE);
        for (int vehicle = 0; vehicle < plan.routes().size(); vehicle++) {
            for (int stop : plan.route(vehicle).toArray()) {
                vehicles[stop] = problem.isDepot(stop) ? NONE : vehicle;
            }
        }
        return vehicles;
    }

    /** Whether stops are tied to this vehicle, so that it is like no other. */
    boolean isParticular(int vehicle) {
        return particular.get(vehicle);
    }

    /** Whether the stop, or its pair's other end, is on a locked vehicle. */
    boolean isFrozen(int stop) {
        return frozen.get(stop);
    }

    boolean isLocked(int stop) {
        return locked[stop] != NONE;
    }

    boolean allows(int vehicle, int stop) {
        return locked[stop] == NONE || locked[stop] == vehicle;
    }

    boolean isMoved(int vehicle, int stop) {
        return pinned[stop] != NONE && pinned[stop] != vehicle;
    }
}
