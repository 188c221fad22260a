package tourlens.fleet.elimination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tourlens.fleet.FleetProblems;
import tourlens.fleet.core.Instance;
import tourlens.measure.Faults;
import tourlens.method.Budget;
import tourlens.method.Run;
import tourlens.method.Steps;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.Schedule;
import tourlens.search.Effort;

/** The constant-time judgements of moves, against the schedule of the changed route. */
class MovesTest {
    private interface Check {
        /** Returns how many feasible moves it met, so that a test can show that it was not idle. */
        int on(Instance instance, Row row, int stranger);
    }

    @Test
    void aCustomerFitsAGapJustWhenTheScheduleIsOnTime() {
        assertThat(onRandomRows((instance, row, stranger) -> {
                    int fitting = 0;
                    for (int gap = 0; gap <= row.size(); gap++) {
                        List<Integer> order = order(row);
                        order.add(gap, stranger);
                        assertThat(row.fits(gap, stranger, gap + 1))
                                .isEqualTo(schedule(instance, order).late() == 0);
                        fitting += row.fits(gap, stranger, gap + 1) ? 1 : 0;
                    }
                    return fitting;
                }))
                .isGreaterThan(20);
    }

    @Test
    void swapsFindTheCheapestGapForEveryCustomerThatLeaves() {
        assertThat(onRandomRows((instance, row, stranger) -> {
                    Swaps swaps = new Swaps(instance, new Effort(Budget.ofWork(), Long.MAX_VALUE));
                    swaps.find(row, stranger);
                    int found = 0;
                    for (int position = 1; position <= row.size(); position++) {
                        double least = leastBySwapping(instance, row, position, stranger);
                        assertThat(swaps.cost(position)).isCloseTo(least - row.length(), within(1e-6));
                        if (Double.isFinite(least)) {
                            Row result = new Row(instance);
                            Swaps.apply(row, swaps.gap(position), position, stranger, result);
                            assertThat(result.length()).isCloseTo(least, within(1e-6));
                            found++;
                        }
                    }
                    return found;
                }))
                .isGreaterThan(100);
    }

    @Test
    void threeOptMakesRoomWhereThePlainInsertionIsLate() {
        assertThat(onRandomRows(
                        (instance, row, stranger) -> rescues(instance, row, stranger, (gap, result) -> new ThreeOpt(
                                        instance, new Effort(Budget.ofWork(), Long.MAX_VALUE))
                                .insert(row, gap, stranger, 1e9, result))))
                .isGreaterThan(10);
    }

    @Test
    void reorderingMakesRoomWhereThePlainInsertionIsLate() {
        assertThat(onRandomRows(
                        (instance, row, stranger) -> rescues(instance, row, stranger, (gap, result) -> new Reordering(
                                        instance, new Effort(Budget.ofWork(), Long.MAX_VALUE))
                                .insert(row, gap, stranger, 1e9, result))))
                .isGreaterThan(10);
    }

    @Test
    void aSearchPlacesItsCustomerOrLeavesTheWallAsItWas() {
        Problem town = FleetProblems.town();
        Search search = Search.of(new Instance(town), Run.standard());
        new FirstPlan(search, new Story(search, Steps.UNWATCHED)).build();
        Wall wall = search.wall();
        Plan first = wall.plan();
        DepthFirst depthFirst = new DepthFirst(search, true);
        Set<Integer> chainLengths = new TreeSet<>();
        for (int route = 0; route < first.routes().size(); route++) {
            for (int customer : first.routes().get(route).toArray()) {
                wall.restore(first);
                wall.attack(route);
                if (depthFirst.place(customer, 20) || new Repair(search, depthFirst).place(customer, 20)) {
                    chainLengths.add(depthFirst.chain().length);
                    assertThat(Faults.of(town, wall.plan(), true))
                            .containsExactly("Served more than once: " + customer + ".");
                } else {
                    chainLengths.add(0);
                    assertThat(wall.plan()).isEqualTo(first);
                }
            }
        }
        assertThat(chainLengths).contains(0, 1, 2, 3);
    }

    private static int rescues(Instance instance, Row row, int stranger, BiPredicate<Integer, Row> insertion) {
        int rescued = 0;
        for (int gap = 0; gap <= row.size(); gap++) {
            Row result = new Row(instance);
            if (!row.fits(gap, stranger, gap + 1) && insertion.test(gap, result)) {
                List<Integer> expected = order(row);
                expected.add(stranger);
                assertThat(order(result)).containsExactlyInAnyOrderElementsOf(expected);
                assertThat(schedule(instance, order(result)).late()).isZero();
                rescued++;
            }
        }
        return rescued;
    }

    private static double leastBySwapping(Instance instance, Row row, int position, int stranger) {
        double least = Double.POSITIVE_INFINITY;
        for (int gap = 0; gap < row.size(); gap++) {
            List<Integer> order = order(row);
            order.remove(position - 1);
            order.add(gap, stranger);
            Schedule schedule = schedule(instance, order);
            least = schedule.late() == 0 ? Math.min(least, schedule.travel()) : least;
        }
        return least;
    }

    /** Each row takes whichever customers fit, and is tried with each of the others. */
    private static int onRandomRows(Check check) {
        int met = 0;
        for (int seed = 0; seed < 40; seed++) {
            Instance instance = new Instance(FleetProblems.random(seed, 20, 500, 1000));
            Row row = new Row(instance);
            for (int customer = 1; customer <= 12; customer++) {
                int next = customer;
                IntStream.rangeClosed(0, row.size())
                        .filter(gap -> row.fits(gap, next, gap + 1))
                        .findFirst()
                        .ifPresent(gap -> row.insert(gap, next));
            }
            for (int stranger = 13; stranger <= 20; stranger++) {
                met += check.on(instance, row, stranger);
            }
        }
        return met;
    }

    private static List<Integer> order(Row row) {
        return Arrays.stream(row.customers()).boxed().collect(Collectors.toCollection(ArrayList::new));
    }

    private static Schedule schedule(Instance instance, List<Integer> order) {
        return Schedule.of(instance.problem(), Plan.of(Route.of(order)));
    }
}
