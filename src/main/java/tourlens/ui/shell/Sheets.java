package tourlens.ui.shell;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import tourlens.ui.draw.Controls;
import tourlens.ui.state.Session;
import tourlens.ui.state.UserSettings;

/** The sheets that menus open: picture export, the base map's server, shortcuts, credits and an input's warnings. */
final class Sheets {
    private static final String CREDITS = """
        Tourlens is free software under the MIT licence.

        Papers
        Dao, Geier and Hilfer: Simple heuristic algorithm to solve TSP with spatial structure and time window \
        adherence.
        Canoy and others: Probability estimation and structured output prediction for learning preferences in last \
        mile delivery.
        Giovanardi and Brighenti: Heuristics proposal for the Travel Salesman Problem with Time Windows.
        Csiszár: Route Elimination Heuristic for Vehicle Routing Problem with Time Windows.
        Adamo and others: Learned upper bounds for the Time-Dependent Travelling Salesman Problem.

        Libraries
        OpenJFX, AtlantaFX, Ikonli with Feather icons, the Inter typeface, JXMapViewer2, JTS, Jackson, \
        Apache Commons CSV, fastexcel, picocli, Hipparchus, OR-Tools and GraphHopper.

        Data
        Map tiles and streets © OpenStreetMap contributors, under the Open Database Licence. \
        The built-in coefficients of the driver method were fitted on routes of the 2021 Amazon Last Mile Routing \
        Research Challenge (Merchán and others). The bundled samples are synthetic, their drivers' orders too.\
        """;

    private static final List<List<String>> GESTURES = List.of(
            List.of("Pan the map or the timeline", "Drag, or W A S D"),
            List.of("Zoom at the pointer", "Wheel"),
            List.of("Zoom a timeline that scrolls", "Ctrl+Wheel"),
            List.of("Move a stop or a zone", "Drag it or its name"),
            List.of("Go to the next control", "Tab"),
            List.of("Open the menus", "F10"));

    private final Session session;
    private final Prompts prompts;

    Sheets(Session session, Prompts prompts) {
        this.session = session;
        this.prompts = prompts;
    }

    /** Asks what to picture and how sharply. */
    void picture(BiConsumer<Boolean, Integer> export) {
        ToggleGroup subject = new ToggleGroup();
        ToggleGroup scale = new ToggleGroup();
        String whole = session.tours().rival().get().isPresent()
                ? "The comparison: maps, figures and timelines"
                : "The whole view: map, figures and timeline";
        HBox scales = Controls.row(16, Controls.label("Sharpness", "muted"));
        IntStream.rangeClosed(1, 4)
                .forEach(factor -> scales.getChildren().add(option(scale, "scale-" + factor, factor + "×")));
        VBox form =
                new VBox(10, option(subject, "export-map", "The map"), option(subject, "export-view", whole), scales);
        subject.selectToggle(subject.getToggles().get(1));
        scale.selectToggle(scale.getToggles().get(1));
        prompts.show(
                "Export a picture",
                form,
                new Prompts.Answer(
                        "Export…",
                        () -> export.accept(
                                subject.getToggles().get(1).isSelected(),
                                1 + scale.getToggles().indexOf(scale.getSelectedToggle()))));
    }

    private static RadioButton option(ToggleGroup group, String id, String text) {
        RadioButton option = new RadioButton(text);
        option.setId(id);
        option.setToggleGroup(group);
        return option;
    }

    void tileServer() {
        StringProperty tiles = session.settings().tiles();
        TextField address = new TextField(tiles.get());
        address.setAccessibleText("Address of the tile server");
        String imposed = UserSettings.imposedTiles()
                .map(value -> " For now, TOURLENS_TILES or -Dtourlens.tiles overrides this with “" + value + "”.")
                .orElse("");
        Label help = Controls.paragraph(
                "The address of a server of OpenStreetMap tiles, or a template with {z}, {x} and {y}. It learns which"
                        + " area you look at."
                        + imposed,
                "muted");
        help.setPrefWidth(480);
        prompts.show(
                "Base map",
                new VBox(10, help, address),
                new Prompts.Answer(
                        "Use this server", () -> tiles.set(address.getText().strip())),
                new Prompts.Answer("OpenStreetMap", () -> tiles.set(UserSettings.OPEN_STREET_MAP)),
                new Prompts.Answer("No base map", () -> tiles.set("off")));
    }

    void shortcuts(List<List<String>> ofMenus) {
        List<List<String>> all =
                Stream.concat(ofMenus.stream(), GESTURES.stream()).toList();
        GridPane grid = new GridPane();
        grid.getStyleClass().add("report");
        int rows = (all.size() + 1) / 2;
        for (int i = 0; i < all.size(); i++) {
            grid.add(Controls.label(all.get(i).get(0)), i / rows * 2, i % rows);
            grid.add(Controls.label(all.get(i).get(1) + "      ", "muted"), i / rows * 2 + 1, i % rows);
        }
        prompts.show("Keyboard and mouse", grid);
    }

    void credits() {
        Label text = Controls.paragraph(CREDITS);
        text.setPrefWidth(560);
        prompts.show("About Tourlens", new VBox(text));
    }

    void warnings() {
        VBox list = new VBox(8);
        session.input().warnings().get().stream().limit(200).forEach(warning -> list.getChildren()
                .add(Controls.paragraph(warning)));
        ScrollPane scroll = new ScrollPane(list);
        scroll.setFitToWidth(true);
        scroll.setPrefSize(600, Math.min(380, 20 + 48 * list.getChildren().size()));
        prompts.show("Notes on the input", scroll);
    }
}
