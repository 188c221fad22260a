package tourlens.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tourlens.measure.Figures;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Stop;
import tourlens.model.StopRules;

class ExplanationTest {
    private static Plan without(Plan plan, int stop) {
        return new Plan(plan.routes().stream()
                .map(route ->
                        Route.of(route.stream().filter(other -> other != stop).toArray()))
                .toList());
    }

    @Test
    void everyAnswerAgreesWithTryingEveryPlace() {
        int feasible = 0;
        int forbidden = 0;
        for (int seed = 0; seed < 25; seed++) {
            Problem problem = Days.of(seed, 10);
            Plan plan = Days.firstFit(problem);
            double cost = Figures.of(problem, plan).cost();
            for (int stop : problem.customers().toArray()) {
                Explanation why = Explanation.of(problem, plan, stop);
                Plan rest = without(plan, stop);

                assertThat(why.cost())
                        .isCloseTo(cost - Figures.of(problem, rest).cost(), within(1e-6));
                for (Move move : why.alternatives()) {
                    Optional<Route> best =
                            Days.cheapestRoute(problem, move.vehicle(), rest.route(move.vehicle()), stop);
                    assertThat(move.isFeasible()).isEqualTo(best.isPresent());
                    assertThat(move.extraCost())
                            .isCloseTo(Figures.of(problem, move.plan()).cost() - cost, within(1e-6));
                    best.ifPresent(route -> assertThat(move.extraCost())
                            .isCloseTo(
                                    Figures.of(problem, rest.with(move.vehicle(), route))
                                                    .cost()
                                            - cost,
                                    within(1e-6)));
                    feasible += move.isFeasible() ? 1 : 0;
                    forbidden += move.isFeasible() ? 0 : 1;
                }
            }
        }
        assertThat(feasible).isGreaterThan(50);
        assertThat(forbidden).isGreaterThan(50);
    }

    @Test
    void aVehicleThatCannotTakeTheStopNamesTheRule() {
        Problem problem = EditedProblem.of(Days.of(1, 3))
                .with(
                        Edits.NONE
                                .plus(List.of(Edit.ofStop("S1", "skills", "lift")))
                                .withOff("small-2", true),
                        EditedProblem.NO_STREETS)
                .problem();

        assertThat(Explanation.of(problem, Plan.EMPTY.with(2, Route.of(1)), 1).alternatives())
                .flatMap(Move::broken)
                .contains("small-1 lacks the skill that S1 needs: lift", "small-2 is off today");
    }

    @Test
    void aMoveReportsOnlyTheRulesThatItBreaksFurther() {
        Problem problem = EditedProblem.changed(
                Days.of(1, 3),
                Stream.of("S1", "S2", "S3")
                        .map(id -> new Edit(
                                Edit.Kind.CHANGE_STOP, id, Map.of("window", "", "skills", "", "demand (kg)", "60")))
                        .toList());
        Plan overloaded = Plan.of(Route.of(1, 2)).with(1, Route.of(3));

        assertThat(Move.toGap(problem, overloaded, Set.of(2), 0, 0).broken()).isEmpty();
        assertThat(Move.toGap(problem, overloaded, Set.of(3), 0, 1).broken())
                .containsExactly("small-1 is 80 kg over its capacity of 100 kg on leaving Yard");
    }

    @Test
    void aPairMovesTogetherAndAReloadThatServesNothingGoes() {
        Problem day = Days.of(1, 4);
        List<Stop> stops = new ArrayList<>(day.stops());
        stops.set(1, stops.get(1).withRules(StopRules.NONE.as(StopRules.Kind.PAIR_PICKUP, "p")));
        stops.set(2, stops.get(2).withRules(StopRules.NONE.as(StopRules.Kind.PAIR_DELIVERY, "p")));

        Plan moved = Move.toVehicle(day.withStops(stops), Plan.tour(3, 4, 0, 1, 2), Set.of(2), 1)
                .plan();

        assertThat(moved.routes()).containsExactly(Route.of(3, 4), Route.of(1, 2));
    }
}
