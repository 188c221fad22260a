package tourlens.driver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.method.Run;
import tourlens.model.DataSet;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Provenance;
import tourlens.model.Route;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;
import tourlens.model.ZoneId;
import tourlens.study.Solver;

/** Made-up driven routes: zones on a ring round the station, served clockwise, so that only names or history tell the way. */
final class DrivenRoutes {
    private DrivenRoutes() {}

    /** Two super-zones of area A, or of B, as drivers would serve them with rising numbers. */
    static List<String> serpentine(char area, int number) {
        return Stream.concat(
                        Stream.of("3C", "2C", "1C", "1B", "2B", "3B", "3A", "2A", "1A")
                                .map(end -> area + "-" + number + "." + end),
                        Stream.of("1A", "2A", "3A", "3B", "2B").map(end -> area + "-" + (number + 1) + "." + end))
                .toList();
    }

    static List<String> reversed(List<String> zones) {
        List<String> reversed = new ArrayList<>(zones);
        Collections.reverse(reversed);
        return reversed;
    }

    /** Three stops a zone; the driver takes the zones as listed. */
    static Problem through(List<String> zones, String station, long seed) {
        Random random = new Random(seed);
        List<Stop> stops = new ArrayList<>(List.of(Stop.at("station", new Position(0, 0))));
        for (int index = 0; index < 3 * zones.size(); index++) {
            double angle = 5.0 * index / (3 * zones.size());
            Position place = new Position(
                    1000 * Math.sin(angle) + 20 * random.nextGaussian(),
                    1000 * Math.cos(angle) + 20 * random.nextGaussian());
            stops.add(Stop.at("s" + index, place).withZone(new ZoneId(zones.get(index / 3))));
        }
        TravelMatrix times = TravelMatrix.of(stops.size(), TravelTimes.Origin.GIVEN, (from, to) -> stops.get(from)
                .position()
                .distanceTo(stops.get(to).position()));
        return Problem.of(station + seed, stops, times, Surface.PLANE, Unit.SECONDS)
                .withProvenance(new Provenance(station, "", ""))
                .withDriverRoute(Route.of(IntStream.range(1, stops.size()).toArray()));
    }

    static DataSet history(int routes, IntFunction<Problem> route) {
        return DataSet.of(IntStream.range(0, routes).mapToObj(route).toList(), List.of());
    }

    static Problem rezoned(Problem problem, IntFunction<String> zoneOfStop) {
        List<Stop> stops = IntStream.range(0, problem.size())
                .mapToObj(stop -> {
                    String zone = stop == Problem.DEPOT ? null : zoneOfStop.apply(stop);
                    return problem.stop(stop).withZone(zone == null ? null : new ZoneId(zone));
                })
                .toList();
        return Problem.of(problem.id(), stops, problem.travel(), problem.surface(), problem.unit());
    }

    /** A zone is listed each time that it is entered. */
    static List<String> predictedZones(Problem problem, Run run) {
        List<String> zones = new ArrayList<>();
        Solver.solve(new DriverMethod(), problem, run).plan().stops().forEach(stop -> {
            String zone = problem.stop(stop).zone().name();
            if (zones.isEmpty() || !zones.get(zones.size() - 1).equals(zone)) {
                zones.add(zone);
            }
        });
        return zones;
    }
}
