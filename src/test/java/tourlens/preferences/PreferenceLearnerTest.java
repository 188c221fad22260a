package tourlens.preferences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static tourlens.preferences.Rounds.METHOD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.Problems;
import tourlens.method.Budget;
import tourlens.method.Learner;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.study.ModelFile;

class PreferenceLearnerTest {
    private static final List<Problem> ZIGZAG = Rounds.repeated(4, "AADDBBEECC", "North", "High");

    @Test
    void countsEachStationsTransitionsByQuality() {
        Preferences model = Rounds.counted(List.of(
                Rounds.driven("1", "ABAAC", "North", "High"),
                Rounds.driven("2", "BAC", "North", "Medium"),
                Rounds.driven("3", "BA", "North", "low"),
                Rounds.driven("4", "AB", "South", "")));
        Map<String, Map<String, CountsByQuality>> north =
                model.stations().get("North").counts();
        assertThat(north.get("")).isEqualTo(Map.of("B", new CountsByQuality(1, 1, 1)));
        assertThat(north.get("A"))
                .isEqualTo(Map.of("C", new CountsByQuality(1, 1, 0), "", new CountsByQuality(0, 0, 1)));
        assertThat(model.stations().get("South").counts().get("A"))
                .isEqualTo(Map.of("B", new CountsByQuality(1, 0, 0)));
    }

    @Test
    void aRouteIsPredictedWithoutItsOwnTransitions() {
        Problem route = Rounds.driven("ACBD");
        Preferences model = Rounds.counted(List.of(route, Rounds.driven("other", "ACE", "North", "Low")));
        ZoneCosts costs = (ZoneCosts)
                TrainingExample.ofZones(route, model, Settings.DEFAULTS).costs();
        assertThat(costs.known()).containsExactly(new Arc(0, 1), new Arc(1, 3));
        assertThat(costs.count(new Arc(1, 3))).isEqualTo(1);
    }

    @Test
    void anUpdateIsTheRateTimesWhatThePredictionHasMoreOfThanTheDriver() {
        Problem route = Rounds.driven("AADDBBEECC");
        Run run = Rounds.with("zone-epochs=0", "learning-rate=0.01");
        double[] before = Parameters.values(Parameters.STOP_WEIGHTS, run.settings());
        LinearCosts costs = TrainingExample.ofStops(route, Rounds.counted(List.of(route)), run)
                .costs();
        Route predicted = costs.order(before, run);

        Preferences model =
                (Preferences) Rounds.learn(List.of(route), run, trial -> {}).model();

        double[] after = Parameters.values(Parameters.STOP_WEIGHTS, model.completing(Settings.DEFAULTS));
        for (int index = 0; index < before.length; index++) {
            double excess = costs.total(index, predicted) - costs.total(index, route.driverRoute());
            assertThat(after[index]).isCloseTo(before[index] + 0.01 * excess, within(1e-4));
        }
        assertThat(after[StopCosts.TRAVEL]).isLessThan(before[StopCosts.TRAVEL]);
    }

    @Test
    void thePerceptronLearnsToTrustHistoryWhereDriversIgnoreDistance() {
        List<Learner.Trial> trials = new ArrayList<>();
        Run run = Rounds.with("smoothing=10", "zone-epochs=10", "stop-epochs=0", "learning-rate=0.1");
        Learner.Learned learned = Rounds.learn(ZIGZAG, run, trials::add);

        assertThat(trials).hasSize(11).map(Learner.Trial::done).endsWith(1.0);
        assertThat(trials.get(0).terms().get(0).value()).isPositive();
        assertThat(trials.get(10).terms().get(0).value()).isZero();
        Map<String, Double> weights = ((Preferences) learned.model()).weights();
        assertThat(weights.get("history-weight")).isGreaterThan(1);
        assertThat(weights.get("distance-weight")).isLessThan(1);
        assertThat(METHOD.parameters(ZIGZAG.get(0), learned.model()))
                .contains(Parameters.ZONE_WEIGHTS.get(1).withStandard(weights.get("history-weight")));
        assertThat(Rounds.letters(
                        Rounds.driven("ABCDE"), Rounds.with("stop-order=strict").withModel(learned.model())))
                .isEqualTo("ADBEC");
    }

    @Test
    void aRouteThatIsOrderedByDistanceAloneMovesNeitherZoneWeight() {
        assertThat(Rounds.learn(ZIGZAG.subList(0, 1)).weights())
                .containsEntry("distance-weight", 1.0)
                .containsEntry("history-weight", 1.0);
    }

    @Test
    void aWeightThatIsSetIsHeld() {
        Map<String, Double> weights = Rounds.learn(ZIGZAG, "wd=3", "w0=5").weights();
        assertThat(weights).containsEntry("distance-weight", 3.0).containsEntry("travel-weight", 5.0);
        assertThat(weights.get("history-weight")).isNotEqualTo(1);
    }

    @Test
    void trialsGiveTheScoreAndTheWeightsOfEveryEpoch() {
        List<Learner.Trial> trials = new ArrayList<>();
        Learner.Learned learned = Rounds.learn(ZIGZAG, Rounds.with("stop-epochs=2"), trials::add);
        assertThat(trials).map(trial -> trial.terms().size()).containsExactly(3, 3, 8, 8, 8);
        assertThat(trials).map(Learner.Trial::done).isSorted().endsWith(1.0);
        assertThat(learned.tables().get(2).rows()).map(row -> row.get(0)).containsExactly("0", "1", "2");
    }

    @Test
    void theModelDoesNotDependOnTheOrderOfTheInput() {
        List<Problem> reversed = new ArrayList<>(ZIGZAG);
        Collections.reverse(reversed);
        assertThat(Rounds.learn(reversed, "smoothing=10")).isEqualTo(Rounds.learn(ZIGZAG, "smoothing=10"));
    }

    @Test
    void unusableRoutesAreCountedAndNoUsableOneIsAnError() {
        Problem undriven = Rounds.driven("AB").withDriverRoute(null);
        Problem unzoned = Problems.onPlane(1, 3, 0).withDriverRoute(Route.of(1, 2));
        DataSet data = DataSet.of(List.of(undriven, unzoned, ZIGZAG.get(0), ZIGZAG.get(1)), List.of())
                .map(problem -> {
                    if (problem.equals(ZIGZAG.get(1))) {
                        throw new BadInputException("Damaged");
                    }
                    return problem;
                });
        assertThat(TransitionCounter.of(data, Run.standard()).table().rows())
                .contains(
                        List.of("Routes skipped: faulty", "1"),
                        List.of("Routes skipped: no zones", "1"),
                        List.of("Routes skipped: no driver's order", "1"));
        assertThatThrownBy(() -> Rounds.learn(List.of(undriven, unzoned)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("driver's order");
        assertThatThrownBy(() -> Rounds.learn(ZIGZAG, "high=0"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("weight 0");
    }

    @Test
    void stoppingAfterTheCountingLeavesAModelAndBeforeItNone() {
        AtomicBoolean stop = new AtomicBoolean();
        Run run = Run.standard().with(new Budget(OptionalDouble.empty(), stop::get));
        Learner.Learned learned = Rounds.learn(ZIGZAG, run, trial -> stop.set(true));
        assertThat(learned.model()).isEqualTo(Rounds.counted(ZIGZAG));
        assertThat(learned.tables().get(1).title()).contains("stopped early");
        assertThatThrownBy(() -> Rounds.learn(ZIGZAG, run, trial -> {})).isInstanceOf(CancellationException.class);
    }

    @Test
    void aModelSurvivesItsFileAndADamagedOneIsRefused(@TempDir Path folder) throws IOException {
        Preferences model = Rounds.learn(ZIGZAG);
        Path file = folder.resolve("model.json");
        ModelFile.write(file, METHOD, model);
        assertThat(ModelFile.read(file).model()).isEqualTo(model);

        String text = Files.readString(file);
        for (String damaged : List.of(
                text.replace("\"high\" : 4", "\"high\" : -4"),
                text.replace("\"smoothing\" : ", "\"smoothing\" : -"),
                text.replace("far-zone", "farthest-zone"),
                text.replace("\"counts\" : {", "\"counts\" : { \"Z\" : null,"))) {
            Files.writeString(file, damaged);
            assertThatThrownBy(() -> ModelFile.read(file))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("damaged");
        }
    }
}
