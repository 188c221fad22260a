package tourlens.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import tourlens.io.track.Tracks;
import tourlens.model.DataSet;
import tourlens.model.Problem;

class BakeryTrackTest {
    @Test
    void theSampleIsWhatItsGeneratorWritesAndGivesItsOrder() throws IOException {
        Problem round = BakeryTrack.round();
        assertThat(Files.readString(BakeryTrack.FILE)).isEqualToNormalizingNewlines(BakeryTrack.text());
        assertThat(Tracks.attach(DataSet.of(List.of(round), List.of()), BakeryTrack.FILE, "UTC")
                        .load(round.id())
                        .driverRoute())
                .isEqualTo(BakeryTrack.order(round));
    }
}
