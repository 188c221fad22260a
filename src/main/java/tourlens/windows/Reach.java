package tourlens.windows;

import java.util.Arrays;
import tourlens.model.Problem;
import tourlens.model.Schedule;

/**
 * Bounds that every punctual tour obeys. They go by the quickest way through any other stops, since a direct trip need
 * not be the quickest.
 */
final class Reach {
    private final Day day;
    /** No tour starts service sooner. */
    final double[] earliest;
    /** After starting service later, the stop is late or the depot is. */
    final double[] latest;

    Reach(Day day) {
        this.day = day;
        earliest = settle(day.departure, (from, time, to) -> Math.max(day.opens[to], time + day.leg(from, to)));
        // The same search backwards, on a clock that runs the other way.
        latest = settle(-closes(Problem.DEPOT), (to, time, from) -> Math.max(-closes(from), time + day.leg(from, to)));
        Arrays.setAll(latest, stop -> -latest[stop]);
    }

    /** The last moment that the schedule still counts as punctual. */
    double closes(int stop) {
        return day.problem.stop(stop).window().end() + Schedule.TOLERANCE;
    }

    private interface Onward {
        double time(int settled, double time, int next);
    }

    /** Dijkstra's search from the depot. */
    private double[] settle(double atDepot, Onward onward) {
        double[] times = new double[day.size];
        Arrays.fill(times, Double.POSITIVE_INFINITY);
        times[Problem.DEPOT] = atDepot;
        boolean[] settled = new boolean[day.size];
        for (int stop = Problem.DEPOT; stop >= 0; ) {
            settled[stop] = true;
            int soonest = -1;
            for (int next = 1; next < day.size; next++) {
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
