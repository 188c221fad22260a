package tourlens.traffic.auxiliary;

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
        SampledLegs legs =
                new SampledLegs(day, grid, Collections.nCopies(day.size(), grid.covering(day.departure(), back)));
        return new Table(
                String.format(Locale.ROOT, "The linear program of %s, with %,d sampled legs", day.id(), legs.count()),
                List.of("Solver", "Objective", "Seconds"),
                List.of(timed("Ours", () -> ours(legs)), timed("HiGHS, interior point", () -> highs(legs))));
    }

    private static List<String> timed(String name, DoubleSupplier solver) {
        long started = System.nanoTime();
        double objective = solver.getAsDouble();
        double seconds = (System.nanoTime() - started) / 1e9;
        return List.of(
                name, String.format(Locale.ROOT, "%.1f", objective), String.format(Locale.ROOT, "%.2f", seconds));
    }

    private static double ours(SampledLegs legs) {
        InteriorPoint program = new InteriorPoint(legs);
        boolean advancing = true;
        while (advancing) {
            advancing = program.advance(Budget.ofWork());
        }
        return legs.deviation(program.speeds()) * legs.arcs();
    }

    /** On the same sparse rows, and without the crossover to a vertex, which ours does not make either. */
    private static double highs(SampledLegs legs) {
        MPSolver solver = MPSolver.createSolver("HIGHS_LP");
        try {
            solver.setSolverSpecificParametersAsString("solver=ipm\nrun_crossover=off\noutput_flag=false");
            MPVariable[] covered = solver.makeNumVarArray(legs.edges.length, 0, INFINITE);
            covered[0].setUb(0);
            for (int step = 0; step < legs.steps(); step++) {
                MPConstraint leastSpeed = solver.makeConstraint(legs.edges[step + 1] - legs.edges[step], INFINITE);
                leastSpeed.setCoefficient(covered[step + 1], 1);
                leastSpeed.setCoefficient(covered[step], -1);
            }
            for (int arc = 0; arc < legs.arcs(); arc++) {
                MPVariable shortest = solver.makeNumVar(0, INFINITE, "");
                MPVariable longest = solver.makeNumVar(0, INFINITE, "");
                solver.objective().setCoefficient(shortest, -1);
                solver.objective().setCoefficient(longest, 1);
                for (int leg = legs.firstLeg[arc]; leg < legs.firstLeg[arc + 1]; leg++) {
                    lengthLess(shortest, solver.makeConstraint(0, INFINITE), legs, leg, covered);
                    lengthLess(longest, solver.makeConstraint(-INFINITE, 0), legs, leg, covered);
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
            MPVariable bound, MPConstraint row, SampledLegs legs, int leg, MPVariable[] covered) {
        MPVariable lastStep = covered[legs.arrives[leg]];
        row.setCoefficient(bound, -1);
        row.setCoefficient(covered[legs.leaves[leg]], -1);
        row.setCoefficient(lastStep, row.getCoefficient(lastStep) + 1 - legs.share[leg]);
        row.setCoefficient(covered[legs.arrives[leg] + 1], legs.share[leg]);
    }
}
