package tourlens.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.Problems;
import tourlens.driver.logit.Logit;
import tourlens.driver.planned.PlannedOrderFeature;
import tourlens.driver.planned.StationHistory;
import tourlens.method.Budget;
import tourlens.method.Learner;
import tourlens.method.Mark;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Step;
import tourlens.method.Steps;
import tourlens.method.Table;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.study.ModelFile;

class DriverLearnerTest {
    private static final Learner LEARNER = new DriverLearner();
    private static final List<String> PLACES = List.of("Mill", "Docks", "Park", "Abbey", "Quay", "Fort", "Green");

    private static DriverModel learn(DataSet history) {
        return (DriverModel) LEARNER.learn(history, Run.standard(), trial -> {}).model();
    }

    @Test
    void aStationsOwnDirectionCarriesOverToUnseenZones() {
        DriverModel model = learn(DrivenRoutes.history(
                12,
                seed -> DrivenRoutes.through(
                        DrivenRoutes.reversed(DrivenRoutes.serpentine('A', 2 * seed + 2)), "here", seed)));
        List<String> unseen = DrivenRoutes.serpentine('C', 40);
        assertThat(DrivenRoutes.predictedZones(
                        DrivenRoutes.through(unseen, "here", 99), Run.standard().withModel(model)))
                .isEqualTo(DrivenRoutes.reversed(unseen));
    }

    @Test
    void otherNamesAreLearnedStepByStep() {
        DriverModel model = learn(DrivenRoutes.history(9, seed -> DrivenRoutes.through(PLACES, "here", seed)));
        List<Step> steps = new ArrayList<>();
        Run run = Run.standard().withModel(model).with((Steps) step -> steps.add(step.get()));
        assertThat(DrivenRoutes.predictedZones(DrivenRoutes.through(DrivenRoutes.reversed(PLACES), "here", 99), run))
                .isEqualTo(PLACES);
        assertThat(steps).anyMatch(step -> step.sentence().endsWith("drivers did this 9 times of 9."));
        assertThat(steps.get(0).marks()).hasSize(PLACES.size() + 1).allMatch(Mark.Flow.class::isInstance);
    }

    @Test
    void aRoutesOwnStepsAreNoEvidenceForIt() {
        DriverModel model =
                learn(DrivenRoutes.history(4, seed -> DrivenRoutes.through(PLACES, "station" + seed, seed)));
        assertThat(model.step().get("familiar"))
                .isEqualTo(StepFeature.FAMILIAR.definition().prior());
        assertThat(model.reading().get("familiar-steps"))
                .isEqualTo(PlannedOrderFeature.FAMILIAR_STEPS.definition().prior());
    }

    @Test
    void oneRouteTellsTheDirectionInAnotherArea() {
        // Area B runs against area A, so falling numbers in A mean rising ones in B, against the built-in direction.
        DriverModel model = learn(DrivenRoutes.history(
                1, seed -> DrivenRoutes.through(DrivenRoutes.reversed(DrivenRoutes.serpentine('A', 2)), "here", seed)));
        List<String> unseen = DrivenRoutes.serpentine('B', 40);
        for (List<String> onTheMap : List.of(unseen, DrivenRoutes.reversed(unseen))) {
            Problem problem = DrivenRoutes.through(onTheMap, "here", 99);
            assertThat(DrivenRoutes.predictedZones(problem, Run.standard().withModel(model)))
                    .isEqualTo(unseen);
            assertThat(DrivenRoutes.predictedZones(problem, Run.standard())).isEqualTo(DrivenRoutes.reversed(unseen));
        }
    }

    @Test
    void anUnseenStationBorrowsTheOthersDirectionAndSaysSo() {
        List<String> backwards = DrivenRoutes.reversed(DrivenRoutes.serpentine('A', 2));
        Run run = Run.standard()
                .withModel(learn(DrivenRoutes.history(6, seed -> DrivenRoutes.through(backwards, "here", seed))));
        Problem abroad = DrivenRoutes.through(DrivenRoutes.serpentine('A', 8), "there", 99);
        assertThat(DrivenRoutes.predictedZones(abroad, run))
                .isEqualTo(DrivenRoutes.reversed(DrivenRoutes.serpentine('A', 8)));
        assertThat(new DriverMethod().solve(abroad, run).notes())
                .anyMatch(note -> note.contains("no routes from this station"));
    }

    @Test
    void aDetourThatDriversAlwaysTakeBeatsTheNamesUnlessHistoryIsTurnedOff() {
        List<String> serpentine = DrivenRoutes.serpentine('A', 2);
        List<String> driven = new ArrayList<>(serpentine);
        Collections.rotate(driven.subList(3, 9), 3);
        Route route = Route.of(driven.stream()
                .flatMapToInt(zone -> IntStream.rangeClosed(1, 3).map(stop -> 3 * serpentine.indexOf(zone) + stop))
                .toArray());
        Run run = Run.standard()
                .withModel(learn(DrivenRoutes.history(20, seed -> DrivenRoutes.through(serpentine, "here", seed)
                        .withDriverRoute(route))));
        Problem today = DrivenRoutes.through(serpentine, "here", 99);
        assertThat(DrivenRoutes.predictedZones(today, run)).isEqualTo(driven);
        assertThat(DrivenRoutes.predictedZones(today, run.with(Settings.DEFAULTS.with("history", "0"))))
                .isNotEqualTo(driven);
    }

    @Test
    void aZoneEnteredTwiceStandsAtItsLongestRun() {
        Problem problem = DrivenRoutes.rezoned(Problems.onPlane(1, 5, 0), stop -> stop == 2 ? "b" : "a");

        assertThat(PastRoute.of(problem, Route.of(1, 2, 3, 4)).order()).containsExactly(2, 1);
    }

    @Test
    void unusableRoutesAreCountedAndProgressEndsAtOne() {
        DataSet history = DrivenRoutes.history(
                        4, seed -> DrivenRoutes.through(seed == 0 ? List.of("Mill") : PLACES, "here", seed))
                .map(problem -> {
                    if (problem.id().equals("here1")) {
                        throw new BadInputException("Damaged.");
                    }
                    return problem;
                });
        List<Double> done = new ArrayList<>();
        Table table = LEARNER.learn(
                        history,
                        Run.standard().with(Settings.DEFAULTS.with("places", "never")),
                        trial -> done.add(trial.done()))
                .tables()
                .get(0);
        assertThat(table.rows())
                .contains(
                        List.of("Routes counted", "2"),
                        List.of("Routes skipped: faulty", "1"),
                        List.of("Routes skipped: fewer than two zones", "1"));
        assertThat(done).isSorted().endsWith(1.0);
    }

    @Test
    void theSampleIsBoundedWhileEveryRouteIsCounted() {
        DataSet history = DrivenRoutes.history(20, seed -> DrivenRoutes.through(PLACES, "here", seed));
        HistorySample sample = new HistorySample(1, 100, 10, "auto");
        history.routes().forEach(route -> sample.add(history, route));
        assertThat(sample.routes()).hasSize(3);
        assertThat(sample.stations().get("here").stepsFrom("Mill")).containsExactly(entry("Docks", 20));
    }

    @Test
    void nothingToLearnFromIsBadInputAndStoppingCancels() {
        assertThatThrownBy(() -> learn(DrivenRoutes.history(2, seed -> Problems.onPlane(seed, 9, 0))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nothing to learn from");
        Run stopped = Run.standard().with(new Budget(OptionalDouble.empty(), () -> true));
        assertThatThrownBy(() -> LEARNER.learn(
                        DrivenRoutes.history(2, seed -> DrivenRoutes.through(PLACES, "here", seed)),
                        stopped,
                        trial -> {}))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aModelSurvivesItsFileAndRejectsNonsense(@TempDir Path folder) {
        DriverModel model = learn(
                DrivenRoutes.history(3, seed -> DrivenRoutes.through(DrivenRoutes.serpentine('A', 2), "here", seed)));
        Path file = folder.resolve("model.json");
        ModelFile.write(file, new DriverMethod(), model);
        assertThat(ModelFile.read(file).model()).isEqualTo(model);
        assertThatThrownBy(() -> new DriverModel(1, Map.of("length", Double.NaN), Map.of(), Map.of()))
                .hasMessageContaining("length");
        assertThatThrownBy(() -> new DriverModel(1, Map.of("luck", 1.0), Map.of(), Map.of()))
                .hasMessageContaining("luck");
        assertThatThrownBy(() -> new StationHistory(Map.of("a", Map.of("b", -1)), Map.of(), Map.of()))
                .hasMessageContaining("-1");
    }

    @Test
    void theLogitRecoversTheCoefficientsThatMadeTheChoices() {
        double[] truth = {1.5, -0.7};
        Random random = new Random(5);
        List<Logit.Choice> choices = new ArrayList<>();
        for (int choice = 0; choice < 3000; choice++) {
            List<double[]> options = Stream.generate(
                            () -> random.doubles(2, -1, 1).toArray())
                    .limit(4)
                    .toList();
            double[] chances = Logit.toChances(options.stream()
                    .mapToDouble(option -> Logit.utility(truth, option))
                    .toArray());
            choices.add(new Logit.Choice(4, Logit.draw(chances, random.nextDouble()), 0.5, options::get));
        }
        assertThat(new Logit(choices, new double[2]).fit(new double[] {-9, 9}, () -> {}))
                .containsExactly(truth, within(0.12));
    }
}
