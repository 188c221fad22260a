package tourlens.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import tourlens.Problems;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;
import tourlens.model.ZoneId;

/** Seeded problems whose zones ignore the map, so that the rules and the drive time pull apart. */
final class ZonedProblems {
    private ZonedProblems() {}

    /** Asymmetric, with service times, some windows and a few stops without a zone. */
    static Problem random(long seed, int size) {
        Problem plain = Problems.onPlane(seed, size, 0.4);
        Random random = new Random(seed);
        List<Stop> stops = new ArrayList<>(plain.stops());
        for (int stop = 1; stop < size; stop++) {
            String zone = "A-" + random.nextInt(3) + "." + random.nextInt(2) + "BCD".charAt(random.nextInt(3));
            double opens = 50.0 * random.nextInt(size);
            stops.set(
                    stop,
                    stops.get(stop)
                            .withZone(random.nextInt(15) == 0 ? null : new ZoneId(zone))
                            .withService(random.nextInt(20))
                            .withWindow(
                                    random.nextInt(3) == 0 ? new TimeWindow(opens, opens + 100) : TimeWindow.ALWAYS));
        }
        return Problem.of(plain.id(), stops, plain.travel(), Surface.PLANE, Unit.SECONDS);
    }

    /** The depot at 0 and drop-offs on a line, each written as its zone and its place, such as "A-1.1B 20". */
    static Problem onLine(String... dropOffs) {
        List<Stop> stops = new ArrayList<>(List.of(Stop.at("depot", new Position(0, 0))));
        for (String dropOff : dropOffs) {
            String[] parts = dropOff.split(" ", 2);
            stops.add(Stop.at(parts[1], new Position(Double.parseDouble(parts[1]), 0))
                    .withZone(parts[0].equals("?") ? null : new ZoneId(parts[0])));
        }
        TravelMatrix times = TravelMatrix.of(stops.size(), TravelTimes.Origin.GIVEN, (from, to) -> stops.get(from)
                .position()
                .distanceTo(stops.get(to).position()));
        return Problem.of("line", stops, times, Surface.PLANE, Unit.SECONDS);
    }
}
