package tourlens.traffic.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tourlens.Problems;
import tourlens.method.Budget;
import tourlens.model.Problem;
import tourlens.traffic.Days;
import tourlens.traffic.best.TourCost;

class SubsetDynamicProgramTest {
    @Test
    void subsetsFindWhatBruteForceFindsHoweverTightTheBound() {
        for (long seed = 0; seed < 8; seed++) {
            for (Problem day : Days.ofEachKind(seed, 7)) {
                double least = bruteForce(day).finish();
                for (double toBeat : new double[] {least + 0.001, 1.2 * least, Double.POSITIVE_INFINITY}) {
                    SubsetDynamicProgram search = new SubsetDynamicProgram(day, toBeat);
                    while (!search.isDone()) {
                        search.extend(Budget.ofWork());
                    }
                    TourCost found = TourCost.of(day, search.quickest().orElseThrow());
                    assertThat(found.finish()).isCloseTo(least, within(1e-6));
                    assertThat(found.late()).isZero();
                }
            }
        }
    }

    private static TourCost bruteForce(Problem day) {
        List<TourCost> costs = new ArrayList<>();
        Problems.everyTour(
                day.size() - 1, plan -> costs.add(TourCost.of(day, plan.stops().toArray())));
        return costs.stream()
                .reduce((best, next) -> next.beats(best) ? next : best)
                .orElseThrow();
    }
}
