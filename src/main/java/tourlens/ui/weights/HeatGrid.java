package tourlens.ui.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.paint.Color;
import tourlens.method.Parameter;
import tourlens.method.Settings;
import tourlens.model.Problem;
import tourlens.model.Unit;
import tourlens.study.Recipe;
import tourlens.ui.draw.LineStyle;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Plot;
import tourlens.ui.draw.Span;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.plan.Figure;
import tourlens.ui.tasks.BackgroundTask;

/**
 * The tours over two parameters, and their picture.
 *
 * @param others the recipe without those two
 * @param samples row by row, from the least values up
 */
record HeatGrid(
        Recipe others,
        Problem problem,
        Parameter.Range across,
        Parameter.Range up,
        int columns,
        Figure figure,
        List<SweepSample> samples) {
    static final String TASK = "Mapping two parameters";
    private static final int COLUMNS = 21;
    private static final int ROWS = 13;

    static HeatGrid explore(
            Recipe others,
            Problem problem,
            Parameter.Range across,
            Parameter.Range up,
            Figure figure,
            BackgroundTask task) {
        double[] xs = SweepSample.along(across, COLUMNS);
        double[] ys = SweepSample.along(up, ROWS);
        List<SweepSample> samples = new ArrayList<>();
        for (double y : ys) {
            for (double x : xs) {
                task.report(TASK, (double) samples.size() / xs.length / ys.length);
                Recipe recipe = others.with(others.settings().with(across, x).with(up, y));
                samples.add(SweepSample.of(recipe, problem, figure, task));
            }
        }
        return new HeatGrid(others, problem, across, up, xs.length, figure, samples);
    }

    private int rows() {
        return samples.size() / columns;
    }

    /** Each value lies in the middle of its cell. */
    Plot plot(double width, double height) {
        Span xs = new Span(across.least(), across.most()).padded(0.5 / (columns - 1));
        Span ys = new Span(up.least(), up.most()).padded(0.5 / (rows() - 1));
        return new Plot(xs, ys, 44, 8, width - 176, height - 32);
    }

    Optional<SweepSample> sampleAt(Plot plot, double x, double y) {
        int column = (int) Math.floor((x - plot.left()) / plot.width() * columns);
        int row = (int) Math.floor((plot.bottom() - y) / plot.height() * rows());
        return column < 0 || row < 0 || column >= columns || row >= rows()
                ? Optional.empty()
                : Optional.of(samples.get(row * columns + column));
    }

    void paint(Pen pen, Palette palette, Plot plot, Settings now, Optional<SweepSample> hovered) {
        plot.paintAxes(pen, palette, scaleOf(across), scaleOf(up));
        Span measures = Span.of(samples.stream().mapToDouble(SweepSample::measure));
        for (int cell = 0; cell < samples.size(); cell++) {
            paintCell(pen, palette, plot, measures, cell);
        }
        double x = plot.x(now.of(across));
        double y = plot.y(now.of(up));
        pen.ring(LineStyle.solid(Color.BLACK, 4), x, y, 4.5);
        pen.ring(LineStyle.solid(Color.WHITE, 2), x, y, 4.5);
        paintKey(pen, palette, measures, hovered, plot.left() + plot.width() + 14);
    }

    private static Plot.Scale scaleOf(Parameter.Range range) {
        return range.unit().equals(Parameter.Range.CLOCK) ? Plot.Scale.moments(Unit.SECONDS) : Plot.Scale.NUMBERS;
    }

    private void paintCell(Pen pen, Palette palette, Plot plot, Span measures, int cell) {
        SweepSample sample = samples.get(cell);
        int column = cell % columns;
        int row = cell / columns;
        double left = Math.rint(plot.left() + plot.width() * column / columns);
        double right = Math.rint(plot.left() + plot.width() * (column + 1) / columns);
        double bottom = Math.rint(plot.bottom() - plot.height() * row / rows());
        double top = Math.rint(plot.bottom() - plot.height() * (row + 1) / rows());
        pen.box(
                Double.isNaN(sample.measure()) ? palette.rule() : Palette.ramp(measures.share(sample.measure())),
                left,
                top,
                right - left,
                bottom - top,
                0);
        if (column > 0 && !sample.plan().equals(samples.get(cell - 1).plan())) {
            pen.box(palette.paper(), left, top, 1, bottom - top, 0);
        }
        if (row > 0 && !sample.plan().equals(samples.get(cell - columns).plan())) {
            pen.box(palette.paper(), left, bottom - 1, right - left, 1, 0);
        }
    }

    private void paintKey(Pen pen, Palette palette, Span measures, Optional<SweepSample> hovered, double left) {

        Unit unit = problem.unit();
        pen.text(figure.label(unit), TextStyle.SMALL_BOLD, palette.ink(), Pen.Align.LEFT, left, 14);
        for (int y = 0; y < 44; y++) {
            pen.box(Palette.ramp(y / 43.0), left, 26 + y, 10, 1, 0);
        }
        pen.text(
                figure.text(measures.from(), unit) + " best",
                TextStyle.SMALL,
                palette.muted(),
                Pen.Align.LEFT,
                left + 16,
                31);
        pen.text(figure.text(measures.to(), unit), TextStyle.SMALL, palette.muted(), Pen.Align.LEFT, left + 16, 65);
        hovered.ifPresent(sample -> {
            pen.text(
                    "At " + across.format(sample.settings().of(across)) + " and "
                            + up.format(sample.settings().of(up)),
                    TextStyle.SMALL,
                    palette.muted(),
                    Pen.Align.LEFT,
                    left,
                    88);
            pen.text(
                    figure.text(sample.measure(), unit),
                    TextStyle.SMALL_BOLD,
                    palette.ink(),
                    Pen.Align.LEFT,
                    left,
                    104);
        });
    }
}
