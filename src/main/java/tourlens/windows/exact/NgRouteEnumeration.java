package tourlens.windows.exact;

import java.util.HashMap;
import java.util.Map;
import tourlens.method.Budget;
import tourlens.model.Problem;

/**
 * Lists the walks of the {@link NgRouteRelaxation} that repeat no stop and are cheap enough. Near the optimum they are
 * few.
 */
final class NgRouteEnumeration {
    private static final int MOST_PER_LENGTH = 300_000;

    private final NgRouteRelaxation relaxation;
    private final double[] multipliers;
    private final long[] latest;
    private final double costLimit;

    /** The beginning of a tour. The stops served are one bit each. */
    private record Path(long served, int state) {}

    NgRouteEnumeration(NgRouteRelaxation relaxation, double[] multipliers, long[] latest, double costLimit) {
        this.relaxation = relaxation;
        this.multipliers = multipliers;
        this.latest = latest;
        this.costLimit = costLimit;
    }

    /** False if some tour is cheap enough, and also if there are too many walks to tell. */
    boolean rulesOutEveryTour(Budget budget) {
        if (latest.length > Long.SIZE) {
            return false;
        }
        Map<Path, Double> paths = Map.of(new Path(0, NgRouteRelaxation.START), 0.0);
        for (int length = 1; length <= latest.length; length++) {
            Map<Path, Double> longer = new HashMap<>();
            boolean returning = length == latest.length;
            for (Map.Entry<Path, Double> path : paths.entrySet()) {
                extend(path.getKey(), path.getValue(), returning, longer);
                if (longer.size() > MOST_PER_LENGTH || budget.isOver()) {
                    return false;
                }
            }
            paths = longer;
        }
        return paths.isEmpty();
    }

    private void extend(Path path, double cost, boolean returning, Map<Path, Double> longer) {
        relaxation.forEachOnward(path.state(), multipliers, onward -> {
            long served = path.served() | 1L << onward.stop();
            if (cost + onward.cost() + onward.rest() <= costLimit
                    && served != path.served()
                    && (onward.stop() == Problem.DEPOT) == returning
                    && !leavesStopBehind(served, onward.time())) {
                longer.merge(new Path(served, onward.state()), cost + onward.cost(), Math::min);
            }
        });
    }

    private boolean leavesStopBehind(long served, int time) {
        for (int stop = 1; stop < latest.length; stop++) {
            if ((served >> stop & 1) == 0 && latest[stop] < time) {
                return true;
            }
        }
        return false;
    }
}
