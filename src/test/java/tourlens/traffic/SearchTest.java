package tourlens.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tourlens.Problems;
import tourlens.method.Budget;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Solution;
import tourlens.model.BadInputException;
import tourlens.model.Problem;
import tourlens.model.TimeWindow;
import tourlens.search.SegmentExchange;
import tourlens.study.Catalogue;
import tourlens.study.Solver;

class SearchTest {
    private static Result solve(String method, Problem problem) {
        return Solver.solve(Catalogue.named(method), problem, Run.standard());
    }

    private static Outcome bruteForce(Problem day) {
        List<Outcome> outcomes = new ArrayList<>();
        Problems.everyTour(
                day.size() - 1,
                plan -> outcomes.add(Outcome.of(day, plan.stops().toArray())));
        return outcomes.stream()
                .reduce((best, next) -> next.beats(best) ? next : best)
                .orElseThrow();
    }

    private static List<Problem> kindsOfDay(long seed, int size) {
        Problem modelled = TrafficConditions.apply(Days.fixed(seed, size), true, Settings.DEFAULTS);
        Problem curved = Days.curved(seed, size);
        return List.of(curved, modelled, Days.withWindows(curved, seed, 2 * Days.HOUR));
    }

    @Test
    void subsetsFindWhatBruteForceFindsHoweverTightTheBound() {
        for (long seed = 0; seed < 8; seed++) {
            for (Problem day : kindsOfDay(seed, 7)) {
                double least = bruteForce(day).finish();
                for (double toBeat : new double[] {least + 0.001, 1.2 * least, Double.POSITIVE_INFINITY}) {
                    SubsetSearch search = new SubsetSearch(day, toBeat);
                    while (!search.isDone()) {
                        search.extend(Budget.ofWork());
                    }
                    Outcome found = Outcome.of(day, search.quickest().orElseThrow());
                    assertThat(found.finish()).isCloseTo(least, within(1e-6));
                    assertThat(found.late()).isZero();
                }
            }
        }
    }

    @Test
    void aMoveIsSaidToGainExactlyWhenTheScheduleImproves() {
        Random random = new Random(1);
        for (Problem day : kindsOfDay(1, 10)) {
            TimedTour tour = new TimedTour(day, IntStream.range(1, 10).toArray());
            for (int trial = 0; trial < 1500; trial++) {
                int[] cuts = random.ints(3, 1, 10).sorted().toArray();
                SegmentExchange move =
                        new SegmentExchange(cuts[0], cuts[1], cuts[2], random.nextBoolean(), random.nextBoolean());
                int[] before = tour.order();
                boolean gains = tour.gainsBy(move);
                tour.apply(move);
                assertThat(gains).isEqualTo(Outcome.of(day, tour.order()).beats(Outcome.of(day, before)));
                if (!gains && trial % 100 != 0) {
                    tour.become(before);
                }
            }
        }
    }

    @Test
    void theLocalSearchReachesTheProvenOptimum() {
        for (long seed = 0; seed < 4; seed++) {
            for (Problem day : kindsOfDay(seed, 14)) {
                Result exact = solve("traffic-exact", day);
                Result searched = solve("traffic", day);
                assertThat(exact.solution().proof()).isEqualTo(Solution.Proof.OPTIMAL);
                assertThat(searched.faults()).isEmpty();
                assertThat(searched.figures().finish())
                        .isCloseTo(exact.figures().finish(), within(1e-6));
            }
        }
    }

    @Test
    void meetsTightWindowsOnALongerRoute() {
        Problem day = Days.withWindows(Days.curved(5, 45), 5, Days.HOUR);
        Run brief = Run.standard().with(Settings.DEFAULTS.with("effort", "0.1"));

        assertThat(Solver.solve(Catalogue.named("traffic"), day, brief).faults())
                .isEmpty();
    }

    @Test
    void onlyTheExactMethodCallsWindowsImpossible() {
        Problem day = Days.withStops(
                Days.curved(2, 6), stop -> stop.id().equals("s3") ? stop.withWindow(new TimeWindow(0, 60)) : stop);

        assertThat(solve("traffic-exact", day).solution().proof()).isEqualTo(Solution.Proof.INFEASIBLE);
        Result searched = solve("traffic", day);
        assertThat(searched.solution().proof()).isEqualTo(Solution.Proof.NONE);
        assertThat(searched.faults()).singleElement().asString().startsWith("Late: s3");
    }

    @Test
    void theExactMethodRefusesLongRoutes() {
        assertThat(Catalogue.named("traffic-exact").objection(Days.fixed(1, 22)))
                .isEmpty();
        assertThatThrownBy(() -> solve("traffic-exact", Days.fixed(1, 23)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("at most 22 stops");
    }
}
