package tourlens.ui.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Toggle;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import tourlens.io.OutputFormat;
import tourlens.method.Settings;
import tourlens.model.Problem;
import tourlens.model.Surface;
import tourlens.ui.export.Exporter;
import tourlens.ui.map.MapModel;
import tourlens.ui.map.MapPane;
import tourlens.ui.state.Input;
import tourlens.ui.state.Player;
import tourlens.ui.state.Rearranging;
import tourlens.ui.state.Session;
import tourlens.ui.state.Solving;
import tourlens.ui.state.Tours;
import tourlens.ui.steps.PlayerBar;

/** Every command of the window, with its shortcut. The Help sheet is made from this same list. */
final class Menus {
    private static final ObservableValue<Boolean> NEVER = new SimpleBooleanProperty();

    private final MainWindow.Parts parts;
    private final Session session;
    private final ObservableValue<Boolean> noTour;
    private final ObservableValue<Boolean> noRoute;
    private final List<List<String>> shortcuts = new ArrayList<>();
    // Keys that a text field or a slider also uses are not accelerators: the window offers them here if no control
    // needs them.
    private final Map<KeyCombination, MenuItem> plainKeys = new LinkedHashMap<>();
    private final MenuBar bar;

    Menus(MainWindow.Parts parts, Runnable quit) {
        this.parts = parts;
        this.session = parts.session();
        noTour = session.solving().result().map(Optional::isEmpty);
        noRoute = session.input().problem().map(Input.NO_ROUTE::equals);
        bar = new MenuBar(file(quit), edit(), view(), solve(), help());
    }

    MenuBar bar() {
        return bar;
    }

    /** Runs the command of a plain key, unless the focused control has a use for that key. */
    void offer(KeyEvent event, @Nullable Node focused) {
        boolean typing = focused instanceof TextInputControl;
        boolean pressing = event.getCode() == KeyCode.SPACE
                && (focused instanceof ButtonBase || focused instanceof TitledPane || focused instanceof ComboBox)
                && focused.isFocusVisible();
        boolean adjusting = event.getCode().isNavigationKey()
                && !event.isAltDown()
                && (focused instanceof Slider
                        || ((focused instanceof TabPane || focused instanceof Toggle) && focused.isFocusVisible()));
        boolean listing = (event.getCode() == KeyCode.HOME || event.getCode() == KeyCode.END)
                && (focused instanceof ListView || focused instanceof TableView);
        if (typing
                || pressing
                || adjusting
                || listing
                || bar.getMenus().stream().anyMatch(Menu::isShowing)) {
            return;
        }
        plainKeys.forEach((keys, item) -> {
            if (keys.match(event) && !item.isDisable()) {
                item.fire();
                event.consume();
            }
        });
    }

    private Menu file(Runnable quit) {
        Documents documents = parts.documents();
        Menu recent = menu("Open _recent");
        session.settings().recent().subscribe(files -> {
            recent.getItems()
                    .setAll(files.stream()
                            .map(file -> item(file.toString(), "", NEVER, () -> documents.open(file)))
                            .toList());
            recent.setDisable(files.isEmpty());
        });
        Menu samples = menu("Open a sa_mple");
        Arrays.stream(Sample.values()).forEach(sample -> samples.getItems()
                .add(item(sample.title(), "", NEVER, () -> documents.open(sample, opening -> opening))));
        return menu(
                "_File",
                item("Open…", "Shortcut+O", NEVER, documents::chooseFile),
                item("Open a folder…", "", NEVER, documents::chooseFolder),
                recent,
                samples,
                new SeparatorMenuItem(),
                item("Use travel times…", "", noRoute, documents::chooseTravel),
                item(
                        "Use streets…",
                        "",
                        session.input().problem().map(problem -> problem.surface() != Surface.EARTH),
                        documents::chooseStreets),
                item("Import a tour…", "Shortcut+I", noRoute, documents::importTour),
                new SeparatorMenuItem(),
                item("Save workspace", "Shortcut+S", noRoute, () -> parts.workspaces()
                        .save(false, () -> {})),
                item("Save workspace as…", "Shortcut+Shift+S", noRoute, () -> parts.workspaces()
                        .save(true, () -> {})),
                new SeparatorMenuItem(),
                pictures(),
                sequences(),
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", NEVER, quit));
    }

    private Menu pictures() {
        Exporter exporter = parts.exporter();
        return menu(
                "Export a _picture",
                item("PNG picture…", "Shortcut+E", noRoute, () -> parts.sheets()
                        .picture((whole, scale) ->
                                saveAs("Export a picture", "png", file -> exporter.picture(file, whole, scale)))),
                item(
                        "Map as SVG…",
                        "",
                        noRoute,
                        () -> saveAs("Export the map", "svg", file -> exporter.picture(file, false, 1))),
                item("Solve as animated GIF…", "", noTour, () -> saveAs("Export the solve", "gif", exporter::gif)),
                item(
                        "Solve as numbered PNG frames…",
                        "",
                        noTour,
                        () -> saveAs("Name the frames", "png", exporter::frames)));
    }

    private Menu sequences() {
        Menu menu = menu("Export the _tour");
        for (OutputFormat format : OutputFormat.values()) {
            ObservableValue<Boolean> unsuited = session.solving()
                    .result()
                    .map(result -> result.isEmpty()
                            || format.objection(result.get().problem()).isPresent());
            MenuItem item = item(
                    format.label() + "…",
                    "",
                    unsuited,
                    () -> saveAs("Export the tour", format.extension(), file -> parts.exporter()
                            .sequence(file, format)));
            item.setId("export-" + format.name().toLowerCase(Locale.ROOT));
            menu.getItems().add(item);
        }
        return menu;
    }

    private void saveAs(String title, String extension, Consumer<Path> export) {
        parts.files().toSave(title, parts.exporter().fileName(), extension).ifPresent(export);
    }

    private Menu edit() {
        Solving solving = session.solving();
        ObservableValue<Boolean> noStop = Bindings.createBooleanBinding(
                () -> session.focus().selected().get() <= Problem.DEPOT
                        || solving.result().get().isEmpty(),
                session.focus().selected(),
                solving.result());
        return menu(
                "_Edit",
                plain("Undo", "Shortcut+Z", solving.canUndo().not(), solving::undo),
                plain("Redo", "Shortcut+Shift+Z", solving.canRedo().not(), solving::redo),
                new SeparatorMenuItem(),
                item("Pin this tour", "Shortcut+P", noTour, session.tours()::pinCurrent),
                plain("Copy the sequence", "Shortcut+C", noTour, parts.exporter()::copySequence),
                item("Copy the map", "Shortcut+Shift+C", noRoute, parts.exporter()::copyPicture),
                plain("Paste a tour", "Shortcut+V", noRoute, parts.documents()::pasteTour),
                new SeparatorMenuItem(),
                plain("Select the next stop", "N", noTour, () -> selectNeighbour(1)),
                plain("Select the previous stop", "P", noTour, () -> selectNeighbour(-1)),
                plain("Move the stop earlier", "Alt+Up", noStop, () -> nudge(false, -1)),
                plain("Move the stop later", "Alt+Down", noStop, () -> nudge(false, 1)),
                plain("Move its zone earlier", "Alt+Shift+Up", noStop, () -> nudge(true, -1)),
                plain("Move its zone later", "Alt+Shift+Down", noStop, () -> nudge(true, 1)));
    }

    private void selectNeighbour(int by) {
        List<Integer> order =
                session.player().outcome().get().plan().stops().boxed().toList();
        if (!order.isEmpty()) {
            int at = order.indexOf(session.focus().selected().get());
            session.focus().selected().set(order.get(at < 0 ? 0 : Math.floorMod(at + by, order.size())));
        }
    }

    private void nudge(boolean wholeZone, int direction) {
        session.solving()
                .edit(Rearranging.nudge(
                        session.player().outcome().get(),
                        session.focus().selected().get(),
                        wholeZone,
                        direction));
    }

    private Menu view() {
        MapModel map = parts.map();
        Menu layers = menu("_Layers");
        layers.getItems().addAll(MapPane.layerSwitches(session.settings()));
        Menu view = menu("_View");
        for (Pages.Page page : Pages.Page.values()) {
            int number = view.getItems().size() + 1;
            view.getItems().add(item(page.label(), "Shortcut+" + number, NEVER, () -> parts.pages()
                    .show(page)));
        }
        view.getItems()
                .addAll(
                        item("Next panel below the map", "Shortcut+B", NEVER, parts.panels()::next),
                        new SeparatorMenuItem(),
                        item("Next route", "Shortcut+J", noRoute, () -> parts.routes()
                                .showNeighbour(1)),
                        item("Previous route", "Shortcut+K", noRoute, () -> parts.routes()
                                .showNeighbour(-1)),
                        new SeparatorMenuItem(),
                        item("Zoom in", "Shortcut+Equals", noRoute, () -> map.zoom(1.5)),
                        item("Zoom out", "Shortcut+Minus", noRoute, () -> map.zoom(1 / 1.5)),
                        plain("Fit the stops", "F", noRoute, map::fitStops),
                        plain("Fit all", "Shift+F", noRoute, map::fitAll),
                        layers,
                        item("Base map…", "", NEVER, parts.sheets()::tileServer),
                        new SeparatorMenuItem(),
                        item(
                                "Compare with the driver",
                                "Shortcut+D",
                                session.input().problem().map(problem -> problem.driverRoute() == null),
                                () -> session.tours().toggleCompared(Tours.DRIVER)),
                        item("Switch light and dark", "Shortcut+T", NEVER, () -> session.settings()
                                .dark()
                                .set(!session.settings().dark().get())));
        return view;
    }

    private Menu solve() {
        Player player = session.player();
        Solving solving = session.solving();
        return menu(
                "_Solve",
                plain("Play or pause", "Space", NEVER, player::togglePlaying),
                plain("Next step", "Right", NEVER, () -> player.step(1)),
                plain("Previous step", "Left", NEVER, () -> player.step(-1)),
                plain("Next phase", "Shift+Right", NEVER, player::nextPhase),
                plain("Previous phase", "Shift+Left", NEVER, player::previousPhase),
                plain("First step", "Home", NEVER, () -> player.seek(0)),
                plain("Result", "End", NEVER, () -> player.seek(player.end())),
                plain("Play faster", "Shift+Period", NEVER, () -> PlayerBar.changeSpeed(player, 1)),
                plain("Play slower", "Shift+Comma", NEVER, () -> PlayerBar.changeSpeed(player, -1)),
                new SeparatorMenuItem(),
                item("Solve again", "Shortcut+R", noRoute, solving::solveAgain),
                plain("Stop, keeping the best plan", "Esc", solving.busy().not(), solving::stop),
                item("Reset the settings", "", noRoute, () -> solving.set(Settings.DEFAULTS)),
                new SeparatorMenuItem(),
                item("Solve all routes", "", noRoute, () -> parts.pages()
                        .showAnd(Pages.Page.DATA_SET, parts.routes()::solveAll)),
                item("Learn from this data set", "Shortcut+L", parts.learning().impossible(), () -> parts.pages()
                        .showAnd(Pages.Page.LEARNING, parts.learning()::start)),
                item("Load a model…", "", noRoute, parts.documents()::loadModel),
                item(
                        "Save the model…",
                        "",
                        solving.recipe().map(recipe -> recipe.model() == null),
                        parts.documents()::saveModel));
    }

    private Menu help() {
        return menu(
                "_Help",
                item("Keyboard and mouse", "F1", NEVER, () -> parts.sheets().shortcuts(shortcuts)),
                item("About and credits", "", NEVER, parts.sheets()::credits));
    }

    private static Menu menu(String title, MenuItem... items) {
        return new Menu(title, null, items);
    }

    private MenuItem item(String label, String keys, ObservableValue<Boolean> disabled, Runnable action) {
        MenuItem item = new MenuItem(label);
        item.setMnemonicParsing(false);
        item.setId("menu-"
                + label.toLowerCase(Locale.ROOT).replaceAll("\\W+", " ").strip().replace(' ', '-'));
        item.disableProperty().bind(disabled);
        item.setOnAction(event -> {
            // Accelerators reach the menus even while a question is waiting.
            if (!parts.prompts().isVisible()) {
                action.run();
            }
        });
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(keys));
            shortcuts.add(List.of(label.replace("…", ""), item.getAccelerator().getDisplayText()));
        }
        return item;
    }

    private MenuItem plain(String label, String keys, ObservableValue<Boolean> disabled, Runnable action) {
        MenuItem item = item(label, keys, disabled, action);
        plainKeys.put(item.getAccelerator(), item);
        return item;
    }

    /** The keys that menus show but that only {@link #offer} may act on. */
    Set<KeyCombination> plainKeys() {
        return plainKeys.keySet();
    }
}
