package tourlens.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import tourlens.driver.planned.NameDirection;
import tourlens.method.Run;
import tourlens.model.DataSet;
import tourlens.model.Problem;

class NameDirectionTest {
    @Test
    void theTraversalsOfOneSerpentineOrderHaveOneDirection() {
        assertThat(List.of(
                        new NameDirection(NameDirection.Kind.LETTERS, 'A', 7, true),
                        new NameDirection(NameDirection.Kind.LETTERS, 'A', 8, false),
                        new NameDirection(NameDirection.Kind.LETTERS, 'B', 8, true),
                        new NameDirection(NameDirection.Kind.NUMBERS, 'A', 8, true),
                        new NameDirection(NameDirection.Kind.NUMBERS, 'E', 7, true),
                        new NameDirection(NameDirection.Kind.NUMBERS, 'G', 7, false)))
                .allMatch(NameDirection::forwards);
    }

    @Test
    void aStationWhoseAreasAllRunOneWayIsLearnedToo() {
        IntFunction<List<String>> rising = seed -> DrivenRoutes.serpentine(seed % 2 == 0 ? 'A' : 'B', 2 * seed + 2);
        DataSet history = DrivenRoutes.history(12, seed -> DrivenRoutes.through(rising.apply(seed), "here", seed));
        Run run = Run.standard()
                .withModel(new DriverLearner()
                        .learn(history, Run.standard(), trial -> {})
                        .model());
        for (int seed : new int[] {40, 41}) {
            Problem unseen = DrivenRoutes.through(DrivenRoutes.reversed(rising.apply(seed)), "here", seed);
            assertThat(DrivenRoutes.predictedZones(unseen, run)).isEqualTo(rising.apply(seed));
        }
    }
}
