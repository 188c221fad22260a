package tourlens.fleet.core;

import java.util.stream.IntStream;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

/** One time for each trip where times change with the hour: that of the hour at which the trip is likely to start. */
final class ExpectedTimes {
    private ExpectedTimes() {}

    /** A stop that may be served at any hour gives no hint, so the trips from it keep their fixed times. */
    static TravelMatrix of(Problem problem) {
        TravelTimes travel = problem.travel();
        double[] leaving = IntStream.range(0, problem.size())
                .mapToDouble(stop -> stop == Problem.DEPOT ? problem.departure() : leavingMidWindow(problem, stop))
                .toArray();
        return TravelMatrix.of(
                problem.size(),
                travel.origin(),
                (from, to) -> Double.isFinite(leaving[from])
                        ? travel.between(from, to, leaving[from])
                        : travel.fixed().between(from, to));
    }

    private static double leavingMidWindow(Problem problem, int customer) {
        Stop stop = problem.stop(customer);
        double earliest = Math.max(problem.departure(), stop.window().start());
        double latest = Math.min(
                stop.window().end(), problem.stop(Problem.DEPOT).window().end());
        return (earliest + latest) / 2 + stop.service();
    }
}
