package tourlens.windows.deadline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.method.Step;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;
import tourlens.model.Visit;
import tourlens.windows.Drawn;
import tourlens.windows.Runs;
import tourlens.windows.core.ServiceTimeBounds;
import tourlens.windows.core.TsptwInstance;

class DeadlineMethodTest {
    private static final Stop DEPOT = Stop.at("0", null);

    @Test
    void defersUntilTheToleranceHasToRise() {
        Problem problem = Drawn.of(List.of(DEPOT, Drawn.stop(1, 30, 40), Drawn.stop(2, 0, 90)), (from, to) -> 5);
        List<Step> steps = new ArrayList<>();

        Result result = Runs.solve("deadline", problem, Runs.watched(Runs.with("delta", "3"), steps));

        assertThat(result.plan()).isEqualTo(Plan.tour(2, 1));
        assertThat(steps.stream().map(Step::sentence))
                .containsExactly(
                        "Sorted the stops by closing time: 1, 2. A wait of up to 3 is tolerated.",
                        "Deferred 1: it opens at 30, and a wait of 25 is over the tolerance of 3.",
                        "Served 2, number 2 on the list: arrived at 5 while it is open.",
                        "Deferred 1: it opens at 30, and a wait of 20 is over the tolerance of 3.",
                        "Every stop left opens too late, so the tolerance rises from 3 to 20, the shortest wait.",
                        "Served 1, the first to close: arrived at 10 and waited 20 for it to open.",
                        "Back at the depot at 35: every window is kept.");
        assertThat(Runs.solve("deadline", problem, Runs.with("tolerance", "25")).plan())
                .isEqualTo(Plan.tour(1, 2));
    }

    @Test
    void namesTheStopAtWhichItGivesUpAndProvesNothing() {
        Result result = Runs.solve("deadline", withShortCut(0, 2), Run.standard());

        assertThat(result.faults()).containsExactly("Late: 1 by 2.");
        assertThat(result.solution().proof()).isEqualTo(Solution.Proof.NONE);
        assertThat(result.solution().notes())
                .containsExactly(
                        "Gave up at stop 1: it closes at 8 and would be reached at 10, late by 2."
                                + " The stops that were left follow in closing order.",
                        "Another tour may still keep every window.");
    }

    @Test
    void aDetourLeadsOnlyThroughStopsThatAreOpen() {
        Result open = Runs.solve("deadline-astar", withShortCut(2, 2), Run.standard());
        Result shut = Runs.solve("deadline-astar", withShortCut(3, 2), Run.standard());

        assertThat(open.plan()).isEqualTo(Plan.tour(2, 1));
        assertThat(Runs.fact(open, "Detours")).isEqualTo(1);
        assertThat(shut.feasible()).isFalse();
        assertThat(Runs.fact(shut, "Detours")).isZero();
    }

    @Test
    void aDetourAsQuickAsTheDirectLegIsPreferred() {
        assertThat(Runs.fact(Runs.solve("deadline-astar", withShortCut(0, 5), Run.standard()), "Detours"))
                .isEqualTo(1);
        assertThat(Runs.fact(Runs.solve("deadline-astar", withShortCut(0, 6), Run.standard()), "Detours"))
                .isZero();
    }

    @Test
    void ofEquallyQuickDetoursTheOneThatServesMostStopsIsTaken() {
        // The stops lie on a line in the order 0, 2, 3, 1.
        int[] place = {0, 3, 1, 2};
        Problem problem = Drawn.of(
                List.of(DEPOT, Drawn.stop(1, 0, 8), Drawn.stop(2, 0, 90), Drawn.stop(3, 0, 90)),
                (from, to) -> Math.abs(place[from] - place[to]));

        assertThat(Runs.solve("deadline-astar", problem, Run.standard()).plan()).isEqualTo(Plan.tour(2, 3, 1));
    }

    @Test
    void withEveryStopOpenTheWaysAreTheShortestPaths() {
        for (int seed = 0; seed < 50; seed++) {
            Problem drawn = Drawn.awkward(seed, 9);
            List<Stop> stops = drawn.stops().stream()
                    .map(stop -> stop.withWindow(TimeWindow.ALWAYS))
                    .toList();
            TsptwInstance instance = new TsptwInstance(Drawn.of(stops, drawn.matrix()::between));
            AStarSearch detours = new AStarSearch(instance);
            detours.restartAt(Problem.DEPOT, 0);
            double[] shortest = new ServiceTimeBounds(instance).earliest;

            for (int target = 1; target <= 9; target++) {
                PathToTarget path = detours.to(target);
                Route driven = Route.of(
                        Stream.concat(path.via().stream(), Stream.of(target)).toList());
                Visit last = Schedule.of(instance.problem, Plan.of(driven))
                        .visits()
                        .toList()
                        .get(path.via().size());
                assertThat(path.arrival()).isCloseTo(shortest[target], within(1e-6));
                assertThat(path.arrival()).isCloseTo(last.arrive(), within(1e-6));
            }
        }
    }

    /** Stop 1 is 10 from the depot, and two short legs away through stop 2. */
    private static Problem withShortCut(double secondOpens, double shortLeg) {
        return Drawn.of(
                List.of(DEPOT, Drawn.stop(1, 0, 8), Drawn.stop(2, secondOpens, 90)),
                (from, to) -> from + to == 1 ? 10 : shortLeg);
    }
}
