package tourlens.ui.weights;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.control.ComboBox;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import tourlens.method.Parameter;
import tourlens.method.Result;
import tourlens.model.Problem;
import tourlens.study.Recipe;
import tourlens.ui.draw.Controls;
import tourlens.ui.draw.Easel;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Plot;
import tourlens.ui.state.Activities;
import tourlens.ui.state.Figure;
import tourlens.ui.state.Session;
import tourlens.ui.state.Solve;

/** The leading figure over two parameters of a fast method, with lines where the tour changes. A click sets both. */
public final class HeatMap extends HBox {

    private final Session session;
    private final Activities.Slot slot;
    private final ComboBox<Parameter.Range> across = axisBox("heat-across", "Parameter across");
    private final ComboBox<Parameter.Range> up = axisBox("heat-up", "Parameter upwards");
    private final Easel easel = new Easel("heat-map", "Heat map of two parameters", this::paint);
    private Optional<HeatGrid> grid = Optional.empty();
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
        slot.run(
                HeatGrid.TASK,
                activity -> Optional.of(HeatGrid.explore(others, problem, x, y, figure, activity)),
                this::show);
    }

    private Optional<Probe> probeAt(MouseEvent event) {
        return grid.flatMap(
                shown -> shown.probeAt(shown.plot(easel.getWidth(), easel.getHeight()), event.getX(), event.getY()));
    }

    private void show(Optional<HeatGrid> next) {
        grid = next;
        hover(Optional.empty());
    }

    private void hover(Optional<Probe> probe) {
        hovered = probe;
        easel.setCursor(probe.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        easel.repaint();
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
        HeatGrid shown = grid.get();
        shown.paint(
                pen,
                palette,
                shown.plot(width, height),
                session.solving().recipe().get().settings(),
                hovered);
    }
}
