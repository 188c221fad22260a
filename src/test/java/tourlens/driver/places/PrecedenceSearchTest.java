package tourlens.driver.places;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import tourlens.method.Budget;
import tourlens.model.Route;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

class PrecedenceSearchTest {
    @Property(tries = 150, seed = "3")
    void noReversalOrChangeOfStartImprovesTheResult(
            @ForAll @IntRange(min = 2, max = 7) int size, @ForAll @IntRange(max = 9999) int seed) {
        PrecedenceSearch search = random(size, seed);
        int[] tour = search.improve(IntStream.range(1, size).toArray(), Budget.ofWork());

        for (int start = 0; start < tour.length; start++) {
            List<Integer> rotated = new ArrayList<>(Arrays.stream(tour).boxed().toList());
            Collections.rotate(rotated, start);
            assertNoBetter(search, rotated, tour);
            for (int end = start + 2; end <= tour.length; end++) {
                List<Integer> turned =
                        new ArrayList<>(Arrays.stream(tour).boxed().toList());
                Collections.reverse(turned.subList(start, end));
                assertNoBetter(search, turned, tour);
            }
        }
    }

    @Property(tries = 20, seed = "4")
    void everyMoveLowersTheObjective(@ForAll @IntRange(max = 9999) int seed) {
        PrecedenceSearch search = random(25, seed);
        int[] start = IntStream.range(1, 25).toArray();
        double before = search.objective(start);
        for (int moves = 1; moves <= 8; moves++) {
            AtomicInteger left = new AtomicInteger(moves);
            int[] tour = search.improve(start, new Budget(OptionalDouble.empty(), () -> left.getAndDecrement() <= 0));

            assertThat(tour).containsExactlyInAnyOrder(start);
            assertThat(search.objective(tour)).isLessThan(before);
            before = search.objective(tour);
        }
    }

    private static void assertNoBetter(PrecedenceSearch search, List<Integer> other, int[] tour) {
        assertThat(search.objective(Route.of(other).toArray())).isGreaterThan(search.objective(tour) - 1e-5);
    }

    private static PrecedenceSearch random(int size, int seed) {
        Random random = new Random(seed);
        double[][] reward = new double[size][size];
        for (int one = 1; one < size; one++) {
            for (int other = 1; other < one; other++) {
                reward[one][other] = random.nextGaussian() / 4;
                reward[other][one] = -reward[one][other];
            }
        }
        return new PrecedenceSearch(
                TravelMatrix.of(size, TravelTimes.Origin.GIVEN, (from, to) -> random.nextDouble()), reward);
    }
}
