package tourlens.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import tourlens.method.Run;
import tourlens.model.DataSet;
import tourlens.model.Problem;

class HabitTest {
    @Test
    void theWaysOfOneSnakeAreOneHabit() {
        assertThat(List.of(
                        new Habit(Habit.Kind.LETTERS, 'A', 7, true),
                        new Habit(Habit.Kind.LETTERS, 'A', 8, false),
                        new Habit(Habit.Kind.LETTERS, 'B', 8, true),
                        new Habit(Habit.Kind.NUMBERS, 'A', 8, true),
                        new Habit(Habit.Kind.NUMBERS, 'E', 7, true),
                        new Habit(Habit.Kind.NUMBERS, 'G', 7, false)))
                .allMatch(Habit::forwards);
    }

    @Test
    void aStationWhoseAreasAllRunOneWayIsLearnedToo() {
        IntFunction<List<String>> rising = seed -> Shifts.snake(seed % 2 == 0 ? 'A' : 'B', 2 * seed + 2);
        DataSet history = Shifts.history(12, seed -> Shifts.through(rising.apply(seed), "here", seed));
        Run run = Run.standard()
                .withModel(new DriverLearner()
                        .learn(history, Run.standard(), trial -> {})
                        .model());
        for (int seed : new int[] {40, 41}) {
            Problem unseen = Shifts.through(Shifts.reversed(rising.apply(seed)), "here", seed);
            assertThat(Shifts.predictedZones(unseen, run)).isEqualTo(rising.apply(seed));
        }
    }
}
