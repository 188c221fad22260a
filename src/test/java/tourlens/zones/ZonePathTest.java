package tourlens.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Visit;

class ZonePathTest {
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

            assertThat(insertion.late()).isCloseTo(after.late() - before.late(), within(1e-5));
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

    private static Visit home(Schedule schedule) {
        return schedule.visits().reduce((earlier, later) -> later).orElseThrow();
    }
}
