package tourlens.io.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.method.Result;
import tourlens.method.Settings;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.study.Scoring;

class PublishedFleetPlansTest {
    @ParameterizedTest
    @CsvSource({
        "cvrp, vrp, nearest",
        "hfvrp, vrp, none",
        "mdvrptw, vrp, none",
        "pcvrptw, vrp, one-decimal",
        "mtvrptwr, vrp, one-decimal",
        "sdvrptw, vrp, none",
        "pdptw, txt, none"
    })
    void areFeasibleAtTheirPublishedCosts(String set, String extension, String rounding) throws IOException {
        List<String[]> rows = Files.readAllLines(PublicData.path("fleets/best-known.csv")).stream()
                .map(line -> line.split(","))
                .filter(row -> row[0].equals(set))
                .toList();
        assertThat(rows).isNotEmpty();
        Scoring scoring = new Scoring(null, Settings.DEFAULTS.with("rounding", rounding), Map.of());
        for (String[] row : rows) {
            Path file = PublicData.path("fleets/" + set + "/" + row[1] + "." + extension);
            DataSet data = Inputs.open(file);
            Problem problem = data.load(data.routes().get(0).id());
            Result result = scoring.judge(problem, PlanReader.read(file.resolveSibling(row[1] + ".sol"), problem));

            assertThat(problem.warnings()).as(row[1]).isEmpty();
            assertThat(result.faults()).as(row[1]).isEmpty();
            // Some costs were published as sums of legs that were each rounded to a thousandth.
            assertThat(result.figures().cost())
                    .as(row[1])
                    .isCloseTo(Double.parseDouble(row[3]), withinPercentage(0.0005));
            assertThat(result.figures().vehicles()).as(row[1]).isEqualTo(Integer.parseInt(row[2]));
            assertThat(PlanReader.parse(SolutionFiles.sol(result), problem)).isEqualTo(result.plan());
        }
    }
}
