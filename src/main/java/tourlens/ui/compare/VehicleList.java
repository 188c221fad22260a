package tourlens.ui.compare;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.kordamp.ikonli.feather.Feather;
import tourlens.model.Route;
import tourlens.model.Words;
import tourlens.ui.draw.Controls;
import tourlens.ui.viewmodel.SelectionViewModel;
import tourlens.ui.viewmodel.Session;

/** A fleet's vehicles, each with its colour, a switch to hide it and a button to show it alone. */
public final class VehicleList extends VBox {
    private final Session session;
    private final ListView<Integer> list = new ListView<>();

    public VehicleList(Session session) {
        this.session = session;
        list.setId("vehicles");
        list.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        list.setFixedCellSize(26);
        list.setPrefHeight(160);
        list.setFocusTraversable(false);
        list.setCellFactory(unused -> Controls.cell(this::row));
        HBox heading = Controls.heading(
                "Vehicles",
                Controls.iconButton("show-all", Feather.EYE, "Show all vehicles", session.selection()::showAll));
        heading.getStyleClass().add("panel");
        getStyleClass().add("vehicles");
        getChildren().addAll(heading, Controls.growing(list));
        Stream.of(
                        session.player().snapshot(),
                        session.selection().hidden(),
                        session.settings().palette())
                .forEach(cause -> cause.subscribe((before, now) -> fill()));
    }

    private List<Route> routes() {
        return session.player().snapshot().get().plan().routes();
    }

    private void fill() {
        if (session.player().snapshot().get().isFleet()) {
            list.getItems()
                    .setAll(IntStream.range(0, routes().size())
                            .filter(vehicle -> routes().get(vehicle).size() > 0)
                            .boxed()
                            .toList());
            list.refresh();
        } else {
            list.getItems().clear();
        }
    }

    private Node row(int vehicle) {
        SelectionViewModel selection = session.selection();
        CheckBox shown = new CheckBox(String.valueOf(vehicle + 1));
        shown.setId("vehicle-" + (vehicle + 1));
        shown.setAccessibleText("Show vehicle " + (vehicle + 1));
        shown.setGraphic(new Circle(5, session.palette().hue(vehicle)));
        shown.setMinWidth(66);
        shown.setSelected(!selection.hidden().get().contains(vehicle));
        shown.setOnAction(event -> selection.setHidden(vehicle, !shown.isSelected()));
        Button solo = Controls.button("solo-" + (vehicle + 1), "Solo", () -> selection.solo(vehicle, routes().size()));
        solo.getStyleClass().add(Styles.FLAT);
        return Controls.row(
                4,
                shown,
                Controls.label(
                        vehicle < routes().size()
                                ? Words.count(routes().get(vehicle).size(), "stop")
                                : "",
                        "muted"),
                Controls.spring(),
                solo);
    }
}
