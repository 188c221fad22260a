package tourlens.windows.core;

import java.util.Arrays;
import java.util.Optional;
import tourlens.method.Budget;
import tourlens.model.Problem;
import tourlens.model.Schedule;

/**
 * Bounds that every feasible tour obeys. They use the quickest path through any other stops, since a direct leg need
 * not be the quickest.
 */
public final class ServiceTimeBounds {
    private final TsptwInstance instance;
    private final Budget budget;
    /** No tour starts service sooner. */
    public final double[] earliest;
    /** After starting service later, the stop is late or the depot is. */
    public final double[] latest;

    public ServiceTimeBounds(TsptwInstance instance) {
        this(instance, Budget.ofWork());
    }

    private ServiceTimeBounds(TsptwInstance instance, Budget budget) {
        this.instance = instance;
        this.budget = budget;
        earliest = settle(
                instance.departure,
                (from, time, to) -> Math.max(instance.opens[to], time + instance.serviceAndTravel(from, to)));
        // The same search backwards, on a clock that runs the other way.
        latest = settle(
                -closes(Problem.DEPOT),
                (to, time, from) -> Math.max(-closes(from), time + instance.serviceAndTravel(from, to)));
        Arrays.setAll(latest, stop -> -latest[stop]);
    }

    /** Empty if the budget ends first. */
    static Optional<ServiceTimeBounds> within(TsptwInstance instance, Budget budget) {
        ServiceTimeBounds bounds = new ServiceTimeBounds(instance, budget);
        return budget.isOver() ? Optional.empty() : Optional.of(bounds);
    }

    /** The last moment that the schedule still counts as on time. */
    double closes(int stop) {
        return instance.problem.stop(stop).window().end() + Schedule.TOLERANCE;
    }

    private interface Onward {
        double time(int settled, double time, int next);
    }

    /** Dijkstra's search from the depot. */
    private double[] settle(double atDepot, Onward onward) {
        double[] times = new double[instance.size];
        Arrays.fill(times, Double.POSITIVE_INFINITY);
        times[Problem.DEPOT] = atDepot;
        boolean[] settled = new boolean[instance.size];
        for (int stop = Problem.DEPOT; stop >= 0 && !budget.isOver(); ) {
            settled[stop] = true;
            int soonest = -1;
            for (int next = 1; next < instance.size; next++) {
                if (!settled[next]) {
                    times[next] = Math.min(times[next], onward.time(stop, times[stop], next));
                    soonest = soonest < 0 || times[next] < times[soonest] ? next : soonest;
                }
            }
            stop = soonest;
        }
        return times;
    }
}
