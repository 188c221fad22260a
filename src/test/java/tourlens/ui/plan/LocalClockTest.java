package tourlens.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Provenance;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;
import tourlens.model.Unit;

class LocalClockTest {

    private static LocalClock clock(double lat, double lng, String station, String date) {
        return LocalClock.of(Problem.of(
                        "",
                        List.of(Stop.at("d", Position.ofLatLng(lat, lng))),
                        TravelMatrix.of(1, TravelTimes.Origin.GIVEN, (from, to) -> 0),
                        Surface.EARTH,
                        Unit.SECONDS)
                .withDeparture(16.5 * 3600)
                .withProvenance(new Provenance(station, date, "")));
    }

    @ParameterizedTest
    @CsvSource({
        "34.01, -118.14, DLA3, 2018-07-27, 09:30 PDT",
        "47.54, -122.33, DSE4, 2018-12-01, 08:30 PST",
        "41.84, -87.68, DCH1, 2018-08-01, 11:30 CDT",
        "30.45, -97.71, DAU1, 2018-08-01, 11:30 CDT",
        "42.23, -71.14, DBO2, 2018-08-01, 12:30 EDT",
        "33.45, -112.07, DPX1, 2018-08-01, 16:30 UTC",
        "34.01, -118.14, DLA3, '', 16:30 UTC",
        "34.01, -118.14, '', 2018-07-27, 16:30"
    })
    void aChallengeRouteIsLocalOnlyWhereItsZoneIsKnown(
            double lat, double lng, String station, String date, String shown) {
        assertThat(clock(lat, lng, station, date).namedMoment(16.5 * 3600)).isEqualTo(shown);
    }

    @Test
    void momentsInASentenceMoveWithTheClock() {
        assertThat(clock(34, -118, "DLA3", "2018-07-27").localised("Opens at 22:00, closes at 01:15 +1, 5 min late."))
                .isEqualTo("Opens at 15:00, closes at 18:15, 5 min late.");
    }
}
