package tourlens.fleet.elimination;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tourlens.fleet.core.Instance;
import tourlens.method.Run;
import tourlens.model.Fleet;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.TravelMatrix;
import tourlens.model.Unit;

/** Details of Csiszár's paper that a feasible plan does not show. */
class AsPublishedTest {
    @Test
    void equation2DrawsTheCustomerNearerToTheDepotAtAnEqualDetour() {
        Instance instance =
                new Instance(onLine(List.of(at(100).withDemand(5), at(90).withDemand(5), at(10).withDemand(5))));
        SearchContext search = SearchContext.of(instance, Run.standard());
        SearchRoute target = new SearchRoute(instance, 1);
        search.routes().add(target);
        search.routes().add(new SearchRoute(instance, 2, 3));

        new RouteFillingUp(search).drawOne(target, new RouteFillingUp.Weights(1, 0.5));

        assertThat(target.customers()).containsExactlyInAnyOrder(1, 3);
    }

    private static Problem onLine(List<Stop> customers) {
        List<Stop> stops = new ArrayList<>(List.of(at(0)));
        for (Stop customer : customers) {
            stops.add(Stop.at("s" + stops.size(), customer.position())
                    .withDemand(customer.demand())
                    .withService(customer.service())
                    .withWindow(customer.window()));
        }
        TravelMatrix times =
                TravelMatrix.straight(stops.stream().map(Stop::position).toList());
        return Problem.of("line", stops, times, Surface.PLANE, Unit.PLAIN).withFleet(new Fleet(10, Fleet.UNLIMITED));
    }

    private static Stop at(double x) {
        return Stop.at("depot", new Position(x, 0));
    }
}
