package tourlens.windows;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.model.TravelMatrix;

/** A problem as the flat arrays that the searches read. Times are on the problem's clock. */
final class Day {
    final Problem problem;
    /** The number of stops, the depot included. */
    final int size;

    final double departure;
    /** When service may start; never infinite. */
    final double[] opens;
    /** When service must have started, with a hair added so that rounding is not lateness; may be infinite. */
    final double[] closes;

    final double[] service;
    private final TravelMatrix matrix;

    Day(Problem problem) {
        this.problem = problem;
        size = problem.size();
        departure = problem.departure();
        matrix = problem.matrix();
        opens = new double[size];
        closes = new double[size];
        service = new double[size];
        for (int index = 0; index < size; index++) {
            Stop stop = problem.stop(index);
            boolean depot = index == Problem.DEPOT;
            closes[index] = stop.window().end() + Schedule.TOLERANCE / 2;
            opens[index] = Math.min(
                    closes[index],
                    depot ? departure : Math.max(departure, stop.window().start()));
            service[index] = depot ? 0 : stop.service();
        }
    }

    double travel(int from, int to) {
        return matrix.between(from, to);
    }

    /** From the start of service at one stop to the arrival at the next: c in Giovanardi and Brighenti. */
    double leg(int from, int to) {
        return service[from] + matrix.between(from, to);
    }

    /** Whether serving one stop leaves no time to serve the other at any later point. */
    boolean shutsOut(int first, int second) {
        return opens[first] + service[first] > closes[second];
    }

    /** The shortest trip that leaves each stop. */
    double[] shortestTripsOut() {
        double[] shortest = new double[size];
        Arrays.setAll(shortest, from -> leastOverOthers(from, to -> travel(from, to)));
        return shortest;
    }

    /** The shortest trip that reaches each stop. */
    double[] shortestTripsIn() {
        double[] shortest = new double[size];
        Arrays.setAll(shortest, to -> leastOverOthers(to, from -> travel(from, to)));
        return shortest;
    }

    private double leastOverOthers(int stop, IntToDoubleFunction time) {
        double least = size == 1 ? 0 : Double.POSITIVE_INFINITY;
        for (int other = 0; other < size; other++) {
            if (other != stop) {
                least = Math.min(least, time.applyAsDouble(other));
            }
        }
        return least;
    }

    String id(int stop) {
        return problem.stop(stop).id();
    }

    String duration(double time) {
        return problem.unit().duration(time);
    }

    String moment(double time) {
        return problem.unit().moment(time);
    }
}
