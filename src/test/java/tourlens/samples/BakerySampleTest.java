package tourlens.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import tourlens.io.Inputs;
import tourlens.model.Problem;

class BakerySampleTest {
    @Test
    void theCommittedFileIsWhatTheGeneratorWrites() throws IOException {
        assertThat(Files.readString(BakerySample.FILE)).isEqualTo(BakerySample.text());
    }

    @Test
    void itOpensWithWindowsAndAColumnOfItsOwn() {
        Problem round = Inputs.open(BakerySample.FILE).load("bakery-round");

        assertThat(round.size()).isEqualTo(41);
        assertThat(round.hasWindows()).isTrue();
        assertThat(round.hasZones()).isFalse();
        assertThat(round.warnings()).isEmpty();
        assertThat(round.stop(1).service()).isEqualTo(180);
        assertThat(round.stop(1).columns()).containsOnlyKeys("goods");
    }
}
