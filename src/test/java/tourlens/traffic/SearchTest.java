package tourlens.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Solution;
import tourlens.model.BadInputException;
import tourlens.model.Problem;
import tourlens.model.TimeWindow;
import tourlens.study.Catalogue;
import tourlens.study.Solver;

class SearchTest {
    private static Result solve(String method, Problem problem) {
        return Solver.solve(Catalogue.named(method), problem, Run.standard());
    }

    @Test
    void theLocalSearchReachesTheProvenOptimum() {
        for (long seed = 0; seed < 4; seed++) {
            for (Problem day : Days.ofEachKind(seed, 14)) {
                Result exact = solve("traffic-exact", day);
                Result searched = solve("traffic", day);
                assertThat(exact.solution().proof()).isEqualTo(Solution.Proof.OPTIMAL);
                assertThat(searched.faults()).isEmpty();
                assertThat(searched.figures().finish())
                        .isCloseTo(exact.figures().finish(), within(1e-6));
            }
        }
    }

    @Test
    void meetsTightWindowsOnALongerRoute() {
        Problem day = Days.withWindows(Days.curved(5, 45), 5, Days.HOUR);
        Run brief = Run.standard().with(Settings.DEFAULTS.with("effort", "0.1"));

        assertThat(Solver.solve(Catalogue.named("traffic"), day, brief).faults())
                .isEmpty();
    }

    @Test
    void onlyTheExactMethodCallsWindowsImpossible() {
        Problem day = Days.withStops(
                Days.curved(2, 6), stop -> stop.id().equals("s3") ? stop.withWindow(new TimeWindow(0, 60)) : stop);

        assertThat(solve("traffic-exact", day).solution().proof()).isEqualTo(Solution.Proof.INFEASIBLE);
        Result searched = solve("traffic", day);
        assertThat(searched.solution().proof()).isEqualTo(Solution.Proof.NONE);
        assertThat(searched.faults()).singleElement().asString().startsWith("Late: s3");
    }

    @Test
    void theExactMethodRefusesLongRoutes() {
        assertThat(Catalogue.named("traffic-exact").objection(Days.fixed(1, 22)))
                .isEmpty();
        assertThatThrownBy(() -> solve("traffic-exact", Days.fixed(1, 23)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("at most 22 stops");
    }
}
