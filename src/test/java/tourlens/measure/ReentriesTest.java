package tourlens.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tourlens.model.Plan;
import tourlens.model.Route;
import tourlens.model.ZoneId;
import tourlens.model.Zoning;

class ReentriesTest {
    private final Zoning zoning = Zoning.ofDropOffs(Stream.of("A-1.1J", "A-1.1J", "A-1.2J", "A-1.1K", "A-2.1J")
            .map(ZoneId::new)
            .toList());

    @Test
    void eachLevelCountsItsOwnReturns() {
        assertThat(Reentries.of(zoning, Plan.tour(1, 2, 3, 4, 5))).isEqualTo(new Reentries(0, 0, 0));
        assertThat(Reentries.of(zoning, Plan.tour(1, 3, 2, 4, 5))).isEqualTo(new Reentries(1, 0, 0));
        assertThat(Reentries.of(zoning, Plan.tour(1, 2, 4, 3, 5))).isEqualTo(new Reentries(0, 1, 0));
        assertThat(Reentries.of(zoning, Plan.tour(1, 2, 3, 5, 4))).isEqualTo(new Reentries(0, 0, 1));
        assertThat(Reentries.of(zoning, Plan.tour(1, 5, 2, 4, 3))).isEqualTo(new Reentries(1, 2, 1));
    }

    @Test
    void anotherVehicleEnteringAZoneIsNoReturn() {
        assertThat(Reentries.of(zoning, new Plan(List.of(Route.of(1, 5), Route.of(2, 3, 4)))))
                .isEqualTo(new Reentries(0, 0, 0));
    }
}
