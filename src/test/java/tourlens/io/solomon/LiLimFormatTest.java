package tourlens.io.solomon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tourlens.Damage;
import tourlens.io.Inputs;
import tourlens.model.BadInputException;
import tourlens.model.Fleet;
import tourlens.model.Load;
import tourlens.model.Problem;
import tourlens.model.StopRules;
import tourlens.model.TimeWindow;

class LiLimFormatTest {
    private static final String PAIRS = """
        3 50 1
        0 0 0 0 5 200 0 0 0
        1 3 4 -10 20 90 9 2 0
        2 6 8 10 10 60 9 0 1
        """;

    @Test
    void readsPairsWhicheverEndComesFirst(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("pairs.txt"), "\uFEFF" + PAIRS.replace(" ", "\t").replace("\n", "\r\n"));

        Problem problem = Inputs.open(file).load("pairs");

        assertThat(problem.fleet()).isEqualTo(new Fleet(50, 3));
        assertThat(problem.departure()).isEqualTo(5);
        assertThat(problem.partners()).containsExactly(-1, 2, 1);
        assertThat(problem.stop(1).rules().kind()).isEqualTo(StopRules.Kind.PAIR_DELIVERY);
        assertThat(problem.stop(1).demand()).isEqualTo(10);
        assertThat(problem.stop(2).demand()).isZero();
        assertThat(problem.stop(2).rules().pickup()).isEqualTo(Load.of(10));
        assertThat(problem.stop(2).window()).isEqualTo(new TimeWindow(10, 60));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        9 2 0  | 9 7 0  | line 3: stop 1 is half a pair
        9 2 0  | 9 0 0  | line 3: stop 1 must name either
        -10    | -12    | line 3: stops 1 and 2 are a pair
        9 0 1  | 9 0    | line 4: the row needs 9 numbers
        2 6 8  | 1 6 8  | line 4: customer 1 is already on line 3
        """)
    void namesThePlaceAndTheCauseOfAFault(String good, String bad, String message) {
        assertThatThrownBy(() -> parse(PAIRS.replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Property(tries = 1000, seed = "5")
    void damageEndsInAMessageOrInWholePairs(@ForAll long seed) {
        try {
            Problem problem = parse(Damage.to(PAIRS, new Random(seed)));
            assertThat(problem.customers()).isNotEmpty().allMatch(stop -> problem.partners()[stop] > 0);
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith("pairs.txt, line ");
        }
    }

    private static Problem parse(String text) {
        return new LiLimFile(Path.of("pairs.txt"), text).read();
    }
}
