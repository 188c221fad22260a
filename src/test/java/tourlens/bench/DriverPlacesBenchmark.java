package tourlens.bench;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import tourlens.method.Budget;
import tourlens.method.LearnedAreas;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.method.Table;
import tourlens.model.Fleet;
import tourlens.model.Problem;
import tourlens.study.Catalogue;
import tourlens.study.Estimate;
import tourlens.study.Solver;

/** The driver method on real routes whose zones are removed, and what familiar routes cost in a fleet's plan. */
public final class DriverPlacesBenchmark implements Benchmark {
    // The design was chosen on the scores of the folds before this one.
    private static final int FIRST_UNSEEN_FOLD = 3;
    private static final int FLEET_ROUTES = 12;
    private static final double FLEET_SECONDS = 0.5;

    private final DriverBenchmark learning = new DriverBenchmark();
    private final Method driver = Catalogue.named("driver");

    @Override
    public String name() {
        return "driver-places";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) {
        List<Problem> austin =
                DriverBenchmark.rezoned(DriverBenchmark.load("austin", quick ? 10 : Integer.MAX_VALUE), zone -> null);
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("None: shortest", Catalogue.named("shortest"), austin, fold -> null));
        for (int most : new int[] {1, 10, 30, Integer.MAX_VALUE}) {
            rows.add(row(
                    most == Integer.MAX_VALUE ? "All" : String.valueOf(most),
                    driver,
                    austin,
                    fold -> learning.learn(DriverBenchmark.history(austin, fold, most))));
        }
        report.accept(new Table(
                "Mean score ± standard error on austin without zones, in five folds",
                List.of("Routes of history", "All folds", "The two folds that no choice saw", "CPU ms a route"),
                rows));
        report.accept(familiar(austin, quick ? 1 : FLEET_ROUTES));
        report.accept(new Table(
                "Learning by place on one thread, from copies of austin in memory",
                List.of("Routes", "Seconds", "ms a route"),
                IntStream.of(1, 4, 16)
                        .limit(quick ? 2 : 3)
                        .mapToObj(copies -> learning.learning(austin, copies))
                        .toList()));
    }

    private static List<String> row(
            String history, Method method, List<Problem> routes, IntFunction<Model> modelOfFold) {
        List<Double> all = new ArrayList<>();
        List<Double> unseen = new ArrayList<>();
        long nanos = 0;
        for (int fold = 0; fold < DriverBenchmark.FOLDS; fold++) {
            Run run = Run.standard().withModel(modelOfFold.apply(fold));
            for (Problem route : DriverBenchmark.fold(routes, fold)) {
                nanos -= ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                double score =
                        Solver.solve(method, route, run).figures().score().orElseThrow();
                nanos += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                all.add(score);
                if (fold >= FIRST_UNSEEN_FOLD) {
                    unseen.add(score);
                }
            }
        }
        return List.of(history, estimate(all), estimate(unseen), Texts.decimals(0, nanos / 1e6 / routes.size()));
    }

    private static String estimate(List<Double> scores) {
        Estimate score =
                Estimate.of(scores.stream().mapToDouble(Double::doubleValue).toArray());
        return Texts.decimals(4, score.mean()) + " ± " + Texts.decimals(4, score.error());
    }

    /** On the routes of one fold that history covers best, since elsewhere the weight has nothing to act on. */
    private Table familiar(List<Problem> austin, int count) {
        Model model = learning.learn(DriverBenchmark.history(austin, FIRST_UNSEEN_FOLD, Integer.MAX_VALUE));
        List<Problem> routes = DriverBenchmark.fold(austin, FIRST_UNSEEN_FOLD).stream()
                .sorted(Comparator.comparingDouble(route -> -covered((LearnedAreas.Source) model, route)))
                .limit(count)
                .map(route -> route.withFleet(new Fleet(1, 1)))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (String weight : List.of("0", "0.25", "1", "3")) {
            Run run = Run.standard().withModel(model).with(Settings.DEFAULTS.with("familiar", weight));
            List<Result> results = routes.stream()
                    .map(route ->
                            Solver.solve(Catalogue.named("fleet"), route, run.with(Budget.ofSeconds(FLEET_SECONDS))))
                    .toList();
            rows.add(List.of(
                    weight,
                    Texts.decimals(
                            1,
                            results.stream()
                                    .mapToDouble(result -> result.figures().travel() / 60)
                                    .average()
                                    .orElseThrow()),
                    estimate(results.stream()
                            .map(result -> result.figures().score().orElseThrow())
                            .toList())));
        }
        return new Table(
                "fleet with one vehicle for " + FLEET_SECONDS + " s on the " + count
                        + " best-known routes of an unseen fold",
                List.of("Familiar routes", "Mean driving (min)", "Score"),
                rows);
    }

    private static double covered(LearnedAreas.Source model, Problem route) {
        return model.areasOf(route).areas().stream().mapToDouble(List::size).sum() / route.size();
    }
}
