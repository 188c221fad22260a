package tourlens.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import tourlens.model.Fleet;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.StopRules;
import tourlens.model.Trip;
import tourlens.model.Unit;
import tourlens.model.Vehicle;
import tourlens.model.Visit;
import tourlens.model.Words;

/**
 * A rule that one vehicle's route breaks.
 *
 * @param stop where it is broken; for a limit on the whole day, where the limit is passed
 * @param excess by how much, in the rule's own unit; 0 where it has no amount
 * @param dimension of the load, for {@link Kind#CAPACITY}
 */
public record Violation(Kind kind, int stop, double excess, int dimension) {
    public enum Kind {
        SKILL,
        CAPACITY,
        /** Service starts after a customer's window, by more than any allowed lateness. */
        WINDOW,
        /** The vehicle is back after its shift's end, or reaches a depot that has closed. */
        SHIFT,
        DURATION,
        DRIVING,
        DISTANCE,
        STOPS,
        BREAK,
        /** More is on board during a break than it allows. */
        BREAK_LOAD,
        RELOAD,
        /** One end of a pair lacks the other, or the delivery comes first. */
        PAIR
    }

    private Violation(Kind kind, int stop, double excess) {
        this(kind, stop, excess, 0);
    }

    /** None for a route that keeps every rule. */
    public static List<Violation> of(Problem problem, Trip trip) {
        List<Violation> found = new ArrayList<>();
        if (trip.isUsed()) {
            checkStops(problem, trip, found);
            checkLoads(trip, found);
            checkTimes(problem, trip, found);
            checkLimits(problem, trip, found);
        }
        return found;
    }

    private static void checkStops(Problem problem, Trip trip, List<Violation> found) {
        Vehicle vehicle = trip.vehicle();
        Map<String, Integer> pickedUp = new HashMap<>();
        int reloads = 0;
        for (Visit visit : trip.visits().subList(0, trip.visits().size() - 1)) {
            int stop = visit.stop();
            StopRules rules = problem.stop(stop).rules();
            if (problem.isDepot(stop)) {
                if (++reloads > vehicle.reloads().most()
                        || !vehicle.reloads().depots().contains(stop)) {
                    found.add(new Violation(Kind.RELOAD, stop, 0));
                }
            } else if (!problem.mayServe(vehicle, stop)) {
                found.add(new Violation(Kind.SKILL, stop, 0));
            }
            if (rules.kind() == StopRules.Kind.PAIR_PICKUP) {
                pickedUp.put(rules.pair(), stop);
            } else if (rules.kind() == StopRules.Kind.PAIR_DELIVERY && pickedUp.remove(rules.pair()) == null) {
                found.add(new Violation(Kind.PAIR, stop, 0));
            }
        }
        pickedUp.values().stream().sorted().forEach(stop -> found.add(new Violation(Kind.PAIR, stop, 0)));
    }

    private static void checkLoads(Trip trip, List<Violation> found) {
        for (int dimension = 0; dimension < trip.vehicle().capacity().size(); dimension++) {
            int heaviest = 0;
            for (int leg = 1; leg < trip.visits().size(); leg++) {
                heaviest = trip.loadBefore(leg).get(dimension)
                                > trip.loadBefore(heaviest).get(dimension)
                        ? leg
                        : heaviest;
            }
            double excess =
                    trip.loadBefore(heaviest).get(dimension) - trip.vehicle().capacity(dimension);
            if (excess > Schedule.TOLERANCE) {
                found.add(
                        new Violation(Kind.CAPACITY, trip.visits().get(heaviest).from(), excess, dimension));
            }
        }
    }

    private static void checkTimes(Problem problem, Trip trip, List<Violation> found) {
        Fleet fleet = problem.fleet();
        double allowed = fleet == null ? 0 : fleet.allowedLateness();
        for (int leg = 0; leg < trip.visits().size(); leg++) {
            Visit visit = trip.visits().get(leg);
            if (leg == trip.visits().size() - 1 || problem.isDepot(visit.stop())) {
                if (visit.late() > 0) {
                    found.add(new Violation(Kind.SHIFT, visit.stop(), visit.late()));
                }
            } else if (visit.late() > allowed + Schedule.TOLERANCE) {
                found.add(new Violation(Kind.WINDOW, visit.stop(), visit.late()));
            }
        }
        for (Trip.TakenBreak taken : trip.breaks()) {
            int after = trip.visits().get(taken.visit()).from();
            if (taken.late() > 0) {
                found.add(new Violation(Kind.BREAK, after, taken.late()));
            }
            if (!taken.rule().allows(trip.loadBefore(taken.visit()))) {
                found.add(new Violation(Kind.BREAK_LOAD, after, 0));
            }
        }
    }

    private static void checkLimits(Problem problem, Trip trip, List<Violation> found) {
        Vehicle.Limits limits = trip.vehicle().limits();
        List<Visit> visits = trip.visits();
        checkSum(
                Kind.DURATION,
                limits.duration(),
                visits,
                leg -> visits.get(leg).leave() - visits.get(leg).depart(),
                found);
        checkSum(Kind.DRIVING, limits.driving(), visits, leg -> visits.get(leg).drive(), found);
        checkSum(
                Kind.DISTANCE,
                limits.distance(),
                visits,
                leg -> trip.legs().get(leg).distance(),
                found);
        checkSum(
                Kind.STOPS,
                limits.stops(),
                visits.subList(0, visits.size() - 1),
                leg -> problem.isDepot(visits.get(leg).stop()) ? 0 : 1,
                found);
    }

    private static void checkSum(
            Kind kind, double limit, List<Visit> visits, IntToDoubleFunction partOfLeg, List<Violation> found) {
        double sum = 0;
        int passedAt = -1;
        for (int leg = 0; leg < visits.size(); leg++) {
            sum += partOfLeg.applyAsDouble(leg);
            passedAt = passedAt < 0 && sum > limit + Schedule.TOLERANCE
                    ? visits.get(leg).stop()
                    : passedAt;
        }
        if (passedAt >= 0) {
            found.add(new Violation(kind, passedAt, sum - limit));
        }
    }

    /** What is wrong, to follow the vehicle's name: "is 12 min late at SO-1044". */
    public String words(Problem problem, Vehicle vehicle) {
        Unit unit = problem.unit();
        String at = problem.stop(stop).id();
        Vehicle.Limits limits = vehicle.limits();
        return switch (kind) {
            case SKILL ->
                "lacks the skill that " + at + " needs: "
                        + problem.stop(stop).rules().skills().stream()
                                .filter(skill -> !vehicle.skills().contains(skill))
                                .collect(Collectors.joining(", "));
            case CAPACITY ->
                "is " + amount(problem, excess, dimension) + " over its capacity of "
                        + amount(problem, vehicle.capacity(dimension), dimension) + " on leaving " + at;
            case WINDOW -> "is " + unit.duration(excess) + " late at " + at;
            case SHIFT ->
                "reaches " + at + " " + unit.duration(excess) + " after "
                        + (problem.isDepot(stop)
                                        && problem.stop(stop).window().end()
                                                < vehicle.shift().end()
                                ? "it closes"
                                : "the shift ends");
            case DURATION ->
                "works " + unit.duration(excess) + " over its limit of " + unit.duration(limits.duration()) + ", from "
                        + at + " on";
            case DRIVING ->
                "drives " + unit.duration(excess) + " over its limit of " + unit.duration(limits.driving()) + ", from "
                        + at + " on";
            case DISTANCE ->
                "drives " + unit.distance(excess) + " over its limit of " + unit.distance(limits.distance()) + ", from "
                        + at + " on";
            case STOPS ->
                "has " + Unit.number(excess) + " more than its limit of " + Words.count(limits.stops(), "stop")
                        + ", from " + at + " on";
            case BREAK -> "starts its break " + unit.duration(excess) + " late, after " + at;
            case BREAK_LOAD -> "carries too much for its break, after " + at;
            case RELOAD ->
                vehicle.reloads().areAllowed() && vehicle.reloads().depots().contains(stop)
                        ? "reloads at " + at + " more often than it may"
                        : "may not reload at " + at;
            case PAIR ->
                problem.stop(stop).rules().kind() == StopRules.Kind.PAIR_PICKUP
                        ? "picks up at " + at + " and does not deliver it afterwards"
                        : "delivers to " + at + " what it has not picked up";
        };
    }

    /** Such as "40 kg". */
    public static String amount(Problem problem, double amount, int dimension) {
        String name =
                dimension < problem.dimensions().size() ? problem.dimensions().get(dimension) : "";
        return (Unit.number(amount) + " " + name).strip();
    }
}
