package tourlens.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import tourlens.PublicData;
import tourlens.io.Inputs;
import tourlens.method.Method;
import tourlens.method.Settings;
import tourlens.method.Table;
import tourlens.model.DataSet;
import tourlens.model.Progress;
import tourlens.study.Catalogue;
import tourlens.study.Contender;
import tourlens.study.Estimate;
import tourlens.study.Evaluation;
import tourlens.study.Job;
import tourlens.study.Standing;
import tourlens.study.Training;

/** How long tuning takes, and whether tuned weights beat the paper's on routes that they have not seen. */
public final class ZoneTuningBenchmark implements Benchmark {
    private static final int FOLDS = 5;

    private final Method zones = Catalogue.named("zones");

    @Override
    public String name() {
        return "zone-tuning";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) {
        Stopwatch watch = new Stopwatch();
        DataSet data = Inputs.open(PublicData.path("amazon/austin"));
        Table weights = Training.learn(zones, data, Job.standard(), trial -> {})
                .tables()
                .get(0);
        double seconds = watch.seconds();
        report.accept(new Table(
                String.format(Locale.ROOT, "Tuning on austin, in %.1f s. %s", seconds, weights.title()),
                weights.columns(),
                weights.rows()));
        if (!quick) {
            report.accept(folds(data));
        }
    }

    private Table folds(DataSet data) {
        List<Contender> contenders =
                List.of(new Contender("The paper's", zones, Settings.DEFAULTS, null, false), Contender.of(zones));
        List<Standing> standings = Evaluation.of(
                        data, contenders, FOLDS, Job.standard(), Progress.IGNORED, outcome -> {})
                .standings();
        Standing published = standings.get(0);
        Standing tuned = standings.get(1);
        return new Table(
                "Five-fold scores of zones on austin",
                List.of("Weights", "Mean score", "Standard error"),
                List.of(
                        row("The paper's", published.mean(Standing.Measure.SCORE)),
                        row("Tuned on the other folds", tuned.mean(Standing.Measure.SCORE)),
                        row(
                                "Difference, route by route",
                                tuned.less(published, Standing.Measure.SCORE).estimate())));
    }

    private static List<String> row(String label, Estimate score) {
        return List.of(label, Texts.decimals(4, score.mean()), Texts.decimals(4, score.error()));
    }
}
