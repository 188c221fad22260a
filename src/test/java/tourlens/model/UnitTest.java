package tourlens.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource({"41.4, 41 s, 00:00", "365, 6 min 5 s, 00:06", "30710, 8 h 31 min, 08:31", "90000, 25 h, 01:00 +1"})
    void aDurationFromMidnightAgreesWithTheClock(double seconds, String duration, String moment) {
        assertThat(Unit.SECONDS.duration(seconds)).isEqualTo(duration);
        assertThat(Unit.SECONDS.moment(seconds)).isEqualTo(moment);
    }
}
