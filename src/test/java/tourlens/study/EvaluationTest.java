package tourlens.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tourlens.Problems;
import tourlens.measure.Figures;
import tourlens.method.Learner;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Parameter;
import tourlens.method.Phase;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Solution;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.RouteSummary;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.Unit;
import tourlens.model.ZoneId;

class EvaluationTest {
    /** In id order: a, b, c, d, e, f, g. */
    private static final DataSet DATA = DataSet.of(
            Stream.of("e", "a", "g", "c", "b", "f", "d")
                    .map(EvaluationTest::route)
                    .toList(),
            List.of());

    private static final Parameter.Range SWAP = new Parameter.Range("swap", "", "", "", 0, 4, 1, 0, "", false);
    private static final Parameter.Range SEEN = new Parameter.Range("seen", "", "", "", 0, 9, 1, 0, "", false);

    private final Spy spy = new Spy();

    @Test
    void foldsGoByTheOrderOfIdsAndNotOfTheInput() {
        assertThat(IntStream.range(0, 3).mapToObj(fold -> Evaluation.fold(DATA, fold, 3)))
                .containsExactly(Set.of("a", "d", "g"), Set.of("b", "e"), Set.of("c", "f"));
    }

    @Test
    void eachRouteIsSolvedBlindWithAModelOfTheOtherFoldsOnly() {
        Standing standing = evaluate(DATA, 3, Contender.of(spy)).standings().get(0);
        assertThat(spy.historyByRoute)
                .isEqualTo(Map.of(
                        "a", "bcef", "d", "bcef", "g", "bcef", "b", "acdfg", "e", "acdfg", "c", "abdeg", "f", "abdeg"));
        assertThat(spy.sawDriver).isFalse();
        assertThat(standing.learned()).containsOnlyKeys("seen");
        assertThat(standing.learned().get("seen")).isCloseTo((3 * 4 + 4 * 5) / 7.0, within(1e-12));
    }

    @Test
    void nothingIsLearnedWithoutFoldsOrWhenTheContenderDeclines() {
        evaluate(DATA, Evaluation.NO_FOLDS, Contender.of(spy));
        assertThat(spy.historyByRoute.values()).hasSize(7).containsOnly("");
        evaluate(DATA, 3, new Contender("given", spy, Settings.DEFAULTS, new Memory("xy"), false));
        assertThat(spy.historyByRoute.values()).containsOnly("xy");
    }

    @Test
    void differencesArePairedRouteByRoute() {
        Evaluation evaluation = evaluate(DATA, Evaluation.NO_FOLDS, swapping(1), swapping(3));
        double[] differences = DATA.routes().stream()
                .map(route -> DATA.load(route.id()))
                .mapToDouble(problem -> Figures.of(problem, swapped(3)).travel()
                        - Figures.of(problem, swapped(1)).travel())
                .toArray();
        double mean = Arrays.stream(differences).sum() / 7;
        double variance = Arrays.stream(differences)
                        .map(value -> Math.pow(value - mean, 2))
                        .sum()
                / 6;

        Standing.Difference difference =
                evaluation.standings().get(1).less(evaluation.standings().get(0), Standing.Measure.TRAVEL);

        assertThat(difference.estimate().mean()).isCloseTo(mean, within(1e-9));
        assertThat(difference.estimate().error()).isCloseTo(Math.sqrt(variance / 7), within(1e-9));
        assertThat(difference.better())
                .isEqualTo(Arrays.stream(differences).filter(value -> value < 0).count());
        assertThat(difference.worse()).isEqualTo(7 - difference.better());
    }

    @Test
    void aDifferenceLeavesOutRoutesThatOneSideLacks() {
        Standing all =
                evaluate(DATA, Evaluation.NO_FOLDS, swapping(1)).standings().get(0);
        DataSet damaged = DATA.map(problem -> {
            if (problem.id().equals("c")) {
                throw new BadInputException("Damaged");
            }
            return problem;
        });
        Standing some =
                evaluate(damaged, Evaluation.NO_FOLDS, swapping(1)).standings().get(0);
        assertThat(some.failed()).isEqualTo(1);
        assertThat(all.less(some, Standing.Measure.TRAVEL))
                .isEqualTo(new Standing.Difference(new Estimate(6, 0, 0), 0, 0));
    }

    @Test
    void theZoneScoreSeesOnlySwapsBetweenZones() {
        Evaluation evaluation = evaluate(DATA, Evaluation.NO_FOLDS, swapping(1), swapping(3));
        Standing withinZone = evaluation.standings().get(0);
        assertThat(withinZone.mean(Standing.Measure.SCORE).mean()).isPositive();
        assertThat(withinZone.mean(Standing.Measure.ZONE_SCORE)).isEqualTo(new Estimate(7, 0, 0));
        assertThat(evaluation
                        .standings()
                        .get(1)
                        .mean(Standing.Measure.ZONE_SCORE)
                        .mean())
                .isPositive();
        assertThat(evaluation.tables().get(0).columns()).containsSequence("Score", "Zone score");
    }

    @Test
    void thereCannotBeMoreFoldsThanRoutes() {
        assertThatThrownBy(() -> evaluate(DATA, 8, Contender.of(spy)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("7, not 8");
    }

    private static Evaluation evaluate(DataSet data, int folds, Contender... contenders) {
        return Evaluation.of(data, List.of(contenders), folds, Job.standard(), (task, done) -> {}, outcome -> {});
    }

    private Contender swapping(int stop) {
        return new Contender("swap " + stop, spy, Settings.DEFAULTS.with(SWAP, stop), null, false);
    }

    /** The driver's order, with this stop after the next; unchanged for 0. */
    private static Plan swapped(int stop) {
        List<Integer> order = new ArrayList<>(List.of(1, 2, 3, 4, 5));
        if (stop > 0) {
            Collections.swap(order, stop - 1, stop);
        }
        return Plan.of(Route.of(order));
    }

    /** Stops 1 and 2 share a zone, and the others each have their own. */
    private static Problem route(String id) {
        Problem plain = Problems.onPlane(id.charAt(0), 6, 0.3);
        List<Stop> stops = IntStream.range(0, 6)
                .mapToObj(stop -> plain.stop(stop).withZone(stop == 0 ? null : new ZoneId("Z" + Math.max(2, stop))))
                .toList();
        return Problem.of(id, stops, plain.travel(), Surface.PLANE, Unit.SECONDS)
                .withDriverRoute(Route.of(1, 2, 3, 4, 5));
    }

    private record Memory(String ids) implements Model {}

    /** Learns the ids of its history, and notes what it knew when it solved each route. */
    private static final class Spy implements Method, Learner {
        final Map<String, String> historyByRoute = new ConcurrentHashMap<>();
        volatile boolean sawDriver;

        @Override
        public Solution solve(Problem problem, Run run) {
            historyByRoute.put(problem.id(), run.model() instanceof Memory memory ? memory.ids() : "");
            if (problem.driverRoute() != null) {
                sawDriver = true;
            }
            return Solution.of(swapped(run.settings().count(SWAP)));
        }

        @Override
        public Learned learn(DataSet history, Run run, Consumer<Trial> trials) {
            String ids =
                    history.routes().stream().map(RouteSummary::id).sorted().collect(Collectors.joining());
            return new Learned(new Memory(ids), List.of());
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(SWAP, SEEN);
        }

        @Override
        public List<Parameter> parameters(Problem problem, Model model) {
            return List.of(
                    SWAP,
                    SEEN.withStandard(
                            model instanceof Memory memory ? memory.ids().length() : 0));
        }

        @Override
        public Optional<Learner> learner() {
            return Optional.of(this);
        }

        @Override
        public Class<? extends Model> modelType() {
            return Memory.class;
        }

        @Override
        public String name() {
            return "spy";
        }

        @Override
        public String title() {
            return name();
        }

        @Override
        public String summary() {
            return name();
        }

        @Override
        public Set<Trait> traits() {
            return Set.of();
        }

        @Override
        public List<Phase> phases() {
            return List.of();
        }
    }
}
