package tourlens.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tourlens.fleet.FleetConditions;
import tourlens.method.Method;
import tourlens.method.Parameter;
import tourlens.method.Settings;
import tourlens.model.BadInputException;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;
import tourlens.traffic.times.TrafficConditions;

/** What-if scenarios: settings that change the problem and not the search, so that any method can be tried under them. */
public final class Conditions {
    public static final String DEPARTURE = "departure";

    private static final String DEMANDS = "demands, as in a stop table's column headed demand";
    private static final String CLOCK = "times in seconds, not a benchmark's bare numbers";

    /** What a problem must have for each condition. */
    private static final Map<String, String> NEEDS = Map.ofEntries(
            Map.entry("capacity", DEMANDS),
            Map.entry("vehicles", DEMANDS + ", or a depot that closes"),
            Map.entry("rounding", "demands, and travel times that do not vary with the hour"),
            Map.entry("allowed-lateness", "a fleet and time windows"),
            Map.entry(DEPARTURE, CLOCK),
            Map.entry("congestion", CLOCK));

    private Conditions() {}

    /** Refuses a condition that this problem cannot take by what it lacks, before it is taken for a misspelt name. */
    public static void checkOffered(Problem problem, Settings settings) {
        for (String name : settings.values().keySet()) {
            if (problem.listsVehicles() && (name.equals("capacity") || name.equals("vehicles"))) {
                throw new BadInputException("The setting " + name + " does not apply to " + problem.id()
                        + ", which lists its vehicles. Change them there.");
            }
            String need = NEEDS.get(name);
            if (need != null && parameters(false, problem).stream().noneMatch(offered -> offered.answersTo(name))) {
                throw new BadInputException(
                        "The setting " + name + " does not apply to " + problem.id() + ". It needs " + need + ".");
            }
        }
    }

    /** Every condition there is, as a problem that takes them all has them. */
    public static List<Parameter> all() {
        List<Stop> stops = List.of(
                Stop.at("depot", null), Stop.at("stop", null).withDemand(1).withWindow(new TimeWindow(0, 1)));
        TravelMatrix times = TravelMatrix.of(stops.size(), TravelTimes.Origin.GIVEN, (from, to) -> 1);
        return parameters(true, Problem.of("", stops, times, Surface.NONE, Unit.SECONDS));
    }

    /** Those that make sense for this method on this problem. */
    public static List<Parameter> parameters(Method method, Problem problem) {
        return parameters(method.traits().contains(Method.Trait.TRAFFIC), problem);
    }

    /** The same with no method at hand, as for a plan that was made elsewhere. */
    public static List<Parameter> parameters(boolean plansForTraffic, Problem problem) {
        List<Parameter> parameters = new ArrayList<>(FleetConditions.parameters(problem));
        parameters.addAll(TrafficConditions.parameters(problem, plansForTraffic));
        return List.copyOf(parameters);
    }

    /** Whether the problem has a fleet under these settings. Unlike {@link #apply}, it takes no time. */
    public static boolean makeFleet(Problem problem, Settings settings) {
        return problem.fleet() != null
                || (!FleetConditions.parameters(problem).isEmpty() && FleetConditions.askForFleet(settings));
    }

    public static Problem apply(Method method, Problem problem, Settings settings) {
        return apply(method.traits().contains(Method.Trait.TRAFFIC), problem, settings);
    }

    static Problem apply(boolean plansForTraffic, Problem problem, Settings settings) {
        return TrafficConditions.apply(FleetConditions.apply(problem, settings), plansForTraffic, settings);
    }
}
