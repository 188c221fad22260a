package tourlens.preferences;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tourlens.Problems;
import tourlens.method.Learner;
import tourlens.method.Method;
import tourlens.method.Run;
import tourlens.method.Settings;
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

/** Made-up driven routes through zones named by one letter each, which lie on a ring in alphabetical order. */
final class Rounds {
    static final Method METHOD = new PreferenceMethod();

    private Rounds() {}

    /** One stop for each letter, which the driver serves as written. */
    static Problem driven(String id, String letters, String station, String quality) {
        Random random = new Random(id.hashCode());
        List<Stop> stops = new ArrayList<>(List.of(Stop.at("station", new Position(1000, -700))));
        for (int index = 0; index < letters.length(); index++) {
            char letter = letters.charAt(index);
            double angle = 0.7 * (letter - 'A');
            Position place = new Position(
                    1000 * Math.cos(angle) + 20 * random.nextGaussian(),
                    1000 * Math.sin(angle) + 20 * random.nextGaussian());
            stops.add(Stop.at("s" + stops.size(), place).withZone(new ZoneId(String.valueOf(letter))));
        }
        TravelMatrix times = TravelMatrix.of(stops.size(), TravelTimes.Origin.GIVEN, (from, to) -> stops.get(from)
                .position()
                .distanceTo(stops.get(to).position()));
        return Problem.of(id, stops, times, Surface.PLANE, Unit.SECONDS)
                .withProvenance(new Provenance(station, "", quality))
                .withDriverRoute(Route.of(IntStream.range(1, stops.size()).toArray()));
    }

    static Problem driven(String letters) {
        return driven("today", letters, "North", "High");
    }

    static List<Problem> repeated(int routes, String letters, String station, String quality) {
        return IntStream.range(0, routes)
                .mapToObj(route -> driven(letters + station + quality + route, letters, station, quality))
                .toList();
    }

    /** Asymmetric times, and zones that ignore the map. */
    static Problem scattered(long seed, int size, int zones) {
        Problem plain = Problems.onPlane(seed, size, 0.4);
        Random random = new Random(seed);
        List<Stop> stops = new ArrayList<>(plain.stops());
        for (int stop = 1; stop < size; stop++) {
            stops.set(stop, stops.get(stop).withZone(new ZoneId("Z" + random.nextInt(zones))));
        }
        return Problem.of(plain.id(), stops, plain.travel(), Surface.PLANE, Unit.SECONDS);
    }

    static Run with(String... assignments) {
        Settings settings = Settings.DEFAULTS;
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            settings = settings.with(sides[0], sides[1]);
        }
        return Run.standard().with(settings.checkedAgainst(METHOD.parameters()));
    }

    static Learner.Learned learn(List<Problem> history, Run run, Consumer<Learner.Trial> trials) {
        return new PreferenceLearner().learn(DataSet.of(history, List.of()), run, trials);
    }

    static Preferences learn(List<Problem> history, String... assignments) {
        return (Preferences) learn(history, with(assignments), trial -> {}).model();
    }

    static Preferences counted(List<Problem> history) {
        return learn(history, "zone-epochs=0", "stop-epochs=0");
    }

    /** The zone of each stop of the plan. */
    static String letters(Problem problem, Run run) {
        return Solver.solve(METHOD, problem, run)
                .plan()
                .stops()
                .mapToObj(stop -> problem.stop(stop).zone().name())
                .collect(Collectors.joining());
    }
}
