package tourlens.ui.plan;

import java.util.ArrayList;
import java.util.List;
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

/** A small day with every rule that the views draw: two depots, a reload, a break, an open end and a stop left out. */
public final class RealFleet {
    public static final int SECOND_DEPOT = 7;
    public static final int TOO_HEAVY = 6;
    public static final Plan PLAN = new Plan(List.of(Route.of(1, 2, 0, 3), Route.of(), Route.of(4, 5)));

    private RealFleet() {}

    public static Result result() {
        double[][] places = {{0, 0}, {1, 2}, {-1, 3}, {-2, -1}, {6, 2}, {7, -1}, {3, -2}, {5, 0}};
        List<Stop> stops = new ArrayList<>();
        for (int stop = 0; stop < places.length; stop++) {
            Stop plain = Stop.at("S" + stop, Position.ofLatLng(50 + places[stop][1] / 100, 11 + places[stop][0] / 64));
            stops.add(
                    stop == 0 || stop == SECOND_DEPOT
                            ? plain.withRules(StopRules.NONE.asDepot())
                            : plain.withService(1200).withDemand(stop == TOO_HEAVY ? 900 : 40));
        }
        Vehicle van = Vehicle.named("Anna")
                .withCapacity(Load.of(100))
                .withShift(new TimeWindow(8 * 3600, 12 * 3600))
                .withCosts(new Vehicle.Costs(40, 24, 0.3));
        Fleet fleet = Fleet.of(List.of(
                van.withReloads(Vehicle.Reloads.at(0))
                        .withBreaks(List.of(new Break(
                                "lunch", 1800, List.of(new TimeWindow(10.25 * 3600, 10.5 * 3600)), true, Load.NONE))),
                van.withName("Spare"),
                van.withName("Ben").withStart(SECOND_DEPOT).withEnd(Vehicle.OPEN)));
        TravelMatrix times = TravelMatrix.of(
                stops.size(),
                TravelTimes.Origin.GIVEN,
                (from, to) -> 300 * Math.hypot(places[from][0] - places[to][0], places[from][1] - places[to][1]));
        Problem problem = Problem.of("day", stops, times, Surface.EARTH, Unit.SECONDS)
                .withFleet(fleet)
                .withDimensions(List.of("kg"));
        return Result.judging(problem, "given", Solution.of(PLAN), true, 0);
    }

    public static PlanSnapshot snapshot() {
        return PlanSnapshot.of(result(), null);
    }
}
