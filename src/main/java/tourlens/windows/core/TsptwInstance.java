package tourlens.windows.core;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.model.TravelMatrix;

/** A travelling salesman problem with time windows (TSPTW), as the flat arrays that the searches read. */
public final class TsptwInstance {
    public final Problem problem;
    /** The number of stops, the depot included. */
    public final int size;

    public final double departure;
    /** When service may start; never infinite. */
    public final double[] opens;
    /** When service must have started, plus a tolerance so that rounding is not lateness; may be infinite. */
    public final double[] closes;

    public final double[] service;
    private final TravelMatrix matrix;

    public TsptwInstance(Problem problem) {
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

    public double travel(int from, int to) {
        return matrix.between(from, to);
    }

    /** From the start of service at one stop to the arrival at the next: c in Giovanardi and Brighenti. */
    public double serviceAndTravel(int from, int to) {
        return service[from] + matrix.between(from, to);
    }

    /** Whether serving one stop leaves no time to serve the other at any later point. */
    public boolean cannotPrecede(int first, int second) {
        return opens[first] + service[first] > closes[second];
    }

    /** The shortest leg that leaves each stop. */
    public double[] shortestLegsOut() {
        return shortestLegs((from, to) -> from);
    }

    /** The shortest leg that reaches each stop. */
    public double[] shortestLegsIn() {
        return shortestLegs((from, to) -> to);
    }

    /** Always reads the matrix row by row, since its columns miss the processor's cache. */
    private double[] shortestLegs(IntBinaryOperator end) {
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

    public String id(int stop) {
        return problem.stop(stop).id();
    }

    public String duration(double time) {
        return problem.unit().duration(time);
    }

    public String moment(double time) {
        return problem.unit().moment(time);
    }
}
