package tourlens.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;
import tourlens.model.Visit;

class ZonePathTest {
    @Test
    void aServiceThatStartsInTimeButEndsAfterTheWindowIsLate() {
        List<Stop> stops = List.of(
                Stop.at("station", null),
                Stop.at("a", null),
                Stop.at("b", null).withService(30).withWindow(new TimeWindow(0, 25)));
        TravelMatrix times = TravelMatrix.of(3, TravelTimes.Origin.GIVEN, (from, to) -> 10);
        Problem problem = Problem.of("two", stops, times, Surface.NONE, Unit.SECONDS);

        ZonePath path = new ZonePath(problem, new ZoneEnds(1, 1, ZoneEnds.OPEN), 2, 10);

        assertThat(path.evaluate(2, 1).late()).isEqualTo(25);
    }

    @Property(tries = 100, seed = "3")
    void anInsertionIsRatedAsTheFullScheduleRatesIt(@ForAll long seed, @ForAll boolean openEnded) {
        Problem problem = ZonedProblems.random(seed, 14);
        Random random = new Random(seed);
        ZoneEnds ends = new ZoneEnds(1, 1, openEnded ? ZoneEnds.OPEN : 2);
        ZonePath path =
                new ZonePath(problem, ends, problem.size(), problem.matrix().between(0, 1));
        for (int stop = 3; stop < problem.size(); stop++) {
            Schedule before = Schedule.of(problem, Plan.tour(path.stops().toArray()));
            ZonePath.Insertion insertion = path.evaluate(stop, 1 + random.nextInt(path.lastPosition()));
            path.apply(insertion);
            Schedule after = Schedule.of(problem, Plan.tour(path.stops().toArray()));

            assertThat(insertion.late())
                    .isCloseTo(lateAtEndOfService(problem, after) - lateAtEndOfService(problem, before), within(1e-5));
            assertThat(insertion.delay())
                    .isCloseTo(home(after).depart() - home(before).depart(), within(1e-6));
            assertThat(insertion.detour())
                    .isCloseTo(
                            after.travel()
                                    - home(after).drive()
                                    - before.travel()
                                    + home(before).drive(),
                            within(1e-6));
        }
    }

    private static double lateAtEndOfService(Problem problem, Schedule schedule) {
        return schedule.visits()
                .filter(visit -> visit.stop() != Problem.DEPOT)
                .mapToDouble(visit -> Math.max(
                        0,
                        visit.start()
                                + problem.stop(visit.stop()).service()
                                - problem.stop(visit.stop()).window().end()))
                .sum();
    }

    private static Visit home(Schedule schedule) {
        return schedule.visits().reduce((earlier, later) -> later).orElseThrow();
    }
}
