package tourlens.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tourlens.method.Budget;
import tourlens.method.Method;
import tourlens.method.Parameter;
import tourlens.method.Phase;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Step;
import tourlens.method.Steps;
import tourlens.model.Problem;

/** What every method of the catalogue promises, on every kind of problem to which it has no objection. */
class MethodContractTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    static Stream<Named<Method>> methods() {
        return Catalogue.all().stream().map(method -> Named.of(method.name(), method));
    }

    private static List<Problem> suiting(Method method, int dropOffs, boolean oneSpot) {
        return Arrays.stream(TinyProblems.values())
                .map(kind -> kind.of(1, dropOffs, oneSpot))
                .filter(problem ->
                        Solver.objection(method, problem, Settings.DEFAULTS).isEmpty())
                .toList();
    }

    private static List<Problem> usual(Method method) {
        List<Problem> problems = suiting(method, 7, false);
        assertThat(problems).as("problems that suit the method").isNotEmpty();
        return problems;
    }

    private static BooleanSupplier after(int milliseconds) {
        long end = System.nanoTime() + milliseconds * 1_000_000L;
        return () -> System.nanoTime() - end >= 0;
    }

    private static void assertServesEveryStopOnce(Result result, String circumstances) {
        String which = result.problem().id() + " " + circumstances;
        assertThat(result.plan().stops().sorted().toArray())
                .as(which)
                .isEqualTo(IntStream.range(1, result.problem().size()).toArray());
        assertThat(result.figures().travel()).as(which).isFinite();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void declaresItselfWithoutAmbiguity(Method method) {
        assertThat(Catalogue.named(method.name())).isSameAs(method);
        assertThat(method.phases()).isNotEmpty().extracting(Phase::name).doesNotHaveDuplicates();
        for (Problem problem : usual(method)) {
            List<Parameter> parameters = Solver.parameters(method, problem, null);
            assertThat(parameters)
                    .extracting(Parameter::name)
                    .doesNotHaveDuplicates()
                    .allMatch(name -> name.matches("[a-z][a-z0-9-]*"));
            for (Parameter parameter : parameters) {
                assertThat(parameter.help()).endsWith(".");
                if (parameter instanceof Parameter.Range range) {
                    assertThat(range.standard()).as(range.name()).isBetween(range.least(), range.most());
                    assertThat(range.step()).as(range.name()).isPositive();
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void findsTheSamePlanWatchedOrNotAndOnAnyThreads(Method method) {
        for (Problem problem : usual(method)) {
            Result alone = Solver.solve(method, problem, Run.standard());
            Queue<Step> steps = new ConcurrentLinkedQueue<>();
            Steps watching = step -> steps.add(step.get());
            Result watched =
                    Solver.solve(method, problem, Run.standard().withThreads(3).with(watching));

            assertServesEveryStopOnce(alone, "by default");
            assertThat(watched.plan()).as(problem.id()).isEqualTo(alone.plan());
            assertThat(steps).as(problem.id()).isNotEmpty().allSatisfy(step -> assertTells(step, method, problem));
        }
    }

    private static void assertTells(Step step, Method method, Problem problem) {
        assertThat(method.phases()).contains(step.phase());
        assertThat(step.sentence()).endsWith(".").doesNotContain("NaN", "Infinity", "null");
        assertThat(step.plan().stops()).doesNotHaveDuplicates().allMatch(stop -> stop < problem.size());
        assertThat(step.terms()).noneMatch(term -> Double.isNaN(term.value()));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void plansOneStopTwoStopsAndStopsAtOneSpot(Method method) {
        List<Problem> problems = Stream.of(
                        suiting(method, 1, false), suiting(method, 2, false), suiting(method, 5, true))
                .flatMap(List::stream)
                .toList();
        assertThat(problems).extracting(Problem::size).contains(2, 3, 6);
        for (Problem problem : problems) {
            Steps checking = step -> assertTells(step.get(), method, problem);
            Run run = Run.standard().with(checking).with(new Budget(OptionalDouble.empty(), after(100)));
            assertServesEveryStopOnce(Solver.solve(method, problem, run), "of size " + problem.size());
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void stopsWhenToldAndStillServesEveryStop(Method method) {
        List<Problem> larger = suiting(method, 40, false);
        for (Problem problem : larger.isEmpty() ? usual(method) : larger) {
            for (int milliseconds : new int[] {0, 30}) {
                Run run = Run.standard().with(new Budget(OptionalDouble.of(3600), after(milliseconds)));
                Result result = assertTimeoutPreemptively(PATIENCE, () -> Solver.solve(method, problem, run));
                assertServesEveryStopOnce(result, "stopped after " + milliseconds + " ms");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void takesEveryParameterAtBothEndsOfItsRange(Method method) {
        List<Problem> problems = usual(method);
        Problem problem = problems.get(problems.size() - 1);
        for (Problem each : method.traits().contains(Method.Trait.FAST) ? problems : List.of(problem)) {
            for (Parameter parameter : method.parameters(each, null)) {
                for (String value : ends(parameter)) {
                    Settings settings = Settings.DEFAULTS.with(parameter.name(), value);
                    Run run = Run.standard().with(settings).with(new Budget(OptionalDouble.empty(), after(30)));
                    Result result = assertTimeoutPreemptively(PATIENCE, () -> Solver.solve(method, each, run));
                    assertServesEveryStopOnce(result, settings.toString());
                }
            }
        }
    }

    private static List<String> ends(Parameter parameter) {
        return parameter instanceof Parameter.Range range
                ? List.of(range.format(range.least()), range.format(range.most()))
                : ((Parameter.Choice) parameter).options();
    }
}
