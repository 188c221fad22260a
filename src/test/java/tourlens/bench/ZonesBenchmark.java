package tourlens.bench;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.method.Method;
import tourlens.method.Run;
import tourlens.method.Table;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.RouteSummary;
import tourlens.study.Catalogue;
import tourlens.study.Estimate;
import tourlens.study.Solver;

/** The zone heuristic's scores on real routes, and its speed on a long one. */
public final class ZonesBenchmark implements Benchmark {
    private static final int STOPS = 200;

    private final Method zones = Catalogue.named("zones");

    @Override
    public String name() {
        return "zones";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) {
        report.accept(new Table(
                "Scores of zones with the paper's weights",
                List.of("Data", "Routes", "Travel times", "Mean score", "Standard error"),
                List.of(scores("with-matrix", "real"), scores("austin", "estimated"))));
        report.accept(speed(quick));
    }

    private List<String> scores(String input, String times) {
        DataSet data = Inputs.open(PublicData.path("amazon/" + input));
        Estimate score = Estimate.of(data.routes().stream()
                .map(route -> Solver.solve(zones, data.load(route.id()), Run.standard()))
                .mapToDouble(result -> result.figures().score().orElseThrow())
                .toArray());
        return List.of(
                input,
                String.valueOf(score.count()),
                times,
                Texts.decimals(4, score.mean()),
                Texts.decimals(4, score.error()));
    }

    private Table speed(boolean quick) {
        DataSet data = Inputs.open(PublicData.path("amazon/austin"));
        Problem route = data.load(data.routes().stream()
                .filter(summary -> summary.stops() >= STOPS)
                .min(Comparator.comparingInt(RouteSummary::stops))
                .orElseThrow()
                .id());
        int solves = quick ? 500 : 5000;
        Run watched = Run.standard().with(step -> Objects.requireNonNull(step.get()));
        return new Table(
                "Warm solves of a real route of " + route.size() + " stops, in ms",
                List.of("Work", "Median", "95th percentile"),
                List.of(
                        timed("Solve without steps", solves, () -> zones.solve(route, Run.standard())),
                        timed("Solve and judge", solves, () -> Solver.solve(zones, route, Run.standard())),
                        timed("Solve with steps, and judge", solves / 5, () -> Solver.solve(zones, route, watched))));
    }

    /** Warms up with as many solves as it then times. */
    private static List<String> timed(String work, int solves, Runnable solve) {
        double[] millis = DoubleStream.generate(() -> 1000 * Stopwatch.secondsOf(solve))
                .limit(2L * solves)
                .skip(solves)
                .sorted()
                .toArray();
        return List.of(work, Texts.decimals(2, millis[solves / 2]), Texts.decimals(2, millis[solves * 95 / 100]));
    }
}
