package tourlens.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static final Problem PROBLEM = Problem.of(
                    "line",
                    List.of(
                            Stop.at("depot", null).withWindow(new TimeWindow(0, 160)),
                            Stop.at("early", null)
                                    .withWindow(new TimeWindow(130, 200))
                                    .withService(5)
                                    .withDemand(2),
                            Stop.at("missed", null)
                                    .withWindow(new TimeWindow(0, 140))
                                    .withService(1)
                                    .withDemand(3)),
                    TravelMatrix.of(3, TravelTimes.Origin.GIVEN, (from, to) -> 10.0 * Math.abs(from - to)),
                    Surface.NONE,
                    Unit.PLAIN)
            .withDeparture(100);

    @Test
    void waitsForAWindowAndCountsLatenessFromItsEnd() {
        Schedule schedule = Schedule.of(PROBLEM, Plan.tour(1, 2));

        assertThat(schedule.visits())
                .containsExactly(
                        new Visit(0, 1, 100, 110, 130, 135, 0),
                        new Visit(1, 2, 135, 145, 145, 146, 5),
                        new Visit(2, 0, 146, 166, 166, 166, 6));
        assertThat(List.of(schedule.travel(), schedule.waiting(), schedule.late(), schedule.finish()))
                .containsExactly(40.0, 20.0, 11.0, 66.0);
        assertThat(schedule.trips().get(0).load()).isEqualTo(5);
    }

    @Test
    void drivesEachArcAtTheHourItIsReached() {
        TravelCurve slowing = new TravelCurve(new double[] {100, 200}, new double[] {10, 110});
        Problem congested = PROBLEM.withTravel(new TravelCurves(3, TravelTimes.Origin.GIVEN, (from, to) -> slowing));

        assertThat(Schedule.of(congested, Plan.tour(1, 2)).visits().map(Visit::drive))
                .containsExactly(10.0, 45.0, 91.0);
    }

    @Test
    void aFleetFinishesWithItsLastVehicle() {
        assertThat(Schedule.of(PROBLEM, new Plan(List.of(Route.of(1), Route.of(2))))
                        .finish())
                .isEqualTo(45);
    }
}
