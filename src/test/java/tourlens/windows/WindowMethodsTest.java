package tourlens.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tourlens.PublicData;
import tourlens.measure.Faults;
import tourlens.method.Budget;
import tourlens.method.Method;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.method.Step;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.study.Solver;
import tourlens.windows.core.Objective;

class WindowMethodsTest {
    @Test
    void everyMethodTellsItsPhasesInOrderAndPlansTheSameUnwatched() {
        List<Stop> oneSpot = IntStream.range(0, 5)
                .mapToObj(stop -> Stop.at("s" + stop, null))
                .toList();
        List<Problem> problems = new ArrayList<>(
                List.of(Drawn.of(oneSpot, (from, to) -> 0), Drawn.deliveries(1, 8, 0.5), Drawn.likeTheReport(1, 8)));
        IntStream.range(0, 12).forEach(seed -> problems.add(Drawn.awkward(seed, seed / 3)));
        for (Problem problem : problems) {
            for (Method method : WindowMethods.all()) {
                List<Step> steps = new ArrayList<>();

                Result result = Solver.solve(method, problem, Runs.watched(Run.standard(), steps));

                assertServesEachStopOnce(result);
                assertThat(Solver.solve(method, problem, Run.standard()).solution())
                        .isEqualTo(result.solution());
                assertThat(steps.get(steps.size() - 1).plan()).isEqualTo(result.plan());
                List<Integer> phases = steps.stream()
                        .map(step -> method.phases().indexOf(step.phase()))
                        .toList();
                assertThat(phases).isSorted().containsOnly(0, 1, 2);
                assertThat(steps).allSatisfy(step -> assertThat(step.sentence()).hasSizeLessThan(151));
            }
        }
    }

    @Test
    void everyMethodStoppedAtOnceStillReturnsAWholeTour() {
        Run stopped = Run.standard().with(new Budget(OptionalDouble.empty(), () -> true));
        for (Method method : WindowMethods.all()) {
            Result result = Solver.solve(method, Drawn.deliveries(1, 60, 0.3), stopped);

            assertServesEachStopOnce(result);
            assertThat(result.solution().proof()).isEqualTo(Solution.Proof.NONE);
        }
    }

    @Test
    void theReportsInstancesHaveTheirKnownOptima() {
        for (String method : List.of("windows", "windows-exact")) {
            assertOptima(method, "report-example.txt", 18, 37);
            assertOptima(method, "report-table-5.txt", 20, 32);
        }
    }

    @Test
    void theHeuristicsRepeatTheReportsTourAndCounts() {
        Problem problem = Runs.read(PublicData.path("tsptw/report-table-5.txt"));
        Result pure = Runs.solve("deadline", problem, Run.standard());
        Result detouring = Runs.solve("deadline-astar", problem, Run.standard());

        assertThat(pure.plan()).isEqualTo(Plan.tour(1, 3, 4, 2, 5)).isEqualTo(detouring.plan());
        assertThat(pure.figures().finish()).isEqualTo(37);
        assertThat(Stream.of("Detours", "Direct trips", "Cycles saved (%)").map(name -> Runs.fact(detouring, name)))
                .containsExactly(0.0, 8.0, 0.0);
    }

    @Test
    void theSearchReachesAPublishedOptimum() {
        assertOptima("windows", "AFG/rbg016a.tw", 938, 2596);
    }

    private static void assertOptima(String method, String file, double travel, double makespan) {
        Problem problem = Runs.read(PublicData.path("tsptw/" + file));
        for (Objective objective : Objective.values()) {
            Result result = Runs.solve(method, problem, Runs.minimising(objective));

            assertThat(result.feasible()).isTrue();
            assertThat(objective.of(result.schedule())).isEqualTo(objective == Objective.TRAVEL ? travel : makespan);
        }
    }

    private static void assertServesEachStopOnce(Result result) {
        assertThat(Faults.of(result.problem(), result.plan(), false)).isEmpty();
    }
}
