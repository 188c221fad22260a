package tourlens.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class FleetResultsTest {
    @Test
    void jsonNamesTheUsedVehiclesAndTheUnserved() throws IOException {
        // Two vehicles at 40, 4 h 50 min at 24, 84 km at 0.5, and a penalty of 50.
        assertThat(TwoDepotDay.written(OutputFormat.JSON))
                .contains(
                        "\"routes\":[[\"Yard\",\"A\",\"B\",\"Yard\",\"C\"],[\"North\",\"P\",\"Q\"]]",
                        "\"feasible\":true",
                        "\"vehicles\":[\"cool van\",\"courier\"],\"departures\":[30600.0,25200.0]",
                        "\"cost\":288.0,\"distance\":84000.0,\"working\":17400.0",
                        "\"unserved\":[{\"id\":\"H\",\"reason\":\"load\",");
    }

    @Test
    void theTextTellsEachVehiclesDay() throws IOException {
        assertThat(TwoDepotDay.written(OutputFormat.TEXT))
                .containsSubsequence(
                        "day: given, 6 stops",
                        "Travel 3 h 30 min, 84.0 km",
                        "paid time 4 h 50 min, 1 unserved, cost 288",
                        "Vehicle cool van: Yard → A → B → Yard → C",
                        "leaves 08:30, back 12:00, 60.0 km, load 90 of 100 kg and 3 of 4 m3, break 10:20, reload 10:20, cost 154",
                        "Vehicle courier: North → P → Q",
                        "Unserved H: it is too heavy");
    }
}
