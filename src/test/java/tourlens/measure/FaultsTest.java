package tourlens.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tourlens.Problems;
import tourlens.model.Fleet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;

class FaultsTest {
    private final Problem problem = Problem.of(
            "three",
            List.of(
                    Stop.at("depot", null),
                    Stop.at("a", null).withDemand(4).withWindow(new TimeWindow(0, 10)),
                    Stop.at("b", null).withDemand(3),
                    Stop.at("c", null).withDemand(3).withWindow(new TimeWindow(50, 60))),
            TravelMatrix.of(4, TravelTimes.Origin.GIVEN, (from, to) -> 10),
            Surface.NONE,
            Unit.PLAIN);

    @Test
    void missedAndRepeatedStopsAreNamed() {
        assertThat(Faults.of(problem, Plan.tour(1, 2, 2), false))
                .containsExactly("Not served: c.", "Served more than once: b.");
        assertThat(Faults.of(Problems.onPlane(1, 12, 0), Plan.EMPTY, false))
                .singleElement()
                .asString()
                .endsWith("s8 and 3 more.");
    }

    @Test
    void latenessIsAFaultOnlyUnderHardWindows() {
        assertThat(Faults.of(problem, Plan.tour(1, 2, 3), true)).isEmpty();
        assertThat(Faults.of(problem, Plan.tour(3, 1, 2), true)).containsExactly("Late: a by 50.");
        assertThat(Faults.of(problem, Plan.tour(3, 1, 2), false)).isEmpty();
    }

    @Test
    void vehiclesAndCapacityAreChecked() {
        Plan two = new Plan(List.of(Route.of(1, 2), Route.of(), Route.of(3)));

        assertThat(Faults.of(problem.withFleet(new Fleet(7, 2)), two, true)).isEmpty();
        assertThat(Faults.of(problem.withFleet(new Fleet(6, 2)), two, true))
                .containsExactly("Over the capacity of 6: vehicle 1 with 7.");
        assertThat(Faults.of(problem, two, true)).containsExactly("The plan needs 2 vehicles; the problem has 1.");
    }

    @Test
    void figuresScoreOnlyAWholeTour() {
        Problem driven = problem.withDriverRoute(Route.of(1, 2, 3));
        Figures figures = Figures.of(driven, Plan.tour(3, 1, 2));

        assertThat(List.of(figures.travel(), figures.waiting(), figures.finish(), figures.late()))
                .containsExactly(40.0, 40.0, 80.0, 50.0);
        assertThat(figures.score()).isPresent();
        assertThat(Figures.of(driven, Plan.tour(1, 2, 2)).score()).isEmpty();
    }
}
