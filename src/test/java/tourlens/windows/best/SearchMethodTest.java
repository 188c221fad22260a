package tourlens.windows.best;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tourlens.method.Budget;
import tourlens.method.Mark;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.search.Effort;
import tourlens.windows.Drawn;
import tourlens.windows.Runs;
import tourlens.windows.core.InfeasibilityProofs;
import tourlens.windows.core.Objective;
import tourlens.windows.core.TsptwInstance;

class SearchMethodTest {
    @Test
    void agreesWithBruteForceWhetherOrNotATourIsFeasible() {
        int impossible = 0;
        int problems = 40;
        for (int seed = 0; seed < problems; seed++) {
            Problem problem = Drawn.awkward(seed, 2 + seed % 5);
            Objective objective = seed % 4 < 2 ? Objective.TRAVEL : Objective.MAKESPAN;
            Schedule best = Runs.best(problem, objective);

            Result result = Runs.solve("windows", problem, Runs.minimising(objective));

            assertThat(result.figures().late()).as("seed %d", seed).isCloseTo(best.late(), within(1e-6));
            assertThat(objective.of(result.schedule())).as("seed %d", seed).isCloseTo(objective.of(best), within(1e-6));
            impossible += result.feasible() ? 0 : 1;
        }
        assertThat(impossible).isBetween(problems / 8, problems * 7 / 8);
    }

    @Test
    void givesReasonsOnlyWhereNoTourIsFeasible() {
        int proofs = 0;
        for (int seed = 0; seed < 600; seed++) {
            Problem problem = Drawn.awkward(seed, 1 + seed % 4);
            if (!InfeasibilityProofs.in(new TsptwInstance(problem), Budget.ofWork())
                    .isEmpty()) {
                proofs++;
                assertThat(Runs.best(problem, Objective.TRAVEL).late())
                        .as("seed %d", seed)
                        .isPositive();
            }
        }
        assertThat(proofs).isGreaterThan(50);
    }

    @Test
    void namesAStopThatIsOutOfReach() {
        Result result = solveTenApart(100, 4, 100);

        assertThat(result.solution().proof()).isEqualTo(Solution.Proof.INFEASIBLE);
        assertThat(result.solution().notes())
                .containsExactly(
                        "No tour can keep every window.",
                        "Stop 2 closes at 4, and cannot be reached before 10.",
                        "This is the least late tour found.");
        assertThat(result.faults()).containsExactly("Late: 2 by 6.");
        assertThat(result.solution().marks()).containsExactly(new Mark.OnStop(2, Mark.Role.LATE));
    }

    @Test
    void namesTwoStopsThatClash() {
        assertThat(solveTenApart(15, 100, 15).solution().notes())
                .anyMatch(note -> note.startsWith("Stops 1 and 3 clash"));
    }

    @Test
    void namesAPeriodWithTooManyStops() {
        assertThat(solveTenApart(25, 25, 25).solution().notes())
                .contains("3 stops must be served between 10 and 25, and that takes at least 20.");
    }

    @Test
    void aStopOutOfDirectReachIsReachedThroughAnother() {
        Problem problem = Drawn.of(
                List.of(Stop.at("0", null), Drawn.stop(1, 0, 5), Drawn.stop(2, 0, 50)),
                (from, to) -> from == 0 && to == 1 ? 30 : 1);

        assertThat(InfeasibilityProofs.in(new TsptwInstance(problem), Budget.ofWork()))
                .isEmpty();
        assertThat(Runs.solve("windows", problem, Run.standard()).plan()).isEqualTo(Plan.tour(2, 1));
    }

    @Test
    void proofsThatAreStoppedAtAnyMomentClaimNothingFalse() {
        TsptwInstance feasible = new TsptwInstance(Drawn.likeTheReport(1, 10));
        for (int checks = 0; checks < 35; checks++) {
            AtomicInteger left = new AtomicInteger(checks);
            Budget budget = new Budget(OptionalDouble.empty(), () -> left.getAndDecrement() <= 0);

            assertThat(InfeasibilityProofs.in(feasible, budget)).isEmpty();
            assertThat(left).as("the stop was noticed").hasValueLessThan(0);
        }
    }

    @Test
    void aSegmentTimesItsStopsAsTheTourDoes() {
        for (int seed = 0; seed < 200; seed++) {
            TsptwInstance instance = new TsptwInstance(Drawn.awkward(seed, 8));
            SearchTour tour = new SearchTour(
                    instance,
                    SearchTour.Lateness.TIME_WARP,
                    IntStream.rangeClosed(1, 8).toArray(),
                    new Effort(Budget.ofWork(), 1));
            DurationSegment appended = new DurationSegment(instance);
            appended.startAt(1);
            Arrays.stream(tour.stops).skip(2).forEach(appended::append);
            double arrival = instance.departure + instance.serviceAndTravel(0, 1);

            for (DurationSegment segment : List.of(appended, tour.tail(1))) {
                assertThat(segment.timeWarpAfter(arrival)).isCloseTo(tour.late(), within(1e-9));
                assertThat(segment.endAfter(arrival)).isCloseTo(tour.start[instance.size], within(1e-9));
            }
        }
    }

    /** Stops that open at 0 and close at these times. */
    private static Result solveTenApart(double... closings) {
        List<Stop> stops = new ArrayList<>(List.of(Stop.at("0", null)));
        Arrays.stream(closings).forEach(closes -> stops.add(Drawn.stop(stops.size(), 0, closes)));
        return Runs.solve("windows", Drawn.of(stops, (from, to) -> 10), Run.standard());
    }
}
