package tourlens.bench;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.io.file.ReadOptions;
import tourlens.method.Learner;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Table;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.model.RouteSummary;
import tourlens.study.Catalogue;
import tourlens.study.Solver;

/** The days of one size in the Beijing traffic data, and the tables of Adamo et al. on them. */
final class BeijingDays {
    private static final int QUICK_TRAINING_DAYS = 12;

    private final int size;
    private final boolean quick;
    private final List<Problem> days;
    /** By the name of the run, then by day. */
    private final Map<String, List<Result>> results = new LinkedHashMap<>();

    BeijingDays(int size, boolean quick, int quickDays) {
        DataSet test = open("test-" + size, quick ? quickDays : Integer.MAX_VALUE);
        this.size = size;
        this.quick = quick;
        this.days = test.routes().stream().map(route -> test.load(route.id())).toList();
    }

    private static DataSet open(String name, int most) {
        DataSet all = Inputs.open(
                PublicData.path("traffic/" + name + ".csv"),
                new ReadOptions(PublicData.path("traffic/travel.csv"), Map.of(), Progress.IGNORED));
        Set<RouteSummary> first = all.routes().stream().limit(most).collect(Collectors.toSet());
        return all.only(first::contains);
    }

    List<Problem> days() {
        return days;
    }

    /** Learns on the training days, then runs the paper's three heuristics on the test days. */
    void runThePapersMethods(Consumer<Table> report) throws Exception {
        DataSet history = open("train-" + size, quick ? QUICK_TRAINING_DAYS : Integer.MAX_VALUE);
        Run learning = Run.standard().withThreads(Runtime.getRuntime().availableProcessors());
        Learner.Learned learned =
                Catalogue.named("traffic-learned").learner().orElseThrow().learn(history, learning, trial -> {});
        learned.tables().forEach(table -> report.accept(table(table.title(), table.columns(), table.rows())));

        run("traffic-max (HTSP)", "traffic-max", Run::standard);
        run("traffic-lp (PL-HTSP)", "traffic-lp", Run::standard);
        run("traffic-learned (MLPL-HTSP)", "traffic-learned", () -> Run.standard()
                .withModel(learned.model()));
        run("traffic-learned without a model", "traffic-learned", Run::standard);
    }

    /** Solves every day, after an untimed solve that warms up the compiler. */
    List<Result> run(String name, String method, Supplier<Run> runs) throws Exception {
        Function<Problem, Result> solve = day -> Solver.solve(Catalogue.named(method), day, runs.get());
        if (!quick) {
            Cores.map(days.subList(0, 1), solve);
        }
        List<Result> solved = Cores.map(days, solve);
        results.put(name, solved);
        return solved;
    }

    /** The least duration that any run has found for a day. */
    double bestFound(int day) {
        return results.values().stream()
                .mapToDouble(run -> run.get(day).figures().finish())
                .min()
                .orElseThrow();
    }

    /** Table 3 of the paper. */
    Table quality(String reference, IntToDoubleFunction bestByDay) {
        return byRun("Duration above " + reference + ", in %", "%.3f", run -> IntStream.range(0, days.size())
                .mapToDouble(
                        day -> 100 * Math.max(0, run.get(day).figures().finish() / bestByDay.applyAsDouble(day) - 1)));
    }

    /** Table 4 of the paper. */
    Table time() {
        return byRun("Seconds for a day", "%.4f", run -> run.stream().mapToDouble(Result::seconds));
    }

    Table table(String title, List<String> columns, List<List<String>> rows) {
        return new Table("Beijing, " + size + " stops, " + days.size() + " test days" + ". " + title, columns, rows);
    }

    private Table byRun(String title, String format, Function<List<Result>, DoubleStream> figure) {
        List<List<String>> rows = new ArrayList<>();
        results.forEach((name, run) -> {
            DoubleSummaryStatistics figures = figure.apply(run).summaryStatistics();
            Stream<String> cells = Stream.of(figures.getAverage(), figures.getMin(), figures.getMax())
                    .map(value -> String.format(Locale.ROOT, format, value));
            rows.add(Stream.concat(Stream.of(name), cells).toList());
        });
        return table(title, List.of("Method", "Mean", "Least", "Most"), rows);
    }
}
