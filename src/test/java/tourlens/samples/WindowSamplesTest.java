package tourlens.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.windows.Runs;

class WindowSamplesTest {
    @Test
    void theFilesAreWhatTheGeneratorWrites() {
        assertThat(WindowSamples.TIGHT).hasContent(WindowSamples.tight(WindowSamples.TIGHT_SEED));
        assertThat(WindowSamples.REPORT_LAYOUT).hasContent(WindowSamples.reportLayout(WindowSamples.REPORT_SEED));
    }

    @Test
    void eachStrongerMethodDrivesLess() {
        for (Path file : List.of(WindowSamples.TIGHT, WindowSamples.REPORT_LAYOUT)) {
            List<Result> results = Stream.of("windows", "deadline-astar", "deadline")
                    .map(method -> Runs.solve(method, Runs.read(file), Run.standard()))
                    .toList();

            assertThat(results).allMatch(Result::feasible);
            assertThat(results.stream().map(result -> result.figures().travel()).toList())
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }
}
