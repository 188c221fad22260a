package tourlens.windows.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import tourlens.Problems;
import tourlens.method.Budget;
import tourlens.method.Result;
import tourlens.method.Solution;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.windows.Drawn;
import tourlens.windows.Runs;
import tourlens.windows.core.Objective;
import tourlens.windows.core.TsptwInstance;

class LagrangianBoundTest {
    @Test
    void keepsEveryBetterTourAndNeverBoundsAboveTheBest() {
        int ruledOut = 0;
        int bounded = 0;
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = seed % 4 == 0 ? Drawn.likeTheReport(seed, 6) : Drawn.awkward(2L * seed, 2 + seed % 5);
            Objective objective = seed % 3 == 0 ? Objective.MAKESPAN : Objective.TRAVEL;
            List<Plan> tours = feasibleToursBestFirst(problem, objective);
            if (tours.isEmpty()) {
                continue;
            }
            Plan incumbent = tours.get(Math.min(tours.size() - 1, seed % 7));
            ArcSet arcs = new ArcSet(new TsptwInstance(problem));
            int before = arcs.possible().size();
            List<Double> bounds = new ArrayList<>();

            new LagrangianBound(arcs, objective, incumbent, Budget.ofWork()).run(bounds::add);

            double least = value(problem, tours.get(0), objective);
            assertThat(bounds).as("seed %d", seed).allMatch(bound -> bound <= least);
            for (Plan tour : tours) {
                if (tour.equals(incumbent) || value(problem, tour, objective) < value(problem, incumbent, objective)) {
                    assertThat(arcs.possible())
                            .as("seed %d", seed)
                            .containsAll(arcs.along(tour.stops().toArray()));
                }
            }
            ruledOut += before - arcs.possible().size();
            bounded += bounds.contains(least) ? 1 : 0;
        }
        assertThat(ruledOut).isGreaterThan(500);
        assertThat(bounded).isGreaterThan(40);
    }

    @Test
    void provesThirtyCustomersWhoseWindowsBind() {
        Result result = Runs.solve("windows-exact", Drawn.likeTheReport(21, 30), Runs.minimising(Objective.TRAVEL));

        assertThat(result.solution().proof()).isEqualTo(Solution.Proof.OPTIMAL);
    }

    private static List<Plan> feasibleToursBestFirst(Problem problem, Objective objective) {
        List<Plan> tours = new ArrayList<>();
        Problems.everyTour(problem.size() - 1, tours::add);
        return tours.stream()
                .filter(tour -> Schedule.of(problem, tour).late() == 0)
                .sorted(Comparator.comparingDouble(tour -> value(problem, tour, objective)))
                .toList();
    }

    private static double value(Problem problem, Plan tour, Objective objective) {
        return objective.of(Schedule.of(problem, tour));
    }
}
