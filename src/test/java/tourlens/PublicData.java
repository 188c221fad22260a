package tourlens;

import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The public data sets, which are not part of the project. A test that asks for them is skipped when they are absent. */
public final class PublicData {

    private PublicData() {}

    public static Path path(String relative) {
        String folder = System.getProperty("tourlens.data", "");
        Assumptions.assumeTrue(!folder.isBlank(), "Set -Dtourlens.data to the folder of public data sets");
        return Path.of(folder, relative);
    }
}
