package tourlens.ui.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import tourlens.model.Problem;
import tourlens.ui.draw.CanvasPane;
import tourlens.ui.draw.LineStyle;
import tourlens.ui.draw.Pen;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.map.geometry.Viewport;
import tourlens.ui.map.layers.MapContent;
import tourlens.ui.map.layers.MapGeometry;
import tourlens.ui.plan.Highlight;
import tourlens.ui.plan.PlanSnapshot;
import tourlens.ui.plan.StopTooltip;
import tourlens.ui.viewmodel.SelectionViewModel;
import tourlens.ui.viewmodel.Session;

/** One map on screen. It pans and zooms, points at stops, and lets stops and zones be dragged along the tour. */
final class MapView {
    private static final double PICK_RADIUS = 9;
    private static final double KEY_PAN = 60;

    private final Session session;
    private final MapViewModel model;
    private final Supplier<MapContent> content;
    private final CanvasPane canvasPane;
    private Map<Integer, Point> zoneNames = Map.of();
    private Point pointer = new Point(0, 0);
    private @Nullable StopDrag drag;
    private boolean dragging;

    MapView(String id, Session session, MapViewModel model, Supplier<MapContent> content, boolean editable) {
        this.session = session;
        this.model = model;
        this.content = content;
        SelectionViewModel selection = session.selection();
        canvasPane = new CanvasPane(id, "Map of the route", this::paint)
                .opaque()
                .repaintingOn(model.changes())
                .repaintingOn(
                        session.player().snapshot(),
                        session.player().stepShare(),
                        session.comparison().reference(),
                        session.comparison().sideBySide(),
                        session.settings().hiddenLayers(),
                        selection.hovered(),
                        selection.selected(),
                        selection.hidden());
        canvasPane.setFocusTraversable(true);
        canvasPane.setOnMouseMoved(event -> hover(at(event)));
        canvasPane.setOnMouseExited(event -> selection.hovered().set(SelectionViewModel.NONE));
        canvasPane.setOnMousePressed(event -> press(at(event), editable && event.isPrimaryButtonDown()));
        canvasPane.setOnMouseDragged(this::drag);
        canvasPane.setOnMouseReleased(this::release);
        canvasPane.setOnScroll(
                event -> model.zoom(Math.pow(1.005, event.getDeltaY()), new Point(event.getX(), event.getY())));
        canvasPane.setOnZoom(event -> model.zoom(event.getZoomFactor(), new Point(event.getX(), event.getY())));
        canvasPane.setOnKeyPressed(this::panByKey);
    }

    CanvasPane node() {
        return canvasPane;
    }

    private void paint(Pen pen, double width, double height) {
        MapContent shown = content.get();
        Optional<MapGeometry> geometry = model.geometry()
                .filter(known -> known.positions().covers(shown.snapshot().problem()));
        if (geometry.isEmpty()) {
            pen.box(shown.palette().land(), 0, 0, width, height, 0);
            return;
        }
        MapGeometry known = geometry.get();
        Viewport view = model.viewport(known, width, height);
        zoneNames = MapPainter.paint(pen, view, known, shown, model.tiles(view));
        int hovered = shown.highlight().hovered();
        if (drag != null && dragging) {
            pen.ring(LineStyle.solid(shown.palette().accent(), 2), pointer.x(), pointer.y(), 7);
        } else if (canvasPane.isHover()
                && hovered >= 0
                && hovered < known.positions().size()) {
            Point at = view.toScreen(known.positions().of(hovered));
            List<String> lines = new ArrayList<>(StopTooltip.lines(shown.snapshot(), hovered));
            if (hovered != Problem.DEPOT && known.positions().stopsAtSamePlace(hovered) > 1) {
                lines.add("One of " + known.positions().stopsAtSamePlace(hovered) + " stops at this spot");
            }
            StopTooltip.paint(pen, shown.palette(), lines, at.x(), at.y(), width, height);
        }
    }

    private static Point at(MouseEvent event) {
        return new Point(event.getX(), event.getY());
    }

    private void hover(Point at) {
        int stop = stopAt(at);
        session.selection().hovered().set(stop);
        canvasPane.setCursor(stop != SelectionViewModel.NONE || zoneAt(at).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
    }

    private int stopAt(Point at) {
        MapContent shown = content.get();
        Optional<MapGeometry> geometry = model.geometry()
                .filter(known -> known.positions().covers(shown.snapshot().problem()));
        Optional<Viewport> view = model.viewport();
        if (geometry.isEmpty() || view.isEmpty()) {
            return SelectionViewModel.NONE;
        }
        ToDoubleFunction<Integer> distance =
                stop -> view.get().toScreen(geometry.get().positions().of(stop)).distanceTo(at);
        return IntStream.range(0, geometry.get().positions().size())
                .boxed()
                .filter(stop -> distance.applyAsDouble(stop) <= PICK_RADIUS
                        && !shown.highlight().hides(shown.snapshot().vehicleOf(stop)))
                .min(Comparator.comparingDouble(distance))
                .orElse(SelectionViewModel.NONE);
    }

    private Optional<Integer> zoneAt(Point at) {
        return zoneNames.entrySet().stream()
                .filter(name -> Math.abs(name.getValue().x() - at.x()) < 22
                        && Math.abs(name.getValue().y() - at.y()) < 7)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private void press(Point at, boolean mayEdit) {
        canvasPane.requestFocus();
        pointer = at;
        dragging = false;
        drag = null;
        PlanSnapshot snapshot = content.get().snapshot();
        if (mayEdit && snapshot.isFinished()) {
            int stop = stopAt(at);
            // Among many stops nearly every press would hit one, and the map could not be panned.
            boolean meant = stop == session.selection().selected().get()
                    || snapshot.problem().size() <= 400;
            drag = stop > Problem.DEPOT && meant
                    ? StopDrag.ofStop(snapshot, stop)
                    : zoneAt(at)
                            .filter(zone -> zone < snapshot.zoning().size())
                            .map(zone -> StopDrag.ofZone(snapshot, zone))
                            .orElse(null);
        }
    }

    private void drag(MouseEvent event) {
        Point at = at(event);
        if (!dragging && at.distanceTo(pointer) < 4) {
            return;
        }
        StopDrag carried = drag;
        if (carried == null) {
            model.pan(at.x() - pointer.x(), at.y() - pointer.y());
        } else {
            if (!dragging) {
                session.solver().beginGesture();
            }
            model.geometry().ifPresent(known -> model.viewport().ifPresent(view -> session.solver()
                    .edit(carried.droppedAt(view.toMap(at), known.positions(), Highlight.of(session.selection())))));
            canvasPane.repaint();
        }
        dragging = true;
        pointer = at;
        canvasPane.setCursor(Cursor.CLOSED_HAND);
    }

    private void release(MouseEvent event) {
        if (!dragging) {
            session.selection().selected().set(stopAt(at(event)));
            if (event.getClickCount() == 2) {
                model.zoom(2, at(event));
            }
        } else if (drag != null) {
            session.solver().endGesture();
        }
        drag = null;
        dragging = false;
        hover(at(event));
        canvasPane.repaint();
    }

    private void panByKey(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case W -> model.pan(0, KEY_PAN);
            case A -> model.pan(KEY_PAN, 0);
            case S -> model.pan(0, -KEY_PAN);
            case D -> model.pan(-KEY_PAN, 0);
            default -> {}
        }
    }
}
