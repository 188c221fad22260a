package tourlens.fleet.best;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tourlens.fleet.core.Scored;
import tourlens.model.Plan;
import tourlens.model.Route;

class NumberingTest {
    @Test
    void eachRouteTakesTheNumberOfTheOneThatItSharesMostWith() {
        Plan earlier = new Plan(List.of(Route.of(1, 2, 3), Route.of(4, 5, 6), Route.of(7)));
        Scored later = new Scored(new Plan(List.of(Route.of(3, 4, 5, 6), Route.of(7, 1, 2))), 9);

        assertThat(Numbering.like(earlier, later))
                .isEqualTo(new Scored(new Plan(List.of(Route.of(7, 1, 2), Route.of(3, 4, 5, 6))), 9));
    }
}
