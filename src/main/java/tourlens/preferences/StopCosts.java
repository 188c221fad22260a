package tourlens.preferences;

import java.util.Comparator;
import java.util.stream.IntStream;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.TravelMatrix;
import tourlens.model.Zoning;
import tourlens.search.CostMatrix;

/** Stage 2, section 4.2: travel time, and a penalty for how a leg moves through the order of zones. */
final class StopCosts implements LinearCosts {
    static final int TRAVEL = 0;

    private final TravelMatrix times;
    private final String basis;
    private final double unit;
    private final int zones;

    /** The paper's O: for each stop, the place of its zone in the order, from 1. */
    private final int[] place;

    StopCosts(Problem problem, Zoning zoning, Route zoneOrder, Settings settings) {
        times = problem.matrix();
        basis = settings.of(Parameters.STOP_ORDER);
        unit = settings.of(Parameters.TIME_UNIT) * meanTime(times);
        zones = zoneOrder.size();
        place = new int[problem.size()];
        for (int position = 0; position < zones; position++) {
            for (int stop : zoning.stopsOf(zoneOrder.stop(position))) {
                place[stop] = position + 1;
            }
        }
    }

    /** Between drop-offs only, since the station may be any distance away. Never 0. */
    private static double meanTime(TravelMatrix times) {
        double sum = 0;
        for (int from = 1; from < times.size(); from++) {
            for (int to = 1; to < times.size(); to++) {
                sum += from == to ? 0 : times.between(from, to);
            }
        }
        return sum > 0 ? sum / (times.size() - 1) / (times.size() - 2) : 1;
    }

    /** The travel time that costs w0. */
    double unit() {
        return unit;
    }

    /** The station comes before the first zone when it is left, and after the last when it is reached. */
    ZoneJump jump(int from, int to) {
        return ZoneJump.over((to == Problem.DEPOT ? zones + 1 : place[to]) - place[from]);
    }

    @Override
    public int size() {
        return place.length;
    }

    @Override
    public double feature(int index, int from, int to) {
        if (index == TRAVEL) {
            return times.between(from, to) / unit;
        }
        return jump(from, to).index() == index ? 1 : 0;
    }

    /** Equation 20, where only one bracket holds. */
    @Override
    public double cost(double[] weights, int from, int to) {
        return weights[TRAVEL] * feature(TRAVEL, from, to)
                + weights[jump(from, to).index()];
    }

    @Override
    public boolean dependsOnWeights() {
        return zones > 1 && basis.equals(Parameters.PENALTIES);
    }

    @Override
    public Route order(double[] weights, Run run) {
        // With one zone every tour pays the same penalties.
        if (zones <= 1 || basis.equals(Parameters.TRAVEL)) {
            return cheapest(times, run);
        }
        return basis.equals(Parameters.STRICT) ? strictOrder(run) : penalised(weights, run);
    }

    /** Section 4.2.2's first setting: breaking the order costs more than all the travel of a tour that keeps it. */
    private Route strictOrder(Run run) {
        Route keeping = byZone(IntStream.range(1, size()));
        double hardPenalty = 1 + total(TRAVEL, keeping);
        double[] weights = {1, 0, 0, hardPenalty, hardPenalty, hardPenalty, hardPenalty};
        // A search that is cut short may still break the order.
        return byZone(penalised(weights, run).stream());
    }

    /** If the run is stopped before the costs are known, a tour on the plain times is sorted by zone. */
    private Route penalised(double[] weights, Run run) {
        return CostMatrix.of(size(), (from, to) -> cost(weights, from, to), run.budget())
                .map(costs -> cheapest(costs, run))
                .orElseGet(() -> byZone(cheapest(times, run).stream()));
    }

    private static Route cheapest(TravelMatrix costs, Run run) {
        return LinearCosts.cheapest(costs, run, run.settings().count(Parameters.KICKS));
    }

    private Route byZone(IntStream stops) {
        return Route.of(stops.boxed()
                .sorted(Comparator.comparingInt(stop -> place[stop]))
                .toList());
    }
}
