package tourlens.ui.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tourlens.method.Phase;
import tourlens.method.Step;
import tourlens.model.Plan;

class StepLogTest {

    @Test
    void aLongSearchStaysBoundedAndKeepsTheEndOfEachPhase() {
        StepLog log = new StepLog(() -> {});
        List<Phase> phases = List.of(new Phase("first", "First"), new Phase("second", "Second"));
        IntStream.range(0, 20_000)
                .forEach(i -> log.add(() -> Step.of(phases.get(i < 1_002 ? 0 : 1), "step " + i, Plan.EMPTY)));

        assertThat(log.steps()).hasSizeBetween(StepLog.CAPACITY / 2, StepLog.CAPACITY);
        assertThat(log.steps())
                .extracting(Step::sentence)
                .contains("step 0", "step 1001")
                .endsWith("step 19999");
    }
}
