package tourlens.ui.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tourlens.model.Trip;
import tourlens.ui.plan.RealFleet;

class VehicleStateTest {

    @Test
    void secondBySecondTheActivitiesAddUpToTheSchedule() {
        Trip trip = RealFleet.snapshot().trip(0);
        Map<VehicleState.Activity, Integer> seconds = new EnumMap<>(VehicleState.Activity.class);
        double progress = 0;
        for (double time = trip.departure() - 99.5; time < trip.end() + 100; time++) {
            VehicleState state = VehicleState.at(trip, time);
            seconds.merge(state.activity(), 1, Integer::sum);
            assertThat(state.visit() + state.share()).isBetween(progress, progress + 0.01);
            progress = state.visit() + state.share();
        }

        assertThat(progress).isEqualTo(trip.visits().size());
        assertThat(seconds.get(VehicleState.Activity.ON_BREAK)).isEqualTo(1800);
        assertThat(seconds.get(VehicleState.Activity.SERVING)).isEqualTo(3 * 1200);
        assertThat((double) seconds.get(VehicleState.Activity.DRIVING)).isCloseTo(trip.travel(), within(3.0));
    }
}
