package tourlens.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import tourlens.PublicData;
import tourlens.driver.logit.Feature;
import tourlens.driver.planned.StationHistory;
import tourlens.io.Inputs;
import tourlens.method.Run;
import tourlens.model.DataSet;

class BuiltInModelTest {
    @Test
    void theBuiltInModelIsLearnedFromAustin() {
        DataSet austin = Inputs.open(PublicData.path("amazon/austin"));
        DriverModel learned = (DriverModel)
                new DriverLearner().learn(austin, Run.standard(), trial -> {}).model();
        assertThat(BuiltInModel.MODEL.routes()).isEqualTo(learned.routes());
        assertThat(BuiltInModel.MODEL.plannedOrderCoefficients(Feature.AS_LEARNED))
                .as("learned %s", learned.reading())
                .containsExactly(learned.plannedOrderCoefficients(Feature.AS_LEARNED), within(0.005));
        assertThat(BuiltInModel.MODEL.stepCoefficients(Feature.AS_LEARNED))
                .as("learned %s", learned.step())
                .containsExactly(learned.stepCoefficients(Feature.AS_LEARNED), within(0.005));
        StationHistory directions = BuiltInModel.MODEL.stations().get(BuiltInModel.STATION);
        assertThat(directions.forwards())
                .isEqualTo(widest(learned.stations().get("DAU1").forwards()));
        assertThat(directions.backwards())
                .isEqualTo(widest(learned.stations().get("DAU1").backwards()));
    }

    private static Map<String, Integer> widest(Map<String, Integer> counts) {
        Map<String, Integer> widest = new TreeMap<>(counts);
        widest.keySet().removeIf(setting -> setting.contains(" in "));
        return widest;
    }
}
