package tourlens.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.io.OutputFormat;
import tourlens.io.file.TextFile;
import tourlens.io.plans.Proposals;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.model.DataSet;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.study.Catalogue;
import tourlens.study.Scoring;
import tourlens.study.Solver;

/** Solution files, read and judged as {@code score} does it. */
class SolutionScoresTest {
    private static Problem only(Path file) {
        DataSet data = Inputs.open(file);
        return data.load(data.routes().get(0).id());
    }

    private static Result score(Path instance, Path solution, String rounding) {
        Problem problem = only(instance);
        Plan plan = Proposals.read(solution).planForOnly(problem).orElseThrow();
        return new Scoring(null, Settings.DEFAULTS.with("rounding", rounding), Map.of()).judge(problem, plan);
    }

    @Test
    void solomonsPublishedSolutionsScoreTheirPublishedValues() throws IOException {
        Path folder = PublicData.path("vrptw");
        int scored = 0;
        for (String line : Files.readAllLines(folder.resolve("best-known.csv"))) {
            String[] cells = line.split(",", -1);
            Path solution = folder.resolve("solomon-solutions/" + cells[1] + ".txt");
            if (Files.exists(solution)) {
                Result result = score(folder.resolve("solomon/" + cells[1] + ".txt"), solution, "none");
                assertThat(result.faults()).as(cells[1]).isEmpty();
                assertThat(result.figures().vehicles()).as(cells[1]).isEqualTo(Integer.parseInt(cells[2]));
                assertThat(result.figures().travel())
                        .as(cells[1])
                        .isCloseTo(Double.parseDouble(cells[3]), within(0.01));
                scored++;
            }
        }
        assertThat(scored).isEqualTo(49);
    }

    @Test
    void vrplibsPublishedSolutionsScoreTheirStatedCost() {
        for (String name : List.of(
                "C101.vrp", "R101.vrp", "RC208.vrp", "R1_2_1.vrp", "ORTEC-VRPTW-ASYM-cc05bba4-d1-n200-k15.txt")) {
            Path solution = PublicData.path("vrptw/vrplib/" + name.replaceFirst("\\.\\w+$", ".sol"));
            Result result =
                    score(solution.resolveSibling(name), solution, name.endsWith(".vrp") ? "one-decimal" : "none");
            assertThat(result.faults()).as(name).isEmpty();
            assertThat(result.figures().travel()).as(name).isCloseTo(statedCost(solution), within(1e-6));
        }
    }

    @Test
    void aWrittenSolutionReadsBackAsTheSamePlanAndCost(@TempDir Path folder) throws IOException {
        Path town = Path.of("sample-routes", "fleet-town.txt");
        Settings settings = Settings.DEFAULTS.with("effort", "0.01").with("rounding", "one-decimal");
        Result solved = Solver.solve(
                Catalogue.named("route-elimination"), only(town), Run.standard().with(settings));
        Path file = folder.resolve("town.sol");
        try (OutputStream out = Files.newOutputStream(file)) {
            OutputFormat.SOL.write(List.of(solved), out);
        }
        Result scored = score(town, file, "one-decimal");
        assertThat(scored.plan()).isEqualTo(solved.plan());
        assertThat(scored.faults()).isEmpty();
        assertThat(scored.figures().travel()).isCloseTo(statedCost(file), within(1e-6));
    }

    private static double statedCost(Path solution) {
        Matcher cost = Pattern.compile("Cost:? +([\\d.]+)").matcher(TextFile.read(solution));
        assertThat(cost.find()).isTrue();
        return Double.parseDouble(cost.group(1));
    }
}
