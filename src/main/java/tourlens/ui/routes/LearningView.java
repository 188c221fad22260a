package tourlens.ui.routes;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import tourlens.method.Learner;
import tourlens.method.Method;
import tourlens.method.Table;
import tourlens.method.Term;
import tourlens.study.Catalogue;
import tourlens.ui.draw.Controls;
import tourlens.ui.draw.Easel;
import tourlens.ui.draw.Ink;
import tourlens.ui.draw.Lettering;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Plot;
import tourlens.ui.draw.Span;
import tourlens.ui.state.Session;

/** Every trial of learning, charts of the score and of the weights, and the tables that it ends in. */
public final class LearningView extends VBox {
    private final Session session;
    private final Learning learning;

    public LearningView(Session session, Learning learning, Runnable loading, Runnable saving) {
        this.session = session;
        this.learning = learning;
        Button learn = Controls.button("learn", "Learn from this data set", learning::start);
        learn.getStyleClass().add(Styles.ACCENT);
        learn.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> learning.busy().get() || learning.impossible().getValue(),
                        learning.busy(),
                        session.solving().recipe()));
        Button save = Controls.button("save-model", "Save model…", saving);
        save.disableProperty().bind(session.solving().recipe().map(recipe -> recipe.model() == null));
        Label about = Controls.label("", "muted");
        about.textProperty().bind(session.solving().recipe().map(recipe -> about(recipe.method())));
        HBox bar = Controls.row(
                8, learn, about, Controls.spring(), Controls.button("load-model", "Load model…", loading), save);
        bar.getStyleClass().add("toolbar");

        Easel charts = new Easel("learning-chart", "Score and weights by trial", this::paint)
                .repaintingOn(learning.trials(), session.settings().palette());
        charts.setMinHeight(190);
        TableView<Learner.Trial> trials = Controls.table("trials", "Each trial is listed here as it is made.");
        trials.getColumns()
                .addAll(List.of(
                        Controls.column("Stage", 150, Learner.Trial::stage, Learner.Trial::stage),
                        Controls.column("Trial", 600, Learner.Trial::done, Learner.Trial::sentence)));
        trials.setPrefHeight(100);
        learning.trials().subscribe((before, now) -> {
            trials.getItems().setAll(now);
            trials.scrollTo(Math.max(0, now.size() - 1));
        });
        VBox reports = new VBox(12);
        reports.setId("reports");
        reports.getStyleClass().add("panel");
        learning.tables().subscribe(tables -> reports.getChildren()
                .setAll(tables.stream().map(LearningView::report).toList()));
        ScrollPane scroll = new ScrollPane(reports);
        scroll.getStyleClass().add("reports");
        scroll.setPrefHeight(150);
        getChildren()
                .addAll(
                        bar,
                        charts,
                        Controls.growing(trials),
                        Controls.shownWhen(
                                learning.tables().map(tables -> !tables.isEmpty()), Controls.growing(scroll)));
    }

    private static String about(Method method) {
        return method.learner().isPresent() ? "for " + method.title() : "Methods that learn: " + Catalogue.learners();
    }

    private static Node report(Table table) {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("report");
        grid.addRow(
                0,
                table.columns().stream()
                        .map(title -> Controls.label(title, "muted"))
                        .toArray(Node[]::new));
        table.rows()
                .forEach(row -> grid.addRow(
                        grid.getRowCount(),
                        row.stream().map(cell -> Controls.label(cell)).toArray(Node[]::new)));
        return new VBox(4, Controls.label(table.title(), "strong"), grid);
    }

    private void paint(Pen pen, double width, double height) {
        List<Learner.Trial> trials = learning.trials().get().stream()
                .filter(trial -> !trial.terms().isEmpty())
                .toList();
        if (trials.isEmpty()) {
            Plot.paintHint(
                    pen,
                    session.palette(),
                    "The score and the weights are charted here, trial by trial.",
                    width,
                    height);
            return;
        }
        Map<String, double[]> scores = new LinkedHashMap<>();
        Map<String, double[]> weights = new LinkedHashMap<>();
        for (int i = 0; i < trials.size(); i++) {
            List<Term> terms = trials.get(i).terms();
            series(scores, trials.get(i).stage(), trials.size())[i] =
                    terms.get(0).value();
            for (Term weight : terms.subList(1, terms.size())) {
                series(weights, weight.name(), trials.size())[i] = weight.value();
            }
        }
        double half = weights.isEmpty() ? width : width / 2;
        pen.within(
                0,
                0,
                half,
                height,
                (inner, across, down) -> paintSeries(
                        inner,
                        trials.get(trials.size() - 1).terms().get(0).name() + " by trial",
                        scores,
                        across,
                        down));
        if (!weights.isEmpty()) {
            weights.values().forEach(LearningView::scaleToLargest);
            pen.within(
                    half,
                    0,
                    half,
                    height,
                    (inner, across, down) ->
                            paintSeries(inner, "Weights, each as a share of its largest", weights, across, down));
        }
    }

    private static double[] series(Map<String, double[]> all, String name, int length) {
        return all.computeIfAbsent(
                name,
                key -> DoubleStream.generate(() -> Double.NaN).limit(length).toArray());
    }

    private static void scaleToLargest(double[] values) {
        double largest = Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        Arrays.setAll(values, i -> largest > 0 ? values[i] / largest : values[i]);
    }

    private void paintSeries(Pen pen, String title, Map<String, double[]> series, double width, double height) {
        Palette palette = session.palette();
        double[] trials = IntStream.rangeClosed(1, series.values().iterator().next().length)
                .asDoubleStream()
                .toArray();
        Plot plot = new Plot(
                Span.of(Arrays.stream(trials)),
                Span.of(series.values().stream().flatMapToDouble(Arrays::stream))
                        .padded(0.08),
                50,
                30,
                width - 176,
                height - 54);
        pen.text(title, Lettering.SMALL_BOLD, palette.ink(), Pen.Align.LEFT, 12, 14);
        plot.paintAxes(pen, palette, Plot.Scale.COUNTS, Plot.Scale.NUMBERS);
        int index = 0;
        for (Map.Entry<String, double[]> line : series.entrySet()) {
            plot.paintCurve(pen, Ink.solid(palette.hue(index), 1.75), trials, line.getValue());
            double y = plot.top() + 4 + 15 * index;
            pen.box(palette.hue(index), width - 118, y - 1.5, 8, 3, 1.5);
            pen.text(
                    pen.fitted(line.getKey(), Lettering.SMALL, 104),
                    Lettering.SMALL,
                    palette.muted(),
                    Pen.Align.LEFT,
                    width - 106,
                    y);
            index++;
        }
    }
}
