package tourlens.driver.places;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import tourlens.Problems;
import tourlens.model.TravelMatrix;

class SingleLinkageTest {
    @Property(tries = 20, seed = "5")
    void aClusterIsWhatLinksUpToTheJoiningOneConnect(@ForAll @IntRange(max = 9999) int seed) {
        int size = 12;
        TravelMatrix costs = Problems.onPlane(seed, size, 0).matrix();
        double[][] longestLink = new double[size][size];
        for (int one = 1; one < size; one++) {
            int from = one;
            Arrays.setAll(longestLink[one], to -> costs.between(from, to));
        }
        for (int via = 1; via < size; via++) {
            for (int one = 1; one < size; one++) {
                for (int other = 1; other < size; other++) {
                    longestLink[one][other] =
                            Math.min(longestLink[one][other], Math.max(longestLink[one][via], longestLink[via][other]));
                }
            }
        }

        int[][] sizes = SingleLinkage.clusterSizes(size, costs::between);

        for (int other = 2; other < size; other++) {
            double joining = longestLink[1][other];
            assertThat((long) sizes[1][other])
                    .isEqualTo(Arrays.stream(longestLink[1], 1, size)
                            .filter(link -> link <= joining)
                            .count());
        }
    }
}
