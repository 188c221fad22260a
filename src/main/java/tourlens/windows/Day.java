package tourlens.windows;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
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
        return shortestTrips((from, to) -> from);
    }

    /** The shortest trip that reaches each stop. */
    double[] shortestTripsIn() {
        return shortestTrips((from, to) -> to);
    }

    /** Always reads the matrix row by row, since its columns miss the processor's cache. */
    private double[] shortestTrips(IntBinaryOperator end) {
        double[] shortest = new double[size];
        Arrays.fill(shortest, size == 1 ? 0 : Double.POSITIVE_INFINITY);
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                int stop = end.applyAsInt(from, to);
                if (from != to && travel(from, to) < shortest[stop]) {
                    shortest[stop] = travel(from, to);
                }
            }
        }
        return shortest;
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
