package tourlens.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tourlens.method.Settings;
import tourlens.model.Fleet;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;

class FleetConditionsTest {
    private static Problem withDemand(double demand, double trip) {
        List<Stop> stops = List.of(Stop.at("depot", null), Stop.at("shop", null).withDemand(demand));
        TravelMatrix times = TravelMatrix.of(2, TravelTimes.Origin.GIVEN, (from, to) -> trip);
        return Problem.of("pair", stops, times, Surface.NONE, Unit.PLAIN);
    }

    private static Problem set(Problem problem, String name, String value) {
        return FleetConditions.apply(problem, Settings.DEFAULTS.with(name, value));
    }

    @Test
    void aProblemWithoutDemandsHasNoFleetSettings() {
        assertThat(FleetConditions.parameters(withDemand(0, 1))).isEmpty();
    }

    @Test
    void onlyASettingTurnsDemandsIntoAFleetProblem() {
        Problem problem = withDemand(3, 1);
        assertThat(FleetConditions.apply(problem, Settings.DEFAULTS)).isEqualTo(problem);
        assertThat(set(problem, "capacity", "12,5").fleet()).isEqualTo(new Fleet(12.5, Fleet.UNLIMITED));
        assertThat(set(problem, "vehicles", "2").fleet()).isEqualTo(new Fleet(Double.POSITIVE_INFINITY, 2));
    }

    @Test
    void aSettingReplacesOneOfTheFilesValuesAndKeepsTheOther() {
        Problem problem = withDemand(3, 1).withFleet(new Fleet(200, 25));
        assertThat(FleetConditions.apply(problem, Settings.DEFAULTS)).isEqualTo(problem);
        assertThat(set(problem, "capacity", "50").fleet()).isEqualTo(new Fleet(50, 25));
        assertThat(set(problem, "vehicles", "0").fleet()).isEqualTo(new Fleet(200, Fleet.UNLIMITED));
    }

    @Test
    void arcsAreRoundedAsAsked() {
        assertThat(set(withDemand(1, 2.58), "rounding", "none").matrix().between(0, 1))
                .isEqualTo(2.58);
        assertThat(set(withDemand(1, 2.58), "rounding", "one-decimal").matrix().between(0, 1))
                .isEqualTo(2.5);
        assertThat(set(withDemand(1, 2.5), "rounding", "nearest").matrix().between(0, 1))
                .isEqualTo(3);
        assertThat(set(withDemand(1, 0.3 - 0.1), "rounding", "one-decimal")
                        .matrix()
                        .between(0, 1))
                .isEqualTo(0.2);
    }
}
