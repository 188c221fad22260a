package tourlens.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.io.Inputs;
import tourlens.method.Mark;
import tourlens.method.Method;
import tourlens.method.Parameter;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.model.DataSet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.RouteSummary;
import tourlens.model.Stop;
import tourlens.study.Catalogue;
import tourlens.study.Solver;

class AmazonSamplesTest {
    private final DataSet samples = Inputs.open(AmazonSamples.FOLDER);
    private final Problem showpiece = samples.load(samples.routes().get(0).id());

    @Test
    void theCommittedFilesAreWhatTheGeneratorWrites(@TempDir Path folder) throws IOException {
        AmazonSamples.write(folder, AmazonSamples.AREAS);

        assertThat(samples.files()).hasSize(4).allSatisfy(file -> assertThat(
                        Files.mismatch(file, folder.resolve(file.getFileName())))
                .as("%s", file)
                .isEqualTo(-1));
    }

    @Test
    void theRoutesCoverEverySubsetAndTheQuirksOfRealOnes() {
        assertThat(samples.routes()).extracting(RouteSummary::superZones).containsExactly(3, 1, 2, 4);
        for (RouteSummary route : samples.routes()) {
            Problem problem = samples.load(route.id());
            List<Stop> dropOffs = problem.stops().subList(1, problem.size());

            assertThat(problem.warnings()).isEmpty();
            assertThat(problem.hasWindows()).isTrue();
            assertThat(route.driven()).isTrue();
            assertThat(dropOffs).hasSizeBetween(100, 200).anyMatch(stop -> stop.zone() == null);
            assertThat(dropOffs.stream().map(Stop::position).distinct().count()).isLessThan(dropOffs.size());
        }
    }

    @Test
    void everySliderChangesTheFirstRoutesTour() {
        Method zones = Catalogue.named("zones");
        Plan standard = Solver.solve(zones, showpiece, Run.standard()).plan();

        for (Parameter parameter : zones.parameters()) {
            Parameter.Range slider = (Parameter.Range) parameter;
            IntStream movedArcs = DoubleStream.of(slider.least(), slider.most() / 2)
                    .mapToObj(value -> Run.standard().with(Settings.DEFAULTS.with(slider, value)))
                    .mapToInt(run -> Mark.changes(
                                    standard,
                                    Solver.solve(zones, showpiece, run).plan())
                            .size());

            assertThat(movedArcs.max().orElseThrow()).as(slider.name()).isGreaterThanOrEqualTo(6);
        }
    }
}
