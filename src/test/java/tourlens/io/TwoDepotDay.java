package tourlens.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tourlens.method.Result;
import tourlens.method.Solution;
import tourlens.model.Break;
import tourlens.model.Fleet;
import tourlens.model.Load;
import tourlens.model.Plan;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Stop;
import tourlens.model.StopRules;
import tourlens.model.Surface;
import tourlens.model.TimeWindow;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;
import tourlens.model.Vehicle;

/**
 * A small day with every kind of row. Each leg takes 30 minutes and 12 km, and each stop 10 minutes. The first vehicle
 * stays at home, the second reloads and takes a break, and the third carries a pair and does not return.
 */
public final class TwoDepotDay {
    public static final Plan PLAN = new Plan(List.of(Route.of(), Route.of(2, 3, 0, 4), Route.of(5, 6)));

    private static final double HOUR = 3600;

    private TwoDepotDay() {}

    public static Problem problem() {
        Load crate = Load.of(20, 1);
        List<Stop> stops = List.of(
                place("Yard", "", 0, 0, StopRules.NONE).withService(0),
                place("North", "", 2, 8, StopRules.NONE.asDepot()).withService(0),
                place("A", "Café <Rosa>", 4, 1, StopRules.NONE.withSkills(Set.of("fridge")))
                        .withDelivery(Load.of(60, 2))
                        .withWindows(List.of(hours(9, 9.25), hours(15, 16))),
                place(
                                "B",
                                "Mill",
                                6,
                                3,
                                StopRules.NONE.withPickup(Load.of(5, 1)).withPriority(2))
                        .withDelivery(Load.of(30, 1)),
                place("C", "School", -3, 4, StopRules.NONE.withRelease(9 * HOUR))
                        .withDelivery(Load.of(80, 3)),
                place(
                        "P",
                        "",
                        5,
                        7,
                        StopRules.NONE.as(StopRules.Kind.PAIR_PICKUP, "x").withPickup(crate)),
                place("Q", "", 8, 6, StopRules.NONE.as(StopRules.Kind.PAIR_DELIVERY, "x"))
                        .withDelivery(crate),
                place("H", "Quarry", -4, -2, StopRules.NONE.withPenalty(50)).withDelivery(Load.of(900, 1)));
        Vehicle van = Vehicle.named("spare")
                .withCapacity(Load.of(100, 4))
                .withShift(hours(7, 17))
                .withCosts(new Vehicle.Costs(40, 24, 0.5));
        Vehicle cool = van.withName("cool van")
                .withSkills(Set.of("fridge"))
                .withReloads(Vehicle.Reloads.at(0))
                .withLimits(Vehicle.Limits.NONE
                        .withDuration(8 * HOUR)
                        .withDistance(200_000)
                        .withStops(9))
                .withBreaks(List.of(Break.within(hours(9.5, 11), HOUR / 2)));
        Vehicle courier = van.withName("courier").withStart(1).withEnd(Vehicle.OPEN);
        return Problem.of("day", stops, everyLeg(HOUR / 2), Surface.EARTH, Unit.SECONDS)
                .withDistances(everyLeg(12_000))
                .withDimensions(List.of("kg", "m3"))
                .withFleet(Fleet.of(List.of(van, cool, courier)))
                .withDeparture(7 * HOUR);
    }

    public static Result result() {
        return Result.judging(problem(), "given", Solution.of(PLAN), true, 0);
    }

    public static String written(OutputFormat format) throws IOException {
        return written(format, result());
    }

    public static String written(OutputFormat format, Result result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(List.of(result), out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static Stop place(String id, String name, int east, int north, StopRules rules) {
        Position position = Position.ofLatLng((4800 + north) / 100.0, (1100 + east) / 100.0);
        return new Stop(id, name, position, null, 600, TimeWindow.ALWAYS, 0, Map.of(), rules);
    }

    private static TimeWindow hours(double from, double to) {
        return new TimeWindow(from * HOUR, to * HOUR);
    }

    private static TravelMatrix everyLeg(double value) {
        return TravelMatrix.of(8, TravelTimes.Origin.GIVEN, (from, to) -> value);
    }
}
