package tourlens.fleet.elimination;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import tourlens.Problems;
import tourlens.io.Inputs;
import tourlens.model.Fleet;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.Unit;

/** Small seeded fleet problems whose times are asymmetric and break the triangle inequality. */
final class FleetProblems {
    private FleetProblems() {}

    /** Every customer can be served alone. An infinite width gives no windows at all. */
    static Problem random(long seed, int customers, double windowWidth, double capacity) {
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
        return Problem.of(plane.id(), stops, plane.travel(), Surface.PLANE, Unit.PLAIN)
                .withFleet(new Fleet(capacity, Fleet.UNLIMITED));
    }

    static Problem town() {
        return Inputs.open(Path.of("sample-routes", "fleet-town.txt")).load("fleet-town");
    }
}
