package tourlens.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tourlens.driver.DriverMethods;
import tourlens.fleet.FleetConditions;
import tourlens.fleet.FleetMethods;
import tourlens.method.Method;
import tourlens.method.Settings;
import tourlens.model.BadInputException;
import tourlens.model.Problem;
import tourlens.model.Rule;
import tourlens.preferences.PreferenceMethods;
import tourlens.shortest.ShortestMethods;
import tourlens.traffic.TrafficMethods;
import tourlens.windows.WindowMethods;
import tourlens.zones.ZoneMethods;

/** The registry of methods. The window and the command line know them only through this list. */
public final class Catalogue {
    private static final List<Method> METHODS = Stream.of(
                    ZoneMethods.all(),
                    ShortestMethods.all(),
                    PreferenceMethods.all(),
                    DriverMethods.all(),
                    WindowMethods.all(),
                    FleetMethods.all(),
                    TrafficMethods.all())
            .flatMap(List::stream)
            .toList();

    private Catalogue() {}

    public static List<Method> all() {
        return METHODS;
    }

    /** Throws a {@link BadInputException} that lists the names there are. */
    public static Method named(String name) {
        return find(name)
                .orElseThrow(() -> new BadInputException(
                        "There is no method \"" + name + "\". Choose one of: " + names(METHODS.stream()) + "."));
    }

    static Optional<Method> find(String name) {
        return METHODS.stream()
                .filter(method -> method.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The names of the methods that learn, as a list within a sentence. */
    public static String learners() {
        return names(METHODS.stream().filter(method -> method.learner().isPresent()));
    }

    private static String names(Stream<Method> methods) {
        return methods.map(Method::name).collect(Collectors.joining(", "));
    }

    /** Our best method for this kind of problem. */
    public static Method bestFor(Problem problem) {
        if (problem.fleet() != null || !Rule.usedBy(problem).isEmpty()) {
            return named("fleet");
        }
        if (problem.travel().variesWithTime()) {
            return named("traffic");
        }
        boolean timed = problem.hasWindows()
                || Double.isFinite(problem.stop(Problem.DEPOT).window().end());
        // The challenge scores a route by its driver's order, so only there do zones count for more than windows.
        if (problem.hasZones() && (!timed || isChallengeRoute(problem))) {
            return named("driver");
        }
        return named(timed ? "windows" : "shortest");
    }

    private static boolean isChallengeRoute(Problem problem) {
        return !problem.provenance().station().isEmpty()
                || !problem.provenance().quality().isEmpty();
    }

    /** Our best method where the settings alone decide the kind of problem, as a capacity does. */
    public static Optional<Method> impliedBy(Settings settings) {
        return FleetConditions.askForFleet(settings) ? Optional.of(named("fleet")) : Optional.empty();
    }

    /** The method that the window starts on: for zoned routes, the one that is best to watch. */
    public static Method firstToWatch(Problem problem) {
        Method best = bestFor(problem);
        return best.name().equals("driver") ? named("zones") : best;
    }
}
