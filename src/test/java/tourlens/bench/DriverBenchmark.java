package tourlens.bench;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Table;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.RouteSummary;
import tourlens.model.Stop;
import tourlens.model.ZoneId;
import tourlens.study.Catalogue;
import tourlens.study.Estimate;
import tourlens.study.Solver;

/** The driver method's scores on real routes, with much, little and no history, and how fast it solves and learns. */
public final class DriverBenchmark implements Benchmark {
    static final int FOLDS = 5;
    private static final int QUICK_ROUTES = 20;

    private record Trial(String data, String history, Supplier<double[]> scores) {}

    private final Method driver = Catalogue.named("driver");

    @Override
    public String name() {
        return "driver";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        List<Problem> austin = load("austin", quick ? QUICK_ROUTES : Integer.MAX_VALUE);
        List<Problem> withMatrix = load("with-matrix", Integer.MAX_VALUE);
        List<Trial> trials = trials(austin, withMatrix);
        report.accept(new Table(
                "Scores of driver",
                List.of("Data", "History", "Routes", "Mean score", "Standard error"),
                Cores.map(trials, DriverBenchmark::row)));
        Run learned = Run.standard().withModel(learn(austin));
        report.accept(new Table(
                "Warm solves of driver on one thread, in ms",
                List.of("Data", "Mean", "Median", "Slowest"),
                List.of(solving("austin", austin, learned), solving("with-matrix", withMatrix, learned))));
        report.accept(new Table(
                "Learning of driver on one thread, from copies of austin in memory",
                List.of("Routes", "Seconds", "ms a route"),
                IntStream.of(1, 4, 16)
                        .limit(quick ? 2 : 3)
                        .mapToObj(copies -> learning(austin, copies))
                        .toList()));
    }

    private List<Trial> trials(List<Problem> austin, List<Problem> withMatrix) {
        int all = austin.size();
        Run standard = Run.standard();
        Run forgetful = standard.with(Settings.DEFAULTS.with("history", "0"));
        List<Problem> renamed = rezoned(austin, DriverBenchmark::meaningless);
        List<Problem> unzoned = rezoned(austin, zone -> null);
        return List.of(
                new Trial("austin", "Five folds", () -> inFolds(austin, austin, all, standard)),
                new Trial("with-matrix", "austin", () -> scores(withMatrix, standard.withModel(learn(austin)))),
                new Trial("with-matrix", "None: built-in model", () -> scores(withMatrix, standard)),
                new Trial(
                        "austin",
                        "None: five folds, History slider at 0",
                        () -> inFolds(austin, austin, all, forgetful)),
                new Trial(
                        "austin",
                        "None: built-in model, which was fitted to these routes",
                        () -> scores(austin, standard)),
                new Trial("austin", "1 route of another fold", () -> inFolds(austin, austin, 1, standard)),
                new Trial("austin", "5 routes of other folds", () -> inFolds(austin, austin, 5, standard)),
                new Trial("austin, zone names scrambled", "Five folds", () -> inFolds(renamed, renamed, all, standard)),
                new Trial(
                        "austin, zones removed",
                        "Five folds, with zones",
                        () -> inFolds(austin, unzoned, all, standard)));
    }

    private static List<String> row(Trial trial) {
        Estimate score = Estimate.of(trial.scores().get());
        return List.of(
                trial.data(),
                trial.history(),
                String.valueOf(score.count()),
                Texts.decimals(4, score.mean()),
                Texts.decimals(4, score.error()));
    }

    /** The folds of {@code evaluate}. Each learns from the next fold's routes first, so that small histories differ. */
    private double[] inFolds(List<Problem> taught, List<Problem> tested, int mostHistory, Run run) {
        return IntStream.range(0, FOLDS)
                .boxed()
                .flatMapToDouble(fold -> {
                    List<Problem> history = history(taught, fold, mostHistory);
                    return Arrays.stream(scores(fold(tested, fold), run.withModel(learn(history))));
                })
                .toArray();
    }

    static List<Problem> history(List<Problem> routes, int testFold, int most) {
        return IntStream.range(1, FOLDS)
                .boxed()
                .flatMap(later -> fold(routes, (testFold + later) % FOLDS).stream())
                .limit(most)
                .toList();
    }

    static List<Problem> fold(List<Problem> routes, int fold) {
        return IntStream.range(0, routes.size())
                .filter(number -> number % FOLDS == fold)
                .mapToObj(routes::get)
                .toList();
    }

    private double[] scores(List<Problem> routes, Run run) {
        return routes.stream()
                .mapToDouble(route ->
                        Solver.solve(driver, route, run).figures().score().orElseThrow())
                .toArray();
    }

    Model learn(List<Problem> history) {
        return driver.learner()
                .orElseThrow()
                .learn(DataSet.of(history, List.of()), Run.standard(), trial -> {})
                .model();
    }

    private List<String> solving(String data, List<Problem> routes, Run run) {
        DescriptiveStatistics millis = new DescriptiveStatistics();
        routes.forEach(route -> millis.addValue(1000 * Stopwatch.secondsOf(() -> driver.solve(route, run))));
        return List.of(
                data,
                Texts.decimals(1, millis.getMean()),
                Texts.decimals(1, millis.getPercentile(50)),
                Texts.decimals(1, millis.getMax()));
    }

    List<String> learning(List<Problem> austin, int copies) {
        List<Problem> history = IntStream.range(0, copies)
                .boxed()
                .flatMap(copy -> austin.stream().map(route -> remade(route, route.id() + "-" + copy, route.stops())))
                .toList();
        double seconds = Stopwatch.secondsOf(() -> learn(history));
        return List.of(
                String.valueOf(history.size()),
                Texts.decimals(2, seconds),
                Texts.decimals(1, 1000 * seconds / history.size()));
    }

    /** The same zone keeps the same name, but the name says nothing about its neighbours. */
    private static ZoneId meaningless(ZoneId zone) {
        return new ZoneId(UUID.nameUUIDFromBytes(zone.name().getBytes(StandardCharsets.UTF_8))
                .toString());
    }

    static List<Problem> rezoned(List<Problem> routes, UnaryOperator<ZoneId> rename) {
        UnaryOperator<Stop> rezone = stop -> stop.zone() == null ? stop : stop.withZone(rename.apply(stop.zone()));
        return routes.stream()
                .map(route -> remade(
                        route, route.id(), route.stops().stream().map(rezone).toList()))
                .toList();
    }

    private static Problem remade(Problem route, String id, List<Stop> stops) {
        return Problem.of(id, stops, route.travel(), route.surface(), route.unit())
                .withProvenance(route.provenance())
                .withDriverRoute(route.driverRoute());
    }

    static List<Problem> load(String input, int most) {
        DataSet data = Inputs.open(PublicData.path("amazon/" + input));
        return data.routes().stream()
                .map(RouteSummary::id)
                .sorted()
                .limit(most)
                .map(data::load)
                .toList();
    }
}
