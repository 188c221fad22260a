package tourlens.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tourlens.Problems;
import tourlens.model.Position;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

class EmbeddingTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 20, 90})
    void distancesOnAPlaneAreRecovered(int size) {
        assertRecovered(Problems.onPlane(size, size, 0).matrix());
    }

    @Test
    void stopsOnALineAtFewSpotsOrAtOneAreRecovered() {
        assertRecovered(TravelMatrix.of(9, TravelTimes.Origin.GIVEN, (from, to) -> Math.abs(from - to)));
        assertRecovered(TravelMatrix.of(80, TravelTimes.Origin.GIVEN, (from, to) -> from % 3 == to % 3 ? 0 : 5));
        assertRecovered(TravelMatrix.of(9, TravelTimes.Origin.GIVEN, (from, to) -> 0));
    }

    @Test
    void timesThatFitNoPlaneStillGiveFinitePlaces() {
        Random random = new Random(1);

        assertThat(Embedding.of(TravelMatrix.of(70, TravelTimes.Origin.GIVEN, (from, to) -> random.nextInt(1000))))
                .hasSize(70)
                .doesNotHaveDuplicates()
                .allMatch(place -> Double.isFinite(place.x() + place.y()));
    }

    private static void assertRecovered(TravelMatrix times) {
        List<Position> places = Embedding.of(times);
        for (int from = 0; from < times.size(); from++) {
            for (int to = 0; to < times.size(); to++) {
                assertThat(places.get(from).distanceTo(places.get(to)))
                        .isCloseTo(times.between(from, to), within(1e-6));
            }
        }
    }
}
