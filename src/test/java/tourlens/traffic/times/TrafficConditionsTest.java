package tourlens.traffic.times;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tourlens.Problems;
import tourlens.method.Parameter;
import tourlens.method.Settings;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Provenance;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelCurve;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;
import tourlens.traffic.Days;

class TrafficConditionsTest {
    private static final double HOUR = Days.HOUR;

    private static Problem congested(Problem problem, double congestion) {
        return TrafficConditions.apply(problem, false, Settings.DEFAULTS.with("congestion", "" + congestion));
    }

    @Test
    void leavesAProblemAloneWhenNothingChanges() {
        Problem fixed = Days.fixed(1, 6);
        Problem curved = Days.curved(1, 6);
        Problem modelled = congested(fixed, 2);
        Problem plain = Problems.onPlane(1, 6, 0);
        Settings other = Settings.DEFAULTS.with("effort", "nonsense");

        assertThat(TrafficConditions.apply(fixed, false, other)).isSameAs(fixed);
        assertThat(TrafficConditions.apply(curved, true, other)).isSameAs(curved);
        assertThat(TrafficConditions.apply(modelled, true, other)).isSameAs(modelled);
        assertThat(TrafficConditions.apply(plain, true, other)).isSameAs(plain);
        assertThat(TrafficConditions.parameters(plain, true)).isEmpty();
    }

    @Test
    void showsTheSlidersOnlyWhereTrafficMatters() {
        assertThat(TrafficConditions.parameters(Days.fixed(1, 4), false))
                .allMatch(Parameter::advanced)
                .extracting(Parameter::name)
                .containsExactly("departure", "congestion");
        assertThat(TrafficConditions.parameters(Days.fixed(1, 4), true)).noneMatch(Parameter::advanced);
        assertThat(TrafficConditions.parameters(Days.curved(1, 4), false)).noneMatch(Parameter::advanced);
    }

    @Test
    void givesATrafficMethodModelledRushHoursAndTheChosenDeparture() {
        Problem fixed = Days.fixed(2, 8);
        Problem day = TrafficConditions.apply(fixed, true, Settings.DEFAULTS.with("departure", "16:30"));
        double free = fixed.matrix().between(1, 2);

        assertThat(day.departure()).isEqualTo(16.5 * HOUR);
        assertThat(day.travel().origin()).isEqualTo(TravelTimes.Origin.MODELLED);
        assertThat(day.travel().between(1, 2, 2 * HOUR)).isCloseTo(free, within(1e-9));
        assertThat(day.travel().between(1, 2, 8 * HOUR)).isGreaterThan(1.2 * free);
        assertThat(day.travel().between(1, 2, 32 * HOUR)).isEqualTo(day.travel().between(1, 2, 8 * HOUR));
    }

    @Test
    void delaysTheCentreMoreThanTheEdge() {
        List<Stop> stops = IntStream.range(0, 9)
                .mapToObj(stop -> Stop.at("s" + stop, new Position(stop, 0)))
                .toList();
        TravelMatrix minute = TravelMatrix.of(9, TravelTimes.Origin.GIVEN, (from, to) -> 60);
        TravelTimes travel = congested(Problem.of("line", stops, minute, Surface.PLANE, Unit.SECONDS), 1)
                .travel();

        assertThat(travel.between(4, 5, 8 * HOUR)).isGreaterThan(travel.between(7, 8, 8 * HOUR) + 20);
    }

    @Test
    void placesAStationsRushHoursBySolarTime() {
        List<Position> places = List.of(Position.ofLatLng(30, -90), Position.ofLatLng(30.01, -90));
        List<Stop> stops = List.of(Stop.at("a", places.get(0)), Stop.at("b", places.get(1)));
        Problem local = Problem.of("r", stops, TravelMatrix.estimated(places), Surface.EARTH, Unit.SECONDS);
        Problem utc = local.withProvenance(new Provenance("DXX1", "", ""));

        assertThat(congested(utc, 1).travel().between(0, 1, 14 * HOUR))
                .isEqualTo(congested(local, 1).travel().between(0, 1, 8 * HOUR));
    }

    @Test
    void scalesOnlyTheDelayOfGivenCurves() {
        TravelCurve curve = new TravelCurve(new double[] {0, 1000, 5000}, new double[] {100, 300, 200});

        assertThat(curve.withDelayTimes(2).at(1000)).isEqualTo(500);
        assertThat(curve.withDelayTimes(2).at(0)).isEqualTo(100);
        assertThat(curve.withDelayTimes(0).at(3000)).isEqualTo(100);
        assertThat(curve.at(2000)).isEqualTo(275);
    }

    @Test
    void aLaterDepartureNeverArrivesEarlier() {
        Problem fixed = Days.fixed(3, 5);
        Problem longHaul = fixed.withTravel(TravelMatrix.of(5, TravelTimes.Origin.GIVEN, (from, to) -> 5e4 * to));
        for (Problem day : List.of(fixed, longHaul, Days.curved(3, 5))) {
            TravelTimes travel = congested(day, 3).travel();
            for (int to = 1; to < 5; to++) {
                int stop = to;
                assertThat(DoubleStream.iterate(-HOUR, clock -> clock < 26 * HOUR, clock -> clock + 97)
                                .map(clock -> 97 + travel.between(0, stop, clock + 97) - travel.between(0, stop, clock))
                                .min()
                                .orElseThrow())
                        .isGreaterThan(-1e-6);
            }
        }
    }
}
