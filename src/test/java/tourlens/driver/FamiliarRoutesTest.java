package tourlens.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.method.Method;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.model.Fleet;
import tourlens.model.Problem;
import tourlens.study.Catalogue;
import tourlens.study.ModelFile;
import tourlens.study.Recipe;
import tourlens.study.Solver;
import tourlens.study.Source;
import tourlens.study.Workspace;
import tourlens.study.WorkspaceFile;

class FamiliarRoutesTest {
    private static final Method FLEET = Catalogue.named("fleet");

    // One driver has always had the first and third streets, and another the second and fourth.
    private static final DriverModel MODEL = StreetDays.learned(
            DrivenRoutes.history(8, seed -> StreetDays.day(seed, seed % 2, seed % 2 + 2)), Settings.DEFAULTS);

    private static Problem today(int capacity) {
        Problem day = StreetDays.day(99, 0, 1, 2, 3);
        return day.withStops(IntStream.range(0, day.size())
                        .mapToObj(stop -> day.stop(stop).withDemand(stop == Problem.DEPOT ? 0 : 1))
                        .toList())
                .withDriverRoute(null)
                .withFleet(new Fleet(4, capacity));
    }

    private static Result planned(Problem problem, String weight) {
        return Solver.solve(
                FLEET, problem, Run.standard().withModel(MODEL).with(Settings.DEFAULTS.with("familiar", weight)));
    }

    private static boolean keepsTerritories(Result result) {
        return result.plan().routes().stream()
                .allMatch(route -> route.stream()
                                .map(stop -> (stop - 1) / StreetDays.STOPS_PER_STREET % 2)
                                .distinct()
                                .count()
                        <= 1);
    }

    @Test
    void theWeightBuysTheDriversTerritoriesWithTravelTime() {
        Result cheapest = planned(today(20), "0");
        Result familiar = planned(today(20), "3");

        assertThat(keepsTerritories(cheapest)).isFalse();
        assertThat(keepsTerritories(familiar)).isTrue();
        assertThat(familiar.figures().travel()).isGreaterThan(cheapest.figures().travel());
    }

    @Test
    void capacityHoldsWhereTheFamiliarRoutesWouldBreakIt() {
        assertThat(planned(today(14), "5").faults()).isEmpty();
    }

    @Test
    void aWorkspaceKeepsTheBorrowedModelAndTheTrack(@TempDir Path folder) {
        Source source = Source.of(folder.resolve("day.csv")).withTrack(folder.resolve("day.gpx"));
        Recipe recipe = Recipe.of(FLEET).withModel(MODEL);
        Path file = folder.resolve("day.tourlens");
        WorkspaceFile.write(
                file,
                new Workspace(
                        source,
                        Map.of(),
                        "day",
                        recipe,
                        null,
                        List.of(),
                        new Workspace.View("", false, List.of(), List.of(), "")));

        assertThat(WorkspaceFile.read(file).recipe()).isEqualTo(recipe);
        assertThat(WorkspaceFile.read(file).source()).isEqualTo(source);
        assertThat(ModelFile.of(MODEL).suits(Catalogue.named("route-elimination")))
                .isFalse();
    }
}
