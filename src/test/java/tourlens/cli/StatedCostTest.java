package tourlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatedCostTest {
    private static final Path INSTANCE = Path.of("src/test/resources/tourlens/cases/rounding.vrp");
    private static final Path SOLUTION = INSTANCE.resolveSibling("rounding.sol");

    @Test
    void namesTheRoundingThatGivesTheStatedCost() {
        assertThat(Invocation.of("score", INSTANCE, "--proposed", SOLUTION)
                        .done()
                        .out())
                .contains("Travel 4.83", "states a cost of 4,", "rounding=nearest");
        assertThat(Invocation.of("score", INSTANCE, "--proposed", SOLUTION, "--set rounding=nearest")
                        .done()
                        .out())
                .doesNotContain("states");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        48      | with --set rounding=one-decimal, times 10.
        4.8     | with --set rounding=one-decimal.
        0.04828 | this plan's cost divided by 100.
        5       | but this plan costs 4.83.
        0       | but this plan costs 4.83.
        """)
    void explainsOtherCosts(String stated, String explanation, @TempDir Path folder) throws IOException {
        Path solution = Files.writeString(folder.resolve("plan.sol"), "Route #1: 1 2\nCost: " + stated);

        assertThat(Invocation.of("score", INSTANCE, "--proposed", solution)
                        .done()
                        .out())
                .contains(explanation);
    }
}
