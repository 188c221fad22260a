package tourlens.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import javafx.stage.Window;
import tourlens.edit.Days;
import tourlens.edit.StopColumns;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.plan.PlanSnapshot;
import tourlens.ui.viewmodel.Session;

/** The soak's actions on a fleet's day. They come as mouse and key events, so that the gestures' own code is soaked too. */
final class SteeringSoak {
    private static final List<String> TYPED =
            List.of("", "0", "7", "900", "9-10", "06:00-06:05", "8-9; 14-15", "lift", "20 min", "none", "yes", "?");

    private final TestWindow user;
    private final Session session;
    private final Random random;
    private final Path day;

    SteeringSoak(TestWindow user, Path folder, Random random) {
        this.day = Days.write(Days.of(1, 14), folder.resolve("day.xlsx"));
        this.user = user;
        this.session = user.session;
        this.random = random;
    }

    void act() {
        if (!session.edits().available().getValue()) {
            if (random.nextInt(4) == 0) {
                user.window.documents().open(day);
            }
            return;
        }
        if (node("#map") == null) {
            user.fire("menu-route");
        }
        session.player().seek(session.player().end());
        switch (random.nextInt(8)) {
            case 0, 1 -> drag("#map", stop(), stop(), random.nextInt(4) == 0, false);
            case 2 -> drag("#map", anywhere("#map"), anywhere("#map"), true, false);
            case 3 -> drag("#map", stop(), anywhere("#map"), false, true);
            case 4 -> drag("#timeline", anywhere("#timeline"), anywhere("#timeline"), false, false);
            case 5 -> mouse("#trade-off", MouseEvent.MOUSE_CLICKED, anywhere("#trade-off"), false, false);
            case 6 -> type(random.nextBoolean() ? "#orders" : "#fleet");
            default -> chooseFromMapMenu();
        }
    }

    /** Gives a form's position a chance of being right, and some other field a chance of being wrong. */
    void fill(List<TextField> fields) {
        if (node("#form-id") != null && !fields.isEmpty()) {
            fields.get(random.nextInt(fields.size())).setText(TYPED.get(random.nextInt(TYPED.size())));
        }
        if (node("#form-position") instanceof TextField position
                && position.getText().isEmpty()) {
            Point2D at = anywhere("#map");
            user.map()
                    .positionAt(new Point(at.getX(), at.getY()))
                    .ifPresent(place -> position.setText(
                            StopColumns.cell(session.solver().given().surface(), place)));
        }
    }

    private Node node(String query) {
        return user.stage.getScene().lookup(query);
    }

    private Point2D stop() {
        int known = user.map()
                .geometry()
                .map(geometry -> geometry.positions().size())
                .orElse(1);
        return user.map().locate(random.nextInt(known)).orElse(Point2D.ZERO);
    }

    private Point2D anywhere(String query) {
        Node node = node(query);
        return node == null
                ? Point2D.ZERO
                : new Point2D(
                        random.nextDouble() * node.getLayoutBounds().getWidth(),
                        random.nextDouble() * node.getLayoutBounds().getHeight());
    }

    private void drag(String query, Point2D from, Point2D to, boolean shift, boolean control) {
        mouse(query, MouseEvent.MOUSE_PRESSED, from, shift, control);
        for (Point2D via : List.of(new Point2D(from.getX(), to.getY()), to)) {
            mouse(query, MouseEvent.MOUSE_DRAGGED, via, shift, control);
        }
        mouse(query, MouseEvent.MOUSE_RELEASED, to, shift, control);
    }

    private void mouse(String query, EventType<MouseEvent> type, Point2D local, boolean shift, boolean control) {
        Node target = node(query);
        if (target != null) {
            Point2D at = target.localToScene(local);
            target.fireEvent(new MouseEvent(
                    type,
                    at.getX(),
                    at.getY(),
                    at.getX(),
                    at.getY(),
                    MouseButton.PRIMARY,
                    1,
                    shift,
                    control,
                    false,
                    control,
                    true,
                    false,
                    false,
                    false,
                    false,
                    false,
                    new PickResult(target, at.getX(), at.getY())));
        }
    }

    private void type(String query) {
        if (node(query) instanceof TableView<?> table && !table.getItems().isEmpty()) {
            edit(
                    table,
                    random.nextInt(Math.min(3, table.getItems().size())),
                    random.nextInt(table.getColumns().size()));
            if (node("#cell-editor") instanceof TextField field) {
                field.setText(TYPED.get(random.nextInt(TYPED.size())));
            }
            table.edit(-1, null);
        }
    }

    private static <T> void edit(TableView<T> table, int row, int column) {
        table.edit(row, table.getColumns().get(column));
    }

    private void chooseFromMapMenu() {
        Node map = node("#map");
        Point2D at = map.localToScene(random.nextBoolean() ? stop() : anywhere("#map"));
        map.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                at.getX(),
                at.getY(),
                at.getX(),
                at.getY(),
                false,
                new PickResult(map, at.getX(), at.getY())));
        for (Window shown : List.copyOf(Window.getWindows())) {
            if (shown instanceof ContextMenu menu) {
                List<MenuItem> items =
                        menu.getItems().stream().flatMap(TestWindow::leaves).toList();
                menu.hide();
                if (!items.isEmpty()) {
                    items.get(random.nextInt(items.size())).fire();
                }
            }
        }
    }

    /** What the panels say is about the plan on show. */
    void expectNothingStale() {
        int selected = session.selection().selected().get();
        PlanSnapshot outcome = session.player().outcome().get();
        assertThat(session.drag().carried().get()).isEmpty();
        session.comparison().reference().get().ifPresent(reference -> assertThat(
                        reference.snapshot().problem().size())
                .isEqualTo(outcome.problem().size()));
        if (node("#why") != null && node("#why").isVisible()) {
            assertThat(((Label) node("#why-title")).getText())
                    .isEqualTo("Why is " + outcome.problem().stop(selected).id()
                            + (outcome.vehicleOf(selected) < 0 ? " unserved?" : " here?"));
            outcome.visitTo(selected).ifPresent(visit -> assertThat(((Label) node("#why-summary")).getText())
                    .contains(outcome.problem()
                                    .vehicle(outcome.vehicleOf(selected))
                                    .name() + " serves it at "
                            + outcome.problem().unit().moment(visit.start())));
        }
    }
}
