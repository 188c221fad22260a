package tourlens.samples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tourlens.fleet.elimination.route.Instance;
import tourlens.io.Inputs;
import tourlens.io.file.TextFile;

class FleetTownTest {
    @Test
    void theSampleIsWhatItsGeneratorWrites() {
        assertThat(TextFile.read(FleetTown.FILE)).isEqualTo(FleetTown.text());
    }

    @Test
    void everyCustomerOfTheSampleCanBeServed() {
        assertThat(new Instance(Inputs.open(FleetTown.FILE).load("fleet-town")).customers())
                .hasSize(80);
    }
}
