package tourlens.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.measure.Violation;
import tourlens.model.Break;
import tourlens.model.Fleet;
import tourlens.model.Load;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Rule;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.model.StopRules;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;
import tourlens.model.Vehicle;

/** Small seeded days, each with a random mix of all the rules. Times keep the triangle inequality. */
public final class RandomDays {
    private final Random random;
    private final Set<Rule> rules = EnumSet.noneOf(Rule.class);
    private final int depots;

    private RandomDays(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        Arrays.stream(Rule.values()).filter(rule -> random.nextInt(5) < 2).forEach(rules::add);
        depots = rules.contains(Rule.DEPOTS) ? 2 : 1;
    }

    public static Problem of(long seed, int customers, int vehicles) {
        return new RandomDays(seed).day(seed, customers, vehicles);
    }

    private boolean sometimes(Rule rule) {
        return rules.contains(rule) && random.nextBoolean();
    }

    private Problem day(long seed, int customers, int vehicles) {
        List<Stop> stops = new ArrayList<>();
        for (int depot = 0; depot < depots; depot++) {
            stops.add(Stop.at("depot" + depot, place())
                    .withRules(StopRules.NONE.asDepot())
                    .withService(random.nextInt(3) * 5)
                    .withWindow(new TimeWindow(random.nextInt(30), 900)));
        }
        while (stops.size() < depots + customers) {
            Stop stop = customer("s" + stops.size());
            if (stops.size() + 1 < depots + customers && sometimes(Rule.PAIRS)) {
                Load load = load();
                Stop other = customer("s" + (stops.size() + 1));
                stops.add(stop.withRules(stop.rules()
                                .as(StopRules.Kind.PAIR_PICKUP, stop.id())
                                .withPickup(load))
                        .withDelivery(Load.NONE));
                stops.add(other.withRules(other.rules()
                                .as(StopRules.Kind.PAIR_DELIVERY, stop.id())
                                .withPickup(Load.NONE)
                                .withPenalty(stop.rules().penalty()))
                        .withDelivery(load));
            } else {
                stops.add(stop);
            }
        }
        Fleet fleet = Fleet.of(IntStream.range(0, vehicles)
                .mapToObj(vehicle -> vehicle(stops, "v" + vehicle))
                .toList());
        return Problem.of("day-" + seed, stops, matrix(stops, 1, 0.3), Surface.PLANE, Unit.PLAIN)
                .withDistances(random.nextBoolean() ? matrix(stops, 2, 0) : null)
                .withFleet(fleet.withAllowedLateness(rules.contains(Rule.ALLOWED_LATENESS) ? 25 : 0));
    }

    /** Uphill takes longer, so the times are asymmetric. */
    private static TravelMatrix matrix(List<Stop> stops, double scale, double uphill) {
        return TravelMatrix.of(stops.size(), TravelTimes.Origin.GIVEN, (from, to) -> {
            Position here = stops.get(from).position();
            Position there = stops.get(to).position();
            return scale * here.distanceTo(there) + uphill * Math.max(0, there.y() - here.y());
        });
    }

    /** On a coarse grid, so that some stops share a place. */
    private Position place() {
        return new Position(15 * random.nextInt(5), 15 * random.nextInt(5));
    }

    private Load load() {
        return rules.contains(Rule.LOAD_DIMENSIONS)
                ? Load.of(random.nextInt(10), random.nextInt(4))
                : Load.of(1 + random.nextInt(9));
    }

    private TimeWindow window(int width) {
        int start = random.nextInt(450);
        return new TimeWindow(start, start + 10 + random.nextInt(width));
    }

    private Stop customer(String id) {
        StopRules asked = StopRules.NONE
                .withPickup(sometimes(Rule.PICKUPS) ? load() : Load.NONE)
                .withSkills(sometimes(Rule.SKILLS) ? Set.of(random.nextBoolean() ? "lift" : "fridge") : Set.of())
                .withRelease(sometimes(Rule.RELEASE_TIMES) ? random.nextInt(250) : Double.NEGATIVE_INFINITY)
                .withSetup(sometimes(Rule.SETUP_TIMES) ? 8 : 0)
                .withPriority(sometimes(Rule.PRIORITIES) ? random.nextInt(3) : 0)
                .withPenalty(sometimes(Rule.OPTIONAL_STOPS) ? 10 + random.nextInt(150) : Double.POSITIVE_INFINITY);
        List<TimeWindow> windows = sometimes(Rule.SEVERAL_WINDOWS)
                ? List.of(window(60), window(60), window(60))
                : random.nextBoolean() ? List.of(window(250)) : List.of();
        return Stop.at(id, place())
                .withRules(asked)
                .withService(random.nextInt(20))
                .withDelivery(load())
                .withWindows(windows);
    }

    private Vehicle vehicle(List<Stop> stops, String name) {
        int start = random.nextInt(depots);
        Vehicle.Limits limits = Vehicle.Limits.NONE;
        limits = sometimes(Rule.LIMITS) ? limits.withDuration(150 + random.nextInt(300)) : limits;
        limits = sometimes(Rule.LIMITS) ? limits.withDriving(120 + random.nextInt(200)) : limits;
        limits = sometimes(Rule.LIMITS) ? limits.withDistance(200 + random.nextInt(300)) : limits;
        limits = sometimes(Rule.LIMITS) ? limits.withStops(2 + random.nextInt(4)) : limits;
        List<Break> breaks = new ArrayList<>();
        for (int earliest = 120;
                earliest < 400 && rules.contains(Rule.BREAKS) && random.nextInt(4) > 0;
                earliest += 160) {
            List<TimeWindow> windows = random.nextBoolean()
                    ? List.of(new TimeWindow(earliest, earliest + 60))
                    : List.of(new TimeWindow(earliest, earliest + 10), new TimeWindow(earliest + 70, earliest + 90));
            breaks.add(new Break(
                    "break", 25, windows, random.nextBoolean(), random.nextInt(4) == 0 ? Load.of(8) : Load.NONE));
        }
        return Vehicle.named(name)
                .withStart(sometimes(Rule.OTHER_ENDS) && random.nextBoolean() ? Vehicle.OPEN : start)
                .withEnd(sometimes(Rule.OTHER_ENDS) ? random.nextInt(depots + 1) - 1 : start)
                .withCapacity(
                        rules.contains(Rule.LOAD_DIMENSIONS)
                                ? Load.of(8 + random.nextInt(20), 3 + random.nextInt(6))
                                : Load.of(8 + random.nextInt(20)))
                .withShift(new TimeWindow(random.nextInt(60), 500 + random.nextInt(300)))
                .withLimits(limits)
                .withSkills(
                        random.nextBoolean()
                                ? Set.of("lift")
                                : random.nextBoolean() ? Set.of("lift", "fridge") : Set.of())
                .withBreaks(breaks)
                .withReloads(
                        sometimes(Rule.RELOADS)
                                ? new Vehicle.Reloads(List.of(random.nextInt(depots)), 1 + random.nextInt(2))
                                : Vehicle.Reloads.NONE)
                .withCosts(new Vehicle.Costs(
                        random.nextInt(60),
                        random.nextInt(3) * 0.25,
                        random.nextInt(2) * 0.5,
                        0.25 + random.nextInt(2),
                        random.nextInt(2) * 0.1))
                .withProfile(random.nextInt(6) == 0 ? new Vehicle.Profile("slow", matrix(stops, 1.4, 0), null) : null);
    }

    /** Calls back with every route through exactly these customers, with every choice of reloads. */
    public static void everyRoute(Vehicle vehicle, List<Integer> customers, Consumer<Route> each) {
        extend(vehicle, new ArrayList<>(), customers, each);
    }

    private static void extend(Vehicle vehicle, List<Integer> route, List<Integer> left, Consumer<Route> each) {
        if (left.isEmpty()) {
            each.accept(Route.of(route));
        }
        for (int next : left) {
            List<Integer> rest = left.stream().filter(other -> other != next).toList();
            extend(vehicle, Stream.concat(route.stream(), Stream.of(next)).toList(), rest, each);
            for (int depot :
                    route.isEmpty() ? List.<Integer>of() : vehicle.reloads().depots()) {
                extend(
                        vehicle,
                        Stream.concat(route.stream(), Stream.of(depot, next)).toList(),
                        rest,
                        each);
            }
        }
    }

    public static boolean keepsRules(Problem problem, int vehicle, Route route) {
        return Violation.of(problem, Schedule.trip(problem, vehicle, route)).isEmpty();
    }
}
