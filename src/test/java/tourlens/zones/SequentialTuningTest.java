package tourlens.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.method.Budget;
import tourlens.method.Learner;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Provenance;
import tourlens.model.RouteSummary;
import tourlens.study.ModelFile;
import tourlens.study.Solver;

class SequentialTuningTest {
    private final Method zones = new ZoneHeuristic();
    private final Learner learner = new SequentialTuning();

    /** Routes with three super-zones, whose drivers follow the heuristic under these settings. */
    private List<Problem> drivenWith(Settings settings, int routes) {
        return IntStream.range(0, routes)
                .mapToObj(seed -> ZonedProblems.random(seed, 40))
                .map(problem -> problem.withDriverRoute(
                        Solver.solve(zones, problem, Run.standard().with(settings))
                                .plan()
                                .routes()
                                .get(0)))
                .toList();
    }

    private Learner.Learned learn(List<Problem> history, Run run) {
        return learner.learn(DataSet.of(history, List.of()), run, trial -> {});
    }

    @Test
    void itFindsTheWeightsThatTheDriversUsedAndTheModelCarriesThem(@TempDir Path folder) {
        List<Problem> history =
                drivenWith(Settings.DEFAULTS.with("w1", "0.5").with("w2", "0").with("w3", "0.4"), 12);
        ModelFile.write(
                folder.resolve("model.json"),
                zones,
                learn(history, Run.standard()).model());
        Model model = ModelFile.read(folder.resolve("model.json")).model();

        assertThat(((TunedWeights) model).oneSuperZone()).isEqualTo(TunedWeights.PUBLISHED.oneSuperZone());
        assertThat(zones.parameters(history.get(0), model)).contains(Weights.WINDOWS.withStandard(0.4));
        assertThat(history)
                .allMatch(route -> Solver.solve(zones, route, Run.standard().withModel(model))
                        .plan()
                        .equals(Plan.of(route.driverRoute())));
    }

    @Test
    void everySettingTriedIsReportedAndThreadsChangeNothing() {
        DataSet history = DataSet.of(drivenWith(Settings.DEFAULTS.with("w2", "0"), 8), List.of());
        List<Learner.Trial> alone = new ArrayList<>();
        List<Learner.Trial> together = new ArrayList<>();

        assertThat(learner.learn(history, Run.standard().withThreads(3), together::add))
                .isEqualTo(learner.learn(history, Run.standard(), alone::add));
        assertThat(alone)
                .isEqualTo(together)
                .hasSize(5 + 3 + 6 + 3 + 1)
                .map(Learner.Trial::done)
                .isSorted()
                .endsWith(1.0);
    }

    @Test
    void tuningNeverEndsWorseThanThePapersWeights() {
        List<Problem> history = drivenWith(Settings.DEFAULTS, 8);
        Model model = learn(history, Run.standard()).model();

        assertThat(history)
                .allMatch(route -> Solver.solve(zones, route, Run.standard().withModel(model))
                                .figures()
                                .score()
                                .orElseThrow()
                        == 0);
    }

    @Test
    void aValueThatTheUserSetIsHeld() {
        Run run = Run.standard().with(Settings.DEFAULTS.with("w1", "0.33").with("departure", "8:00"));
        TunedWeights model =
                (TunedWeights) learn(drivenWith(Settings.DEFAULTS, 3), run).model();

        assertThat(model.moreSuperZones().superZoneWeight()).isEqualTo(0.33);
    }

    @Test
    void highQualityRoutesAloneAreUsedWhenThereAreEnough() {
        assertThat(routesUsed(TuningSet.ENOUGH_HIGH_QUALITY, 10)).isEqualTo(TuningSet.ENOUGH_HIGH_QUALITY);
        assertThat(routesUsed(5, 10)).isEqualTo(15);
        assertThat(routesUsed(4000, 10)).isEqualTo(3000);
    }

    private static int routesUsed(int high, int low) {
        List<RouteSummary> routes = IntStream.range(0, high + low)
                .mapToObj(route -> new RouteSummary(
                        "r" + route, new Provenance("", "", route < high ? "High" : "Low"), 9, 1, true))
                .toList();
        return TuningSet.of(new DataSet(routes, id -> ZonedProblems.onLine(), List.of(), List.of()), 1)
                .get(0)
                .size();
    }

    @Test
    void aFaultyRouteIsSkippedAndCounted() {
        DataSet history = DataSet.of(drivenWith(Settings.DEFAULTS, 3), List.of())
                .map(problem -> {
                    if (problem.id().equals("plane-1")) {
                        throw new BadInputException("Damaged.");
                    }
                    return problem;
                });

        assertThat(learner.learn(history, Run.standard(), trial -> {})
                        .tables()
                        .get(1)
                        .rows())
                .contains(List.of("Tuned on", "2"), List.of("Faulty", "1"));
    }

    @Test
    void itRefusesToTuneOnNothingAndStopsWhenAsked() {
        Run stopped = Run.standard().with(new Budget(OptionalDouble.empty(), () -> true));

        assertThatThrownBy(() -> learn(List.of(ZonedProblems.random(1, 9)), Run.standard()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nothing to tune on");
        assertThatThrownBy(() -> learn(drivenWith(Settings.DEFAULTS, 2), stopped))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void theFirstStoredFormatStillOpensAndImpossibleWeightsDoNot(@TempDir Path folder) throws IOException {
        String stored = """
                {"format": "tourlens-model", "version": 1, "method": "zones",
                 "model": {"oneSuperZone": @, "twoSuperZones": @, "moreSuperZones": @}}
                """.replace("@", """
                {"superZoneWeight": 0.7, "subZoneWeight": 0.35, "windowWeight": 0.1, "allowedDetour": 150, "changeCost": 100}
                """);
        Weights weights = new Weights(0.7, 0.35, 0.1, 150, 100);
        Path readable = Files.writeString(folder.resolve("sound.json"), stored);
        Path impossible = Files.writeString(folder.resolve("impossible.json"), stored.replace("0.7", "7"));

        assertThat(ModelFile.read(readable).model()).isEqualTo(new TunedWeights(weights, weights, weights));
        assertThatThrownBy(() -> ModelFile.read(impossible)).isInstanceOf(BadInputException.class);
    }
}
