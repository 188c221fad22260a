package tourlens.ui.weights;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.control.ComboBox;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import tourlens.method.Parameter;
import tourlens.method.Result;
import tourlens.method.Settings;
import tourlens.model.Problem;
import tourlens.model.Unit;
import tourlens.study.Recipe;
import tourlens.ui.draw.Controls;
import tourlens.ui.draw.Easel;
import tourlens.ui.draw.Ink;
import tourlens.ui.draw.Lettering;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Plot;
import tourlens.ui.draw.Span;
import tourlens.ui.state.Activities;
import tourlens.ui.state.Figure;
import tourlens.ui.state.Session;
import tourlens.ui.state.Solve;

/** The leading figure over two parameters of a fast method, with lines where the tour changes. A click sets both. */
public final class HeatMap extends HBox {
    private static final int COLUMNS = 21;
    private static final int ROWS = 13;

    /** The probes lie row by row, from the least values up. */
    private record Grid(
            Recipe others,
            Problem problem,
            Parameter.Range across,
            Parameter.Range up,
            int columns,
            Figure figure,
            List<Probe> probes) {
        int rows() {
            return probes.size() / columns;
        }
    }

    private final Session session;
    private final Activities.Slot slot;
    private final ComboBox<Parameter.Range> across = axisBox("heat-across", "Parameter across");
    private final ComboBox<Parameter.Range> up = axisBox("heat-up", "Parameter upwards");
    private final Easel easel = new Easel("heat-map", "Heat map of two parameters", this::paint);
    private Optional<Grid> grid = Optional.empty();
    private Optional<Probe> hovered = Optional.empty();

    public HeatMap(Session session) {
        this.session = session;
        this.slot = session.activities().slot();
        easel.repaintingOn(session.settings().palette(), session.solving().recipe());
        easel.setOnMouseMoved(event -> hover(probeAt(event)));
        easel.setOnMouseExited(event -> hover(Optional.empty()));
        easel.setOnMouseClicked(
                event -> probeAt(event).ifPresent(probe -> session.solving().set(probe.settings())));
        VBox axes = new VBox(
                3, Controls.label("Across", "muted", "fine"), across, Controls.label("Upwards", "muted", "fine"), up);
        axes.getStyleClass().add("panel");
        axes.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(axes, Controls.growing(easel));
        Stream.of(visibleProperty(), session.solving().solve(), across.valueProperty(), up.valueProperty())
                .forEach(cause -> cause.subscribe((before, now) -> update()));
    }

    private static ComboBox<Parameter.Range> axisBox(String id, String description) {
        ComboBox<Parameter.Range> box = new ComboBox<>();
        box.setId(id);
        box.setAccessibleText(description);
        box.getStyleClass().add(Styles.SMALL);
        box.setPrefWidth(160);
        box.setButtonCell(Controls.cell(range -> Controls.label(range.label())));
        box.setCellFactory(list -> Controls.cell(range -> Controls.label(range.label())));
        return box;
    }

    private void update() {
        Solve solve = session.solving().solve().get();
        Result result = solve.result();
        if (!isVisible()
                || result == null
                || !solve.recipe().equals(session.solving().recipe().get())) {
            slot.cancel();
            return;
        }
        List<Parameter.Range> ranges = Probe.ranges(session.solving().parameters());
        if (!ranges.equals(across.getItems()) && ranges.size() >= 2) {
            across.getItems().setAll(ranges);
            up.getItems().setAll(ranges);
            across.setValue(ranges.get(0));
            up.setValue(ranges.get(1));
        }
        Parameter.Range x = across.getValue();
        Parameter.Range y = up.getValue();
        if (x != null && y != null && !x.equals(y) && ranges.containsAll(List.of(x, y))) {
            explore(solve.recipe(), x, y, Figure.leading(result));
        } else {
            slot.cancel();
            show(Optional.empty());
        }
    }

    private void explore(Recipe recipe, Parameter.Range x, Parameter.Range y, Figure figure) {
        Recipe others = recipe.with(recipe.settings().without(x.name()).without(y.name()));
        Problem problem = session.input().problem().get();
        if (grid.filter(old -> old.others().equals(others)
                        && old.problem().equals(problem)
                        && old.across().equals(x)
                        && old.up().equals(y))
                .isPresent()) {
            return;
        }
        show(Optional.empty());
        double[] xs = Probe.along(x, COLUMNS);
        double[] ys = Probe.along(y, ROWS);
        slot.run(
                "Mapping two parameters",
                activity -> {
                    List<Probe> probes = new ArrayList<>();
                    for (int cell = 0; cell < xs.length * ys.length; cell++) {
                        activity.report("Mapping two parameters", (double) cell / xs.length / ys.length);
                        probes.add(Probe.of(
                                others.with(others.settings()
                                        .with(x, xs[cell % xs.length])
                                        .with(y, ys[cell / xs.length])),
                                problem,
                                figure,
                                activity));
                    }
                    return Optional.of(new Grid(others, problem, x, y, xs.length, figure, probes));
                },
                this::show);
    }

    private void show(Optional<Grid> next) {
        grid = next;
        hover(Optional.empty());
    }

    private void hover(Optional<Probe> probe) {
        hovered = probe;
        easel.setCursor(probe.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        easel.repaint();
    }

    /** Each value lies in the middle of its cell. */
    private Plot plot(Grid shown) {
        Span xs = new Span(shown.across().least(), shown.across().most()).padded(0.5 / (shown.columns() - 1));
        Span ys = new Span(shown.up().least(), shown.up().most()).padded(0.5 / (shown.rows() - 1));
        return new Plot(xs, ys, 44, 8, easel.getWidth() - 176, easel.getHeight() - 32);
    }

    private Optional<Probe> probeAt(MouseEvent event) {
        return grid.flatMap(shown -> {
            Plot plot = plot(shown);
            int column = (int) Math.floor((event.getX() - plot.left()) / plot.width() * shown.columns());
            int row = (int) Math.floor((plot.bottom() - event.getY()) / plot.height() * shown.rows());
            return column < 0 || row < 0 || column >= shown.columns() || row >= shown.rows()
                    ? Optional.empty()
                    : Optional.of(shown.probes().get(row * shown.columns() + column));
        });
    }

    private void paint(Pen pen, double width, double height) {
        Palette palette = session.palette();
        if (grid.isEmpty()) {
            Plot.paintHint(
                    pen,
                    palette,
                    slot.busy().get() ? "Solving for each pair of values…" : "Choose two different parameters.",
                    width,
                    height);
            return;
        }
        Grid shown = grid.get();
        Plot plot = plot(shown);
        plot.paintAxes(pen, palette, scaleOf(shown.across()), scaleOf(shown.up()));
        Span measures = Span.of(shown.probes().stream().mapToDouble(Probe::measure));
        for (int cell = 0; cell < shown.probes().size(); cell++) {
            paintCell(pen, shown, plot, measures, cell);
        }
        Settings now = session.solving().recipe().get().settings();
        pen.ring(Ink.solid(Color.BLACK, 4), plot.x(now.of(shown.across())), plot.y(now.of(shown.up())), 4.5);
        pen.ring(Ink.solid(Color.WHITE, 2), plot.x(now.of(shown.across())), plot.y(now.of(shown.up())), 4.5);
        paintKey(pen, shown, measures, plot.left() + plot.width() + 14);
    }

    private static Plot.Scale scaleOf(Parameter.Range range) {
        return range.unit().equals(Parameter.Range.CLOCK) ? Plot.Scale.moments(Unit.SECONDS) : Plot.Scale.NUMBERS;
    }

    private void paintCell(Pen pen, Grid shown, Plot plot, Span measures, int cell) {
        Probe probe = shown.probes().get(cell);
        int column = cell % shown.columns();
        int row = cell / shown.columns();
        double left = Math.rint(plot.left() + plot.width() * column / shown.columns());
        double right = Math.rint(plot.left() + plot.width() * (column + 1) / shown.columns());
        double bottom = Math.rint(plot.bottom() - plot.height() * row / shown.rows());
        double top = Math.rint(plot.bottom() - plot.height() * (row + 1) / shown.rows());
        pen.box(
                Double.isNaN(probe.measure())
                        ? session.palette().rule()
                        : Palette.ramp(measures.share(probe.measure())),
                left,
                top,
                right - left,
                bottom - top,
                0);
        if (column > 0 && !probe.plan().equals(shown.probes().get(cell - 1).plan())) {
            pen.box(session.palette().paper(), left, top, 1, bottom - top, 0);
        }
        if (row > 0
                && !probe.plan()
                        .equals(shown.probes().get(cell - shown.columns()).plan())) {
            pen.box(session.palette().paper(), left, bottom - 1, right - left, 1, 0);
        }
    }

    private void paintKey(Pen pen, Grid shown, Span measures, double left) {
        Palette palette = session.palette();
        Unit unit = shown.problem().unit();
        pen.text(shown.figure().label(unit), Lettering.SMALL_BOLD, palette.ink(), Pen.Align.LEFT, left, 14);
        for (int y = 0; y < 44; y++) {
            pen.box(Palette.ramp(y / 43.0), left, 26 + y, 10, 1, 0);
        }
        pen.text(
                shown.figure().text(measures.from(), unit) + " best",
                Lettering.SMALL,
                palette.muted(),
                Pen.Align.LEFT,
                left + 16,
                31);
        pen.text(
                shown.figure().text(measures.to(), unit),
                Lettering.SMALL,
                palette.muted(),
                Pen.Align.LEFT,
                left + 16,
                65);
        hovered.ifPresent(probe -> {
            pen.text(
                    "At " + shown.across().format(probe.settings().of(shown.across())) + " and "
                            + shown.up().format(probe.settings().of(shown.up())),
                    Lettering.SMALL,
                    palette.muted(),
                    Pen.Align.LEFT,
                    left,
                    88);
            pen.text(
                    shown.figure().text(probe.measure(), unit),
                    Lettering.SMALL_BOLD,
                    palette.ink(),
                    Pen.Align.LEFT,
                    left,
                    104);
        });
    }
}
