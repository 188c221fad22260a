package tourlens.fleet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import tourlens.Problems;
import tourlens.io.Inputs;
import tourlens.model.Fleet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.Unit;

/** Small seeded fleet problems. Every customer can be served alone. */
public final class FleetProblems {
    private FleetProblems() {}

    /** Windows and loads both bind. With an asymmetry above 0, a detour is sometimes quicker than the direct trip. */
    public static Problem tight(long seed, int customers, double asymmetry) {
        Problem plane = Problems.onPlane(seed, customers + 1, asymmetry);
        Random random = new Random(seed);
        List<Stop> stops = new ArrayList<>(List.of(plane.stop(0).withWindow(new TimeWindow(0, 1000))));
        for (int stop = 1; stop <= customers; stop++) {
            double opens = random.nextInt(400);
            double closes = Math.max(opens, plane.matrix().between(0, stop)) + 20 + random.nextInt(150);
            stops.add(plane.stop(stop)
                    .withWindow(new TimeWindow(opens, closes))
                    .withService(10)
                    .withDemand(1 + random.nextInt(30)));
        }
        return withFleet(plane, stops, 90);
    }

    /** Times are asymmetric and break the triangle inequality. An infinite width gives no windows at all. */
    public static Problem random(long seed, int customers, double windowWidth, double capacity) {
        Problem plane = Problems.onPlane(seed, customers + 1, seed % 2 == 0 ? 0.2 : 2);
        Random random = new Random(seed);
        boolean timed = Double.isFinite(windowWidth);
        List<Stop> stops = new ArrayList<>();
        stops.add(plane.stop(0).withWindow(timed ? new TimeWindow(0, 1400 + windowWidth) : TimeWindow.ALWAYS));
        for (int stop = 1; stop <= customers; stop++) {
            double opens = plane.matrix().between(0, stop) + 500 * random.nextDouble();
            stops.add(plane.stop(stop)
                    .withDemand(1 + random.nextInt(9))
                    .withService(random.nextInt(10))
                    .withWindow(
                            timed
                                    ? new TimeWindow(opens, opens + windowWidth * random.nextDouble())
                                    : TimeWindow.ALWAYS));
        }
        return withFleet(plane, stops, capacity);
    }

    private static Problem withFleet(Problem plane, List<Stop> stops, double capacity) {
        return Problem.of(plane.id(), stops, plane.travel(), Surface.PLANE, Unit.PLAIN)
                .withFleet(new Fleet(capacity, Fleet.UNLIMITED));
    }

    public static boolean keepsRules(Problem problem, Route route) {
        Schedule schedule = Schedule.of(problem, Plan.of(route));
        return schedule.late() == 0
                && schedule.trips().get(0).load() <= problem.fleet().capacity();
    }

    public static Problem town() {
        return Inputs.open(Path.of("sample-routes", "fleet-town.txt")).load("fleet-town");
    }
}
