package tourlens.windows.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tourlens.method.Budget;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.method.Step;
import tourlens.method.Steps;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.windows.Drawn;
import tourlens.windows.Runs;
import tourlens.windows.core.InfeasibilityProofs;
import tourlens.windows.core.Objective;
import tourlens.windows.core.TsptwInstance;

class ExactMethodTest {
    /** From a poor first tour, so that the model does the work and not the warm start. */
    @Test
    void theModelAgreesWithBruteForce() {
        int provedByTheSolver = 0;
        for (int seed = 0; seed < 80; seed++) {
            Problem problem = Drawn.awkward(seed, 2 + seed % 5);
            Objective objective = seed % 4 < 2 ? Objective.TRAVEL : Objective.MAKESPAN;
            Schedule best = Runs.best(problem, objective);

            Solution solution = fromInputOrder(problem, Runs.minimising(objective));

            if (best.late() > 0) {
                assertThat(solution.proof()).as("seed %d", seed).isEqualTo(Solution.Proof.INFEASIBLE);
                provedByTheSolver += InfeasibilityProofs.in(new TsptwInstance(problem), Budget.ofWork())
                                .isEmpty()
                        ? 1
                        : 0;
            } else {
                Schedule found = Schedule.of(problem, solution.plan());
                assertThat(solution.proof()).as("seed %d", seed).isEqualTo(Solution.Proof.OPTIMAL);
                assertThat(found.late()).isZero();
                assertThat(objective.of(found)).as("seed %d", seed).isCloseTo(objective.of(best), within(1e-5));
            }
        }
        assertThat(provedByTheSolver).isPositive();
    }

    @Test
    void arcsThatTakeNoTimeFormNoLoopOfTheirOwn() {
        List<Stop> stops =
                IntStream.range(0, 5).mapToObj(stop -> Drawn.stop(stop, 0, 100)).toList();
        Problem twoClusters = Drawn.of(stops, (from, to) -> from / 2 == 1 ^ to / 2 == 1 ? 10 : 0);

        Result result = Runs.solve("windows-exact", twoClusters, Run.standard());

        assertThat(result.solution().proof()).isEqualTo(Solution.Proof.OPTIMAL);
        assertThat(Runs.fact(result, "Lower bound")).isEqualTo(20);
    }

    @Test
    void aTourThatIsFeasibleOnlyWhenRoundedIsRefused() {
        // Each arc of the short tour loses 0.9 millionths in rounding, and together they make it late.
        List<Stop> stops = IntStream.range(0, 6)
                .mapToObj(stop -> Drawn.stop(stop, 0, stop == 5 ? 5 : 100))
                .toList();
        Problem problem = Drawn.of(stops, (from, to) -> to == (from + 1) % 6 ? 1.0000009 : 3);

        Solution solution = fromInputOrder(problem, Run.standard());

        Schedule found = Schedule.of(problem, solution.plan());
        assertThat(solution.proof()).isEqualTo(Solution.Proof.OPTIMAL);
        assertThat(found.late()).isZero();
        assertThat(found.travel())
                .isCloseTo(Runs.best(problem, Objective.TRAVEL).travel(), within(1e-5));
    }

    @Test
    void provesThirtyCustomersAndShowsTheBoundRising() {
        List<Step> steps = new ArrayList<>();

        Result result = Runs.solve("windows-exact", Drawn.likeTheReport(2, 30), Runs.watched(Run.standard(), steps));

        assertThat(result.solution().proof()).isEqualTo(Solution.Proof.OPTIMAL);
        List<Double> bounds = steps.stream()
                .map(step -> step.terms().get(1).value())
                .distinct()
                .toList();
        assertThat(bounds)
                .isSorted()
                .hasSizeGreaterThan(2)
                .endsWith(result.figures().travel());
    }

    @Test
    void claimsNoProofWhenTheEffortRunsOut() {
        Problem problem = Drawn.likeTheReport(3, 50);

        Solution solution = fromInputOrder(problem, Runs.with("effort", "0.1"));

        assertThat(solution.proof()).isEqualTo(Solution.Proof.NONE);
        assertThat(fromInputOrder(problem, Runs.with("effort", "0.1"))).isEqualTo(solution);
    }

    @Test
    void stopsWhileTheSolverRuns() {
        AtomicBoolean stop = new AtomicBoolean();
        Run run = Runs.with("effort", "600")
                .with(new Budget(OptionalDouble.empty(), stop::get))
                .with((Steps)
                        step -> stop.compareAndSet(false, step.get().phase().equals(Bounds.PROVE)));

        assertThat(fromInputOrder(Drawn.likeTheReport(3, 60), run).proof()).isEqualTo(Solution.Proof.NONE);
    }

    @Test
    void aListenersFailureComesOutAsItself() {
        Run run = Run.standard().with((Steps) step -> {
            if (step.get().phase().equals(Bounds.PROVE)) {
                throw new CancellationException();
            }
        });

        assertThatThrownBy(() -> fromInputOrder(Drawn.likeTheReport(1, 20), run))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void statesItsSizeLimit() {
        assertThat(new ExactMethod().objection(Drawn.likeTheReport(1, 250))).isEmpty();
        assertThat(new ExactMethod().objection(Drawn.likeTheReport(1, 251)).orElseThrow())
                .contains("up to 250 stops");
    }

    private static Solution fromInputOrder(Problem problem, Run run) {
        return ExactMethod.solveFrom(Runs.inInputOrder(problem), new TsptwInstance(problem), run);
    }
}
