package tourlens.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tourlens.Problems;
import tourlens.method.Result;
import tourlens.method.Solution;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.Unit;
import tourlens.model.ZoneId;

class PlanMovesTest {

    private static PlanSnapshot zoned(String zones, Plan plan) {
        Problem plain = Problems.onPlane(1, zones.length() + 1, 0);
        List<Stop> stops = IntStream.range(0, plain.size())
                .mapToObj(i -> i == 0 ? plain.stop(0) : plain.stop(i).withZone(new ZoneId(zones.substring(i - 1, i))))
                .toList();
        return PlanSnapshot.of(
                Result.judging(
                        Problem.of("zoned", stops, plain.travel(), Surface.PLANE, Unit.PLAIN),
                        "given",
                        Solution.of(plan),
                        false,
                        0),
                null);
    }

    @Test
    void stopsMoveToAnotherVehicleInTheOrderTheyHad() {
        Plan plan = new Plan(List.of(Route.of(3, 1, 2), Route.of(4, 5)));

        assertThat(PlanMoves.move(plan, Set.of(2, 3), 1, 4).routes())
                .containsExactly(Route.of(1), Route.of(4, 3, 2, 5));
        assertThat(PlanMoves.move(plan, Set.of(5), 0, Problem.DEPOT).routes())
                .containsExactly(Route.of(5, 3, 1, 2), Route.of(4));
    }

    @Test
    void aZonePassesItsWholeNeighbourAndAStopOnlyOneStop() {
        PlanSnapshot snapshot = zoned("AABBBC", Plan.tour(1, 2, 3, 4, 5, 6));

        assertThat(PlanMoves.nudge(snapshot, 2, true, 1)).isEqualTo(Plan.tour(3, 4, 5, 1, 2, 6));
        assertThat(PlanMoves.nudge(snapshot, 6, true, -1)).isEqualTo(Plan.tour(1, 2, 6, 3, 4, 5));
        assertThat(PlanMoves.nudge(snapshot, 2, false, 1)).isEqualTo(Plan.tour(1, 3, 2, 4, 5, 6));
        assertThat(PlanMoves.nudge(snapshot, 1, false, -1)).isEqualTo(snapshot.plan());
    }
}
