package tourlens.traffic;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import tourlens.method.Budget;
import tourlens.method.Run;
import tourlens.method.Table;
import tourlens.model.Problem;
import tourlens.search.OrTools;

/** Gives the linear program of {@code traffic-lp} to our solver and to the quickest one in OR-Tools. */
public final class SolverComparison {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private SolverComparison() {}

    public static Table on(Problem day) {
        OrTools.load();
        TimeGrid grid = new TimeGrid(300);
        double back = day.departure() + FixedCostTour.rough(day, Run.standard()).finish();
        SampledTrips trips =
                new SampledTrips(day, grid, Collections.nCopies(day.size(), grid.covering(day.departure(), back)));
        return new Table(
                String.format(Locale.ROOT, "The linear program of %s, with %,d sampled trips", day.id(), trips.count()),
                List.of("Solver", "Objective", "Seconds"),
                List.of(timed("Ours", () -> ours(trips)), timed("HiGHS, interior point", () -> highs(trips))));
    }

    private static List<String> timed(String name, DoubleSupplier solver) {
        long started = System.nanoTime();
        double objective = solver.getAsDouble();
        double seconds = (System.nanoTime() - started) / 1e9;
        return List.of(
                name, String.format(Locale.ROOT, "%.1f", objective), String.format(Locale.ROOT, "%.2f", seconds));
    }

    private static double ours(SampledTrips trips) {
        InteriorPoint program = new InteriorPoint(trips);
        boolean advancing = true;
        while (advancing) {
            advancing = program.advance(Budget.ofWork());
        }
        return trips.deviation(program.speeds()) * trips.arcs();
    }

    /** On the same sparse rows, and without the crossover to a vertex, which ours does not make either. */
    private static double highs(SampledTrips trips) {
        MPSolver solver = MPSolver.createSolver("HIGHS_LP");
        try {
            solver.setSolverSpecificParametersAsString("solver=ipm\nrun_crossover=off\noutput_flag=false");
            MPVariable[] reach = solver.makeNumVarArray(trips.edges.length, 0, INFINITE);
            reach[0].setUb(0);
            for (int step = 0; step < trips.steps(); step++) {
                MPConstraint leastSpeed = solver.makeConstraint(trips.edges[step + 1] - trips.edges[step], INFINITE);
                leastSpeed.setCoefficient(reach[step + 1], 1);
                leastSpeed.setCoefficient(reach[step], -1);
            }
            for (int arc = 0; arc < trips.arcs(); arc++) {
                MPVariable shortest = solver.makeNumVar(0, INFINITE, "");
                MPVariable longest = solver.makeNumVar(0, INFINITE, "");
                solver.objective().setCoefficient(shortest, -1);
                solver.objective().setCoefficient(longest, 1);
                for (int trip = trips.firstTrip[arc]; trip < trips.firstTrip[arc + 1]; trip++) {
                    lengthLess(shortest, solver.makeConstraint(0, INFINITE), trips, trip, reach);
                    lengthLess(longest, solver.makeConstraint(-INFINITE, 0), trips, trip, reach);
                }
            }
            return solver.solve() == MPSolver.ResultStatus.OPTIMAL
                    ? solver.objective().value()
                    : Double.NaN;
        } finally {
            solver.delete();
        }
    }

    private static void lengthLess(
            MPVariable bound, MPConstraint row, SampledTrips trips, int trip, MPVariable[] reach) {
        MPVariable lastStep = reach[trips.arrives[trip]];
        row.setCoefficient(bound, -1);
        row.setCoefficient(reach[trips.leaves[trip]], -1);
        row.setCoefficient(lastStep, row.getCoefficient(lastStep) + 1 - trips.share[trip]);
        row.setCoefficient(reach[trips.arrives[trip] + 1], trips.share[trip]);
    }
}
