package tourlens.model;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;

/** The rules that only some methods can honour. A problem uses some of them, and a method lists those that it honours. */
public enum Rule {
    LISTED_VEHICLES("vehicles with their own capacities, shifts or costs", Problem::listsVehicles),
    DEPOTS("several depots", problem -> anyStop(problem, rules -> rules.kind() == StopRules.Kind.DEPOT)),
    OTHER_ENDS(
            "routes that do not end where they start",
            problem ->
                    anyVehicle(problem, vehicle -> vehicle.start() != vehicle.end() || vehicle.end() == Vehicle.OPEN)),
    LIMITS(
            "limits on a vehicle's day",
            problem -> anyVehicle(problem, vehicle -> !vehicle.limits().equals(Vehicle.Limits.NONE))),
    BREAKS("breaks", problem -> anyVehicle(problem, vehicle -> !vehicle.breaks().isEmpty())),
    RELOADS(
            "reloading",
            problem -> anyVehicle(problem, vehicle -> vehicle.reloads().areAllowed())),
    LOAD_DIMENSIONS(
            "several load dimensions",
            problem -> anyVehicle(problem, vehicle -> vehicle.capacity().size() > 1)),
    SKILLS(
            "skills",
            problem -> problem.listsVehicles()
                    && anyStop(problem, rules -> !rules.skills().isEmpty())),
    PICKUPS(
            "pickups",
            problem -> problem.fleet() != null
                    && anyStop(
                            problem,
                            rules -> rules.pair().isEmpty() && !rules.pickup().isEmpty())),
    PAIRS(
            "pairs of a pickup and a delivery",
            problem -> anyStop(problem, rules -> !rules.pair().isEmpty())),
    SEVERAL_WINDOWS(
            "several time windows at a stop",
            problem -> anyStop(problem, rules -> !rules.windows().isEmpty())),
    RELEASE_TIMES("release times", problem -> anyStop(problem, rules -> rules.release() > problem.departure())),
    SETUP_TIMES("setup times", problem -> anyStop(problem, rules -> rules.setup() > 0)),
    PRIORITIES("priorities", problem -> problem.listsVehicles() && anyStop(problem, rules -> rules.priority() > 0)),
    OPTIONAL_STOPS("stops that may be left out at a price", problem -> anyStop(problem, StopRules::isOptional)),
    ALLOWED_LATENESS(
            "allowed lateness",
            problem -> problem.fleet() != null && problem.fleet().allowedLateness() > 0);

    private final String words;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final Predicate<Problem> use;

    Rule(String words, Predicate<Problem> use) {
        this.words = words;
        this.use = use;
    }

    public static Set<Rule> usedBy(Problem problem) {
        Set<Rule> used = EnumSet.noneOf(Rule.class);
        Arrays.stream(values()).filter(rule -> rule.use.test(problem)).forEach(used::add);
        return used;
    }

    /** Its name within a sentence. */
    public String words() {
        return words;
    }

    private static boolean anyStop(Problem problem, Predicate<StopRules> test) {
        return problem.stops().stream().skip(1).map(Stop::rules).anyMatch(test);
    }

    private static boolean anyVehicle(Problem problem, Predicate<Vehicle> test) {
        Fleet fleet = problem.fleet();
        return fleet != null && fleet.listed().stream().anyMatch(test);
    }
}
