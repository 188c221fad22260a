package tourlens.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.method.Run;
import tourlens.model.DataSet;

class BuiltInTest {
    @Test
    void theBuiltInModelIsWhatAustinTeaches() {
        DataSet austin = Inputs.open(PublicData.path("amazon/austin"));
        DriverModel learned = (DriverModel)
                new DriverLearner().learn(austin, Run.standard(), trial -> {}).model();
        assertThat(BuiltIn.MODEL.routes()).isEqualTo(learned.routes());
        assertThat(BuiltIn.MODEL.readingCoefficients(Feature.AS_LEARNED))
                .as("learned %s", learned.reading())
                .containsExactly(learned.readingCoefficients(Feature.AS_LEARNED), within(0.005));
        assertThat(BuiltIn.MODEL.stepCoefficients(Feature.AS_LEARNED))
                .as("learned %s", learned.step())
                .containsExactly(learned.stepCoefficients(Feature.AS_LEARNED), within(0.005));
        StationHistory habits = BuiltIn.MODEL.stations().get(BuiltIn.STATION);
        assertThat(habits.forwards())
                .isEqualTo(widest(learned.stations().get("DAU1").forwards()));
        assertThat(habits.backwards())
                .isEqualTo(widest(learned.stations().get("DAU1").backwards()));
    }

    private static Map<String, Integer> widest(Map<String, Integer> counts) {
        Map<String, Integer> widest = new TreeMap<>(counts);
        widest.keySet().removeIf(setting -> setting.contains(" in "));
        return widest;
    }
}
