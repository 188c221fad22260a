package tourlens.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.method.Learner;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Run;
import tourlens.method.Table;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.RouteSummary;
import tourlens.study.Catalogue;
import tourlens.study.Solver;

/** How long tuning takes, and whether tuned weights beat the paper's on routes that they have not seen. */
public final class ZoneTuningBenchmark implements Benchmark {
    private static final int FOLDS = 5;

    private final Method zones = Catalogue.named("zones");
    private final Run run = Run.standard().withThreads(Runtime.getRuntime().availableProcessors());

    @Override
    public String name() {
        return "zone-tuning";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) {
        long started = System.nanoTime();
        DataSet data = Inputs.open(PublicData.path("amazon/austin"));
        Table weights = learn(data).tables().get(0);
        double seconds = (System.nanoTime() - started) / 1e9;
        report.accept(new Table(
                String.format(Locale.ROOT, "Tuning on austin, in %.1f s (target 30 s). %s", seconds, weights.title()),
                weights.columns(),
                weights.rows()));
        if (!quick) {
            report.accept(folds(data));
        }
    }

    private Table folds(DataSet data) {
        List<String> ids = data.routes().stream().map(RouteSummary::id).sorted().toList();
        StreamingStatistics published = new StreamingStatistics();
        StreamingStatistics tuned = new StreamingStatistics();
        StreamingStatistics difference = new StreamingStatistics();
        for (int fold = 0; fold < FOLDS; fold++) {
            int heldOut = fold;
            Model model = learn(data.only(route -> ids.indexOf(route.id()) % FOLDS != heldOut))
                    .model();
            for (int route = fold; route < ids.size(); route += FOLDS) {
                Problem problem = data.load(ids.get(route));
                double before = score(problem, run);
                double after = score(problem, run.withModel(model));
                published.addValue(before);
                tuned.addValue(after);
                difference.addValue(after - before);
            }
        }
        return new Table(
                "Five-fold scores of zones on austin",
                List.of("Weights", "Mean score", "Standard error"),
                List.of(
                        row("The paper's", published),
                        row("Tuned on the other folds", tuned),
                        row("Difference, route by route", difference)));
    }

    private Learner.Learned learn(DataSet history) {
        return zones.learner().orElseThrow().learn(history, run, trial -> {});
    }

    private double score(Problem problem, Run weights) {
        return Solver.solve(zones, problem, weights).figures().score().orElseThrow();
    }

    private static List<String> row(String label, StreamingStatistics scores) {
        return List.of(
                label,
                String.format(Locale.ROOT, "%.4f", scores.getMean()),
                String.format(Locale.ROOT, "%.4f", scores.getStandardDeviation() / Math.sqrt((double) scores.getN())));
    }
}
