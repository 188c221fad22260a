package tourlens.samples.town;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tourlens.TemporaryHome;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.model.TravelTimes;
import tourlens.study.Source;

@ExtendWith(TemporaryHome.class)
class TownSampleTest {
    private static final TownSample TOWN = new TownSample();

    @Test
    void theCommittedExtractIsWhatTheGeneratorWrites() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(TownSample.EXTRACT))) {
            assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8).equals(TOWN.extract()))
                    .isTrue();
        }
    }

    @Test
    void theDayOpensWithEveryOrderAtItsHouseAndItsUnequalVans() {
        DataSet data =
                Source.of(TownSample.ORDERS).withStreets(TownSample.EXTRACT).open(Progress.IGNORED);
        Problem day = data.load("orders");

        assertThat(data.warnings()).isEmpty();
        assertThat(day.warnings()).isEmpty();
        assertThat(day.travel().origin()).isEqualTo(TravelTimes.Origin.STREETS);
        assertThat(day.stops().stream().map(stop -> stop.columns().get("address")))
                .containsExactlyElementsOf(
                        TOWN.orders().stream().skip(1).map(row -> row.get(3)).toList());
        assertThat(day.hasWindows()).isTrue();
        assertThat(day.fleet().listed())
                .hasSize(6)
                .allMatch(van -> !van.breaks().isEmpty() && van.costs().fixed() > 0);
    }
}
