package tourlens.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tourlens.Problems;
import tourlens.model.Plan;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;
import tourlens.model.ZoneId;

class ZoneLevelTest {
    @Test
    void aZoneStandsAtItsLongestVisitAndOfEqualOnesAtTheFirst() {
        Route asListed = Route.of(1, 2, 3, 4, 5, 6);
        assertThat(new ZoneLevel(onLine("ABAACB", Surface.PLANE)).orderOf(asListed))
                .isEqualTo(Route.of(2, 1, 3));
    }

    @Test
    void distancesRunBetweenCentroidsOrElseAreMeanTimes() {
        assertThat(new ZoneLevel(onLine("ABBA", Surface.PLANE)).distances().between(1, 2))
                .isZero();
        assertThat(new ZoneLevel(onLine("ABBA", Surface.NONE)).distances().between(1, 2))
                .isEqualTo(1.5);
        assertThat(new ZoneLevel(onLine("AB", Surface.EARTH)).distances().between(1, 2))
                .isCloseTo(111_195, within(1.0));
    }

    @Test
    void onlyTheOrderOfTheZonesCounts() {
        Problem problem = onLine("AABC", Surface.PLANE).withDriverRoute(Route.of(1, 2, 3, 4));
        assertThat(ZoneLevel.scoreOf(problem, Plan.tour(2, 1, 3, 4))).hasValue(0);

        // The centroids are at 0, 1.5, 3 and 4. A C B deviates by 1/3, and each of its two edits costs 1 ÷ spread.
        double spread = Math.sqrt(73.5 / 16 - Math.pow(27.0 / 16, 2));
        assertThat(ZoneLevel.scoreOf(problem, Plan.tour(1, 2, 4, 3))).hasValueCloseTo(1 / spread / 3, within(1e-12));
    }

    @Test
    void thereIsNoScoreWithoutADriverZonesOrAWholeTour() {
        Problem problem = onLine("AB", Surface.PLANE);
        assertThat(ZoneLevel.scoreOf(problem, Plan.tour(1, 2))).isEmpty();
        assertThat(ZoneLevel.scoreOf(problem.withDriverRoute(Route.of(1, 2)), Plan.tour(1)))
                .isEmpty();
        assertThat(ZoneLevel.scoreOf(Problems.onPlane(1, 3, 0).withDriverRoute(Route.of(1, 2)), Plan.tour(1, 2)))
                .isEmpty();
    }

    /** Stop i is at i, in the zone of the i-th letter. */
    private static Problem onLine(String letters, Surface surface) {
        List<Stop> stops = new ArrayList<>(List.of(Stop.at("depot", new Position(0, 0))));
        for (int index = 0; index < letters.length(); index++) {
            char letter = letters.charAt(index);
            stops.add(Stop.at("s" + stops.size(), new Position(stops.size(), 0))
                    .withZone(new ZoneId(String.valueOf(letter))));
        }
        TravelMatrix times = TravelMatrix.of(stops.size(), TravelTimes.Origin.GIVEN, (from, to) -> Math.abs(from - to));
        return Problem.of("line", stops, times, surface, Unit.SECONDS);
    }
}
