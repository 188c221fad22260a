package tourlens.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JavaInterfaceTest {
    private static final List<String> RELEASED = Release.lines("java-interface.txt");
    private static final List<String> CURRENT = Signatures.list();

    @Test
    void everyReleasedSignatureRemains() {
        // An abstract method may gain a default.
        assertThat(RELEASED.stream().filter(line -> !line.contains(Signatures.REQUIRES) && !CURRENT.contains(line)))
                .as("released, but now removed or changed")
                .isEmpty();
    }

    @Test
    void aReleasedInterfaceGainsNoAbstractMethod() {
        assertThat(CURRENT.stream()
                        .filter(line -> line.contains(Signatures.REQUIRES) && !RELEASED.contains(line))
                        .filter(line -> RELEASED.contains(line.substring(0, line.indexOf(' ')) + Signatures.OPEN)))
                .as("new methods that need a default, since users' classes lack them")
                .isEmpty();
    }
}
