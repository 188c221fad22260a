package tourlens.ui.fleet;

import java.util.Arrays;
import java.util.function.IntConsumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Polygon;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import tourlens.ui.draw.Controls;
import tourlens.ui.draw.Symbol;
import tourlens.ui.viewmodel.Session;

/** A row of the list of vehicles. It keeps its nodes, since the rows change at every step of a search. */
final class VehicleCell extends ListCell<VehicleSummary> {
    private final Session session;
    private final CheckBox shown = new CheckBox();
    private final Polygon symbol = new Polygon();
    private final Label name = Controls.label("", "strong");
    private final Label stops = Controls.label("", "muted", "fine");
    private final Label cost = Controls.label("");
    private final Label day = Controls.label("", "muted", "fine");
    private final Button solo;
    private final Node view;

    VehicleCell(Session session, IntConsumer showAlone) {
        this.session = session;
        solo = Controls.iconButton(
                "solo",
                Feather.CROSSHAIR,
                "Show this vehicle alone (Enter)",
                () -> showAlone.accept(getItem().vehicle()));
        shown.setOnAction(event -> session.selection().setHidden(getItem().vehicle(), !shown.isSelected()));
        // The list itself takes the keys.
        shown.setFocusTraversable(false);
        solo.setFocusTraversable(false);
        solo.visibleProperty().bind(hoverProperty().and(shown.disabledProperty().not()));
        solo.managedProperty().bind(solo.visibleProperty());
        cost.setMinWidth(USE_PREF_SIZE);
        name.setMinWidth(48);
        StackPane swatch = new StackPane(symbol);
        swatch.setMinWidth(14);
        VBox lines = new VBox(Controls.row(5, swatch, name, stops, Controls.spring(), cost), day);
        lines.setAlignment(Pos.CENTER_LEFT);
        lines.setMinWidth(0);
        view = Controls.row(4, shown, Controls.growing(lines), solo);
        setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable VehicleSummary summary, boolean empty) {
        super.updateItem(summary, empty);
        setGraphic(empty || summary == null ? null : view);
        if (!empty && summary != null) {
            int vehicle = summary.vehicle();
            shown.setId("vehicle-" + (vehicle + 1));
            solo.setId("solo-" + (vehicle + 1));
            shown.setAccessibleText("Show " + summary.name());
            shown.setDisable(!summary.used());
            shown.setSelected(
                    summary.used() && !session.selection().hidden().get().contains(vehicle));
            symbol.getPoints()
                    .setAll(Arrays.stream(Symbol.of(vehicle).outline(0, 0, 4.5))
                            .boxed()
                            .toList());
            symbol.setFill(
                    summary.used()
                            ? session.palette().hue(vehicle)
                            : session.palette().faint());
            name.setText(summary.name());
            stops.setText(summary.stops());
            cost.setText(summary.cost());
            day.setText(summary.day());
            Controls.describe(this, summary.sentence());
        }
    }
}
