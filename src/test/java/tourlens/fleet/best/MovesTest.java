package tourlens.fleet.best;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tourlens.fleet.FleetProblems;
import tourlens.fleet.core.Instance;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Schedule;

class MovesTest {

    @Test
    void everyMoveChangesLengthAndPenaltyByWhatItPredictedAndCanBeUndone() {
        Instance instance = new Instance(FleetProblems.tight(3, 25, 0.4));
        SplittableRandom random = new SplittableRandom(1);
        Plan start = FirstPlan.of(instance, random);
        Draft draft = new Draft(instance, start, start.routes().size());
        Penalty penalty = new Penalty(2);
        Move[] moves = Move.all();
        int made = 0;
        for (int attempt = 0; attempt < 3000; attempt++) {
            int customer = 1 + random.nextInt(25);
            int other = instance.neighbours(customer)[random.nextInt(24)];
            Move move = moves[attempt % moves.length];
            List<Vehicle> touched = Stream.of(draft.vehicleOf(customer), draft.vehicleOf(other))
                    .distinct()
                    .toList();
            double predicted = move.penaltyAfter(draft, penalty, customer, other);
            if (Double.isFinite(predicted)) {
                double length = draft.length() + move.lengthChange(draft, customer, other);
                move.apply(draft, customer, other);
                made++;
                assertThat(Schedule.of(instance.problem(), draft.plan()).travel())
                        .isCloseTo(length, within(1e-6));
                assertThat(touched.stream().mapToDouble(penalty::of).sum()).isCloseTo(predicted, within(1e-6));
                assertThat(touched)
                        .allMatch(vehicle -> vehicle.isFeasible()
                                == FleetProblems.keepsRules(instance.problem(), Route.of(vehicle.customers())));
            }
        }
        assertThat(made).isGreaterThan(1500);
        assertThat(draft.plan().stops().sorted().toArray()).isEqualTo(instance.customers());
        draft.undo();
        assertThat(draft.plan()).isEqualTo(start);
    }

    @Test
    void ejectsTheCustomersThatTryingEverySubsetFindsCheapest() {
        for (int seed = 0; seed < 150; seed++) {
            Instance instance = new Instance(FleetProblems.tight(seed, 20, 0));
            SplittableRandom random = new SplittableRandom(seed);
            List<Route> routes = new ArrayList<>(FirstPlan.of(instance, random).routes());
            int newcomer = routes.remove(routes.size() - 1).stop(0);
            int[] failures = random.ints(instance.size(), 1, 9).toArray();
            Draft draft = new Draft(instance, new Plan(routes), routes.size());
            List<Integer> ejected = new ArrayList<>();

            assertThat(new Ejection(draft, failures, random).insert(newcomer, ejected::add))
                    .isTrue();

            int cheapest = routes.stream()
                    .mapToInt(route -> cheapestEjection(instance.problem(), route, newcomer, failures))
                    .min()
                    .orElseThrow();
            // It is only asked about customers that fit nowhere, so it settles for a price of 1.
            assertThat(ejected.stream().mapToInt(stop -> failures[stop]).sum())
                    .as("seed " + seed)
                    .isIn(cheapest, Math.max(1, cheapest));
            assertThat(draft.plan().routes()).allMatch(route -> FleetProblems.keepsRules(instance.problem(), route));
        }
    }

    private static int cheapestEjection(Problem problem, Route route, int newcomer, int[] failures) {
        int cheapest = Integer.MAX_VALUE;
        for (int subset = 0; subset < 1 << route.size(); subset++) {
            List<Integer> kept = new ArrayList<>();
            int price = 0;
            for (int position = 0; position < route.size(); position++) {
                if ((subset >> position & 1) == 0) {
                    kept.add(route.stop(position));
                } else {
                    price += failures[route.stop(position)];
                }
            }
            for (int place = 0; place <= kept.size() && Integer.bitCount(subset) <= 5; place++) {
                List<Integer> stops = new ArrayList<>(kept);
                stops.add(place, newcomer);
                cheapest = FleetProblems.keepsRules(problem, Route.of(stops)) ? Math.min(cheapest, price) : cheapest;
            }
        }
        return cheapest;
    }

    @Test
    void exchangingEveryCycleTurnsOnePlanIntoTheOther() {
        Instance instance = new Instance(FleetProblems.tight(5, 40, 0.2));
        SplittableRandom random = new SplittableRandom(2);
        Plan own = FirstPlan.of(instance, random);
        Plan other = FirstPlan.of(instance, random);
        Differences differences = new Differences(instance, own, other, 20, random);
        int[] next = successors(own);
        for (int cycle = 0; cycle < differences.cycles(); cycle++) {
            int[] exchanged = differences.exchanging(cycle, false);
            assertThat(exchanged).doesNotHaveDuplicates();
            for (int customer : instance.customers()) {
                int stop = exchanged[customer] < instance.size() ? exchanged[customer] : Problem.DEPOT;
                next[customer] = stop == successors(own)[customer] ? next[customer] : stop;
            }
        }
        assertThat(differences.cycles()).isGreaterThan(1);
        assertThat(next).isEqualTo(successors(other));
    }

    private static int[] successors(Plan plan) {
        int[] next = new int[41];
        for (Route route : plan.routes()) {
            for (int position = 1; position < route.size(); position++) {
                next[route.stop(position - 1)] = route.stop(position);
            }
        }
        return next;
    }
}
