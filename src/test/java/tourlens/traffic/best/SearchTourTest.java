package tourlens.traffic.best;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tourlens.model.Problem;
import tourlens.search.SegmentExchange;
import tourlens.traffic.Days;

class SearchTourTest {
    @Test
    void aMoveIsSaidToGainExactlyWhenTheScheduleImproves() {
        Random random = new Random(1);
        for (Problem day : Days.ofEachKind(1, 10)) {
            SearchTour tour = new SearchTour(day, IntStream.range(1, 10).toArray());
            for (int trial = 0; trial < 1500; trial++) {
                int[] cuts = random.ints(3, 1, 10).sorted().toArray();
                SegmentExchange move =
                        new SegmentExchange(cuts[0], cuts[1], cuts[2], random.nextBoolean(), random.nextBoolean());
                int[] before = tour.order();
                boolean gains = tour.isImprovedBy(move);
                tour.apply(move);
                assertThat(gains).isEqualTo(TourCost.of(day, tour.order()).beats(TourCost.of(day, before)));
                if (!gains && trial % 100 != 0) {
                    tour.reset(before);
                }
            }
        }
    }
}
