package tourlens.fleet.best;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import tourlens.Problems;
import tourlens.model.Fleet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;

/** Seeded fleet problems whose windows and loads both bind. */
final class Fleets {
    private Fleets() {}

    /** With an asymmetry above 0, a detour is sometimes quicker than the direct trip. */
    static Problem of(long seed, int customers, double asymmetry) {
        Problem plain = Problems.onPlane(seed, customers + 1, asymmetry);
        Random random = new Random(seed);
        List<Stop> stops = new ArrayList<>(List.of(plain.stop(0).withWindow(new TimeWindow(0, 1000))));
        for (int stop = 1; stop <= customers; stop++) {
            double opens = random.nextInt(400);
            double closes = Math.max(opens, plain.matrix().between(0, stop)) + 20 + random.nextInt(150);
            stops.add(plain.stop(stop)
                    .withWindow(new TimeWindow(opens, closes))
                    .withService(10)
                    .withDemand(1 + random.nextInt(30)));
        }
        return Problem.of(plain.id(), stops, plain.travel(), plain.surface(), plain.unit())
                .withFleet(new Fleet(90, Fleet.UNLIMITED));
    }

    static boolean keepsRules(Problem problem, Route route) {
        Schedule schedule = Schedule.of(problem, Plan.of(route));
        return schedule.late() == 0
                && schedule.trips().get(0).load() <= problem.fleet().capacity();
    }
}
