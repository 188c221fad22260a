package tourlens.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tourlens.fleet.RandomDays;
import tourlens.measure.Faults;

class TimetableTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    @Test
    void findsTheShortestDayOfTryingEveryMinuteForTheDepartureAndTheBreaks() {
        int feasible = 0;
        int withBreaks = 0;
        for (int seed = 0; seed < 250; seed++) {
            Problem day = RandomDays.of(seed, 3, 1);
            Vehicle vehicle = day.vehicle(0).withProfile(null).withLimits(Vehicle.Limits.NONE);
            Problem problem = day.withFleet(Fleet.of(List.of(vehicle)))
                    .withTravel(TravelMatrix.of(
                            day.size(),
                            TravelTimes.Origin.GIVEN,
                            (from, to) -> Math.ceil(day.matrix().between(from, to))));
            Route route = Route.of(problem.customers()
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            stop -> Math.min(250, problem.stop(stop).window().end())))
                    .toList());
            Itinerary itinerary = new Itinerary(problem, vehicle, route);
            double shortest = NEVER;
            for (double departure = itinerary.earliestDeparture();
                    departure < vehicle.shift().end();
                    departure++) {
                shortest = Math.min(shortest, earliestEnd(itinerary, departure) - departure);
            }

            Trip trip = Schedule.trip(problem, 0, route);

            boolean inTime = trip.visits().stream().allMatch(visit -> visit.late() == 0)
                    && trip.breaks().stream()
                            .allMatch(
                                    taken -> taken.late() == 0 && taken.rule().allows(trip.loadBefore(taken.visit())));
            assertThat(inTime ? trip.duration() : NEVER).as("seed %d", seed).isEqualTo(shortest);
            feasible += inTime ? 1 : 0;
            withBreaks += inTime && !trip.breaks().isEmpty() ? 1 : 0;
        }
        assertThat(feasible).isBetween(100, 240);
        assertThat(withBreaks).isGreaterThan(15);
    }

    /** Minute by minute, with the earliest clock for each number of breaks taken. */
    private static double earliestEnd(Itinerary itinerary, double departure) {
        List<Break> breaks = itinerary.breaks();
        double[] clock = new double[breaks.size() + 1];
        Arrays.fill(clock, NEVER);
        clock[0] = departure;
        for (int taken = 0;
                taken < breaks.size()
                        && !breaks.get(taken).always()
                        && departure >= breaks.get(taken).latestStart();
                taken++) {
            clock[taken + 1] = departure;
        }
        for (int leg = 0; leg < itinerary.legs; leg++) {
            for (double left = itinerary.drive(leg, 0); left >= 0; left--) {
                for (int taken = 0; taken < clock.length; taken++) {
                    if (taken < breaks.size() && breaks.get(taken).allows(itinerary.onBoard(leg))) {
                        clock[taken + 1] = Math.min(
                                clock[taken + 1],
                                start(clock[taken], breaks.get(taken).windows())
                                        + breaks.get(taken).duration());
                    }
                    clock[taken] += Math.min(1, left);
                }
            }
            for (int taken = 0; taken < clock.length; taken++) {
                clock[taken] = start(clock[taken], itinerary.windows(leg)) + itinerary.service(leg);
            }
        }
        return IntStream.range(0, clock.length)
                .filter(taken -> breaks.stream()
                        .skip(taken)
                        .allMatch(rule -> !rule.always() && clock[taken] <= rule.latestStart()))
                .mapToDouble(taken -> clock[taken])
                .min()
                .orElse(NEVER);
    }

    private static double start(double clock, List<TimeWindow> windows) {
        for (TimeWindow window : windows) {
            if (clock <= window.end()) {
                return Math.max(clock, window.start());
            }
        }
        return NEVER;
    }

    /** Every leg takes 100 and is 2,000 long. */
    private static Problem day(Vehicle vehicle, Stop... customers) {
        List<Stop> stops = Stream.concat(Stream.of(Stop.at("yard", null).withService(30)), Stream.of(customers))
                .toList();
        return Problem.of(
                        "day",
                        stops,
                        TravelMatrix.of(stops.size(), TravelTimes.Origin.GIVEN, (from, to) -> 100),
                        Surface.NONE,
                        Unit.SECONDS)
                .withDistances(TravelMatrix.of(stops.size(), TravelTimes.Origin.GIVEN, (from, to) -> 2000))
                .withFleet(Fleet.of(List.of(vehicle)));
    }

    @Test
    void leavesAsLateAsHelpsAndBreaksPartOfTheWayAlongALeg() {
        Vehicle van = Vehicle.named("van")
                .withBreaks(List.of(Break.within(new TimeWindow(1040, 1060), 200)))
                .withCosts(new Vehicle.Costs(40, 36, 0.5));
        Problem problem = day(
                van,
                Stop.at("a", null).withWindow(new TimeWindow(1000, 1000)),
                Stop.at("b", null).withWindow(new TimeWindow(1200, 1300)));

        Trip trip = Schedule.trip(problem, 0, Route.of(1, 2));

        assertThat(trip.departure()).isEqualTo(900);
        assertThat(trip.breaks())
                .containsExactly(new Trip.TakenBreak(van.breaks().get(0), 1, 40, 0, 1040, 0));
        assertThat(trip.end()).isEqualTo(1400);
        assertThat(trip.travel()).isEqualTo(300);
        assertThat(trip.cost()).isCloseTo(40 + 5 + 3, within(1e-9));
    }

    @Test
    void aReloadWaitsForTheReleaseAndKeepsAPairsLoadOnBoard() {
        Vehicle van = Vehicle.named("van").withReloads(Vehicle.Reloads.at(0)).withEnd(Vehicle.OPEN);
        Problem problem = day(
                van,
                Stop.at("from", null)
                        .withWindow(new TimeWindow(0, 130))
                        .withRules(StopRules.NONE
                                .as(StopRules.Kind.PAIR_PICKUP, "p")
                                .withPickup(Load.of(3))),
                Stop.at("later", null).withDemand(5).withRules(StopRules.NONE.withRelease(500)),
                Stop.at("to", null).withDemand(3).withRules(StopRules.NONE.as(StopRules.Kind.PAIR_DELIVERY, "p")));

        Trip trip = Schedule.trip(problem, 0, Route.of(1, 0, 2, 3));

        assertThat(trip.departure()).isEqualTo(30);
        assertThat(trip.visits()).extracting(Visit::leave).containsExactly(130.0, 500.0, 600.0, 700.0, 700.0);
        assertThat(trip.legs()).extracting(leg -> leg.load().get(0)).containsExactly(0.0, 3.0, 8.0, 3.0, 0.0);
        assertThat(trip.distance()).isEqualTo(8000);
    }

    @Test
    void eachBrokenRuleIsNamedWithItsVehicleAndStop() {
        Vehicle van = Vehicle.named("small-1")
                .withCapacity(Load.of(10, 1))
                .withShift(new TimeWindow(0, 400))
                .withLimits(new Vehicle.Limits(250, 1000, 5000, 1));
        Problem problem = day(
                        van,
                        Stop.at("a", null)
                                .withRules(StopRules.NONE.withSkills(Set.of("lift")))
                                .withDelivery(Load.of(4, 3)),
                        Stop.at("b", null)
                                .withWindow(new TimeWindow(0, 300))
                                .withRules(StopRules.NONE.as(StopRules.Kind.PAIR_DELIVERY, "p")))
                .withDimensions(List.of("kg", "m3"));

        assertThat(Faults.of(problem, Plan.tour(1, 0, 2), true))
                .containsExactly(
                        "Vehicle small-1 lacks the skill that a needs: lift.",
                        "Vehicle small-1 may not reload at yard.",
                        "Vehicle small-1 delivers to b what it has not picked up.",
                        "Vehicle small-1 is 2 m3 over its capacity of 1 m3 on leaving yard.",
                        "Vehicle small-1 is 1 min late at b.",
                        "Vehicle small-1 reaches yard 1 min after the shift ends.",
                        "Vehicle small-1 works 3 min over its limit of 4 min 10 s, from b on.",
                        "Vehicle small-1 drives 3.0 km over its limit of 5.0 km, from b on.",
                        "Vehicle small-1 has 1 more than its limit of 1 stop, from b on.");
    }
}
