package tourlens.windows.exact;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tourlens.method.Run;

/** Solves the integer model with OR-Tools' CP-SAT, and passes each tour and bound on as it is found. */
final class CpSatSearch {
    private static final long POLL_MILLISECONDS = 10;
    private static final Pattern LOGGED_BOUND = Pattern.compile("#Bound .* next:\\[(\\d[\\d.e+]*),");
    private static final double LOG_ROUNDING = 1e-8;

    private final IntegerModel model;
    private final Bounds bounds;
    private final Run run;
    private final AtomicReference<@Nullable RuntimeException> listenerFailure = new AtomicReference<>();
    private double workLeft;

    CpSatSearch(IntegerModel model, Bounds bounds, Run run, double work) {
        this.model = model;
        this.bounds = bounds;
        this.run = run;
        workLeft = work;
    }

    /** Returns whether it proved that no tour is feasible. */
    boolean provesInfeasible() {
        while (!run.budget().isOver() && workLeft > 0) {
            CpSolver solver = solver();
            CpSolverStatus status = solveUntilStopped(solver);
            if (status == CpSolverStatus.MODEL_INVALID) {
                throw new IllegalStateException(model.model.validate());
            }
            if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
                // A known feasible tour overrides the solver's claim.
                return status == CpSolverStatus.INFEASIBLE && !bounds.isFeasible();
            }
            int[] tour = model.tour(solver::booleanValue);
            boolean feasible = bounds.offer(tour);
            raise(solver.bestObjectiveBound());
            if (feasible) {
                break;
            }
            model.forbid(tour);
            workLeft -= run.budget().secondsLeft().isPresent()
                    ? 0
                    : solver.response().getDeterministicTime();
        }
        return false;
    }

    /** One worker, so that a run repeats exactly. */
    private CpSolver solver() {
        CpSolver solver = new CpSolver();
        SatParameters.Builder parameters = solver.getParameters()
                .setNumWorkers(1)
                .setRandomSeed(Long.hashCode(run.seed()) & Integer.MAX_VALUE)
                .setCatchSigintSignal(false)
                .setLinearizationLevel(2)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0);
        run.budget()
                .secondsLeft()
                .ifPresentOrElse(parameters::setMaxTimeInSeconds, () -> parameters.setMaxDeterministicTime(workLeft));
        // In OR-Tools 9.15 setBestBoundCallback crashes the JVM, so bounds are read from the log.
        parameters.setLogSearchProgress(true).setLogToStdout(false);
        solver.setLogCallback(line -> catchingFailure(() -> readBound(line)));
        return solver;
    }

    private CpSolverStatus solveUntilStopped(CpSolver solver) {
        ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
        Future<?> polling = watch.scheduleWithFixedDelay(
                () -> stopIfAsked(solver), POLL_MILLISECONDS, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        try {
            CpSolverStatus status = solver.solve(model.model, new CpSolverSolutionCallback() {
                @Override
                public void onSolutionCallback() {
                    catchingFailure(() -> bounds.offer(model.tour(this::booleanValue)));
                }
            });
            RuntimeException failure = listenerFailure.get();
            if (failure != null) {
                throw failure;
            }
            return status;
        } finally {
            polling.cancel(false);
            watch.shutdown();
        }
    }

    private void stopIfAsked(CpSolver solver) {
        if (run.budget().isOver() || bounds.isClosed() || listenerFailure.get() != null) {
            solver.stopSearch();
        }
    }

    private void readBound(String logLine) {
        Matcher bound = LOGGED_BOUND.matcher(logLine);
        if (bound.lookingAt()) {
            raise(Double.parseDouble(bound.group(1)) * (1 - LOG_ROUNDING));
        }
    }

    private void raise(double ticks) {
        bounds.raise(Bounds.PROVE, model.scale.time(ticks));
    }

    /** An exception that reached the solver's native code would end the whole program. */
    private void catchingFailure(Runnable callback) {
        try {
            callback.run();
        } catch (RuntimeException e) {
            listenerFailure.compareAndSet(null, e);
        }
    }
}
