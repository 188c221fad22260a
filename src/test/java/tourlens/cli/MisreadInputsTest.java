package tourlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tourlens.TemporaryHome;

/** Inputs that once gave a confident, wrong plan. How each is read is in {@code io.table.ReadingsTest}. */
@ExtendWith(TemporaryHome.class)
class MisreadInputsTest {
    private static final Path CASES = Path.of("src/test/resources/tourlens/cases");

    private static Invocation solve(String file, Object... options) {
        return Invocation.of(
                Stream.concat(Stream.of("solve", CASES.resolve(file), "--time-limit 0.1"), Stream.of(options))
                        .toArray());
    }

    @Test
    void anOrderThatBecomesTheDepotIsWarnedOfAndInTheResult() {
        Invocation lost = solve("orders-only-first-order-lost.csv", "--set capacity=100 --format json")
                .done();
        JsonNode added = solve(
                        "orders-only-first-order-lost.csv", "--set capacity=100 --depot 48.14,11.57 --format json")
                .done()
                .line();

        assertThat(lost.err()).contains("O1", "not delivered", "--depot");
        assertThat(lost.line().at("/assumptions/0/key").asText()).isEqualTo("depot");
        assertThat(lost.line().at("/assumptions/0/taken").asText()).isEqualTo("O1");
        assertThat(added.get("routes")).hasSize(2);
        assertThat(added.get("routes").toString()).contains("O1", "O2", "O3");
        assertThat(added.has("assumptions")).isFalse();
    }

    @Test
    void aDepotThatClosesBindsOneVehicleAndNotThree() {
        assertThat(solve("depot-closing-only.csv").endingIn(3).out())
                .contains("depot closes at 09:00")
                .doesNotContain("clash");
        assertThat(solve("depot-closing-only.csv", "--set vehicles=3 --format json")
                        .done()
                        .line()
                        .get("routes"))
                .hasSize(3);
    }

    @Test
    void theRouteEndsAtTheRowTypedEnd() {
        assertThat(solve("type-end-served-midway.csv").done().out()).contains("2 stops", "ends at B");
    }

    @Test
    void serviceInMinutesMakesTheRoundLate() {
        solve("duration-minutes-read-as-seconds.csv").done();

        assertThat(solve("duration-minutes-read-as-seconds.csv", "--column service_unit=minutes")
                        .endingIn(3)
                        .out())
                .contains("36 min 8 s");
    }

    @Test
    void aColumnOfDistrictsLeavesTheWindowsHard() {
        JsonNode line = solve("district-column-softens-windows.csv", "--format json")
                .done()
                .line();
        JsonNode byZones = solve("district-column-softens-windows.csv", "--method driver --format json")
                .done()
                .line();

        assertThat(line.get("late").asDouble()).isZero();
        assertThat(line.get("travel").asDouble() - byZones.get("travel").asDouble())
                .isLessThan(300);
    }

    @Test
    void aPickupRidesOnTheRoomThatDeliveriesLeave() {
        assertThat(solve("type-pickup-read-as-delivery.csv", "--set capacity=30 --format json")
                        .done()
                        .line()
                        .get("routes"))
                .hasSize(1);
    }

    @Test
    void aSecondWindowIsUsed() {
        assertThat(solve("second-window-columns.csv", "--format json")
                        .done()
                        .line()
                        .at("/routes/0")
                        .toString())
                .isEqualTo("[\"D\",\"B\",\"A\"]");
    }

    @Test
    void aLegWithNoWayIsAvoidedAndNeverPassesForFeasible(@TempDir Path folder) throws IOException {
        Path travel = CASES.resolve("matrix-null-leg-driven.csv");
        Path tour = Files.writeString(folder.resolve("tour.txt"), "D A B C");

        assertThat(solve("four-stops.csv", "--travel", travel).done().out())
                .contains("Tour: D")
                .doesNotContain("A → B");
        assertThat(Invocation.of("score", CASES.resolve("four-stops.csv"), "--travel", travel, "--proposed", tour)
                        .endingIn(3)
                        .err())
                .contains("no way: from A to B");
    }

    @Test
    void aTourOfNamesWithLineBreaksIsOneLine() {
        assertThat(solve("multiline-names.csv").done().out()).contains("Yard, 1 Mill Lane → Shop, 2 High St");
    }
}
