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
import tourlens.ui.draw.Easel;
import tourlens.ui.draw.Ink;
import tourlens.ui.draw.Pen;
import tourlens.ui.state.Emphasis;
import tourlens.ui.state.Focus;
import tourlens.ui.state.Frame;
import tourlens.ui.state.Session;
import tourlens.ui.state.StopCard;

/** One map on screen. It pans and zooms, points at stops, and lets stops and zones be dragged along the tour. */
final class MapView {
    private static final double PICK_RADIUS = 9;
    private static final double KEY_PAN = 60;

    private final Session session;
    private final MapModel model;
    private final Supplier<MapContent> content;
    private final Easel easel;
    private Map<Integer, Point> zoneNames = Map.of();
    private Point pointer = new Point(0, 0);
    private @Nullable StopDrag drag;
    private boolean dragging;

    MapView(String id, Session session, MapModel model, Supplier<MapContent> content, boolean editable) {
        this.session = session;
        this.model = model;
        this.content = content;
        Focus focus = session.focus();
        easel = new Easel(id, "Map of the route", this::paint)
                .opaque()
                .repaintingOn(model.changes())
                .repaintingOn(
                        session.player().frame(),
                        session.player().stepShare(),
                        session.tours().rival(),
                        session.tours().sideBySide(),
                        session.settings().hiddenLayers(),
                        focus.hovered(),
                        focus.selected(),
                        focus.hidden());
        easel.setFocusTraversable(true);
        easel.setOnMouseMoved(event -> hover(at(event)));
        easel.setOnMouseExited(event -> focus.hovered().set(Focus.NONE));
        easel.setOnMousePressed(event -> press(at(event), editable && event.isPrimaryButtonDown()));
        easel.setOnMouseDragged(this::drag);
        easel.setOnMouseReleased(this::release);
        easel.setOnScroll(
                event -> model.zoom(Math.pow(1.005, event.getDeltaY()), new Point(event.getX(), event.getY())));
        easel.setOnZoom(event -> model.zoom(event.getZoomFactor(), new Point(event.getX(), event.getY())));
        easel.setOnKeyPressed(this::panByKey);
    }

    Easel node() {
        return easel;
    }

    private void paint(Pen pen, double width, double height) {
        MapContent shown = content.get();
        Optional<Geography> geography = model.geography()
                .filter(known -> known.atlas().covers(shown.frame().problem()));
        if (geography.isEmpty()) {
            pen.box(shown.palette().land(), 0, 0, width, height, 0);
            return;
        }
        Geography known = geography.get();
        Viewport view = model.viewport(known, width, height);
        zoneNames = MapPicture.paint(pen, view, known, shown, model.tiles(view));
        int hovered = shown.emphasis().hovered();
        if (drag != null && dragging) {
            pen.ring(Ink.solid(shown.palette().accent(), 2), pointer.x(), pointer.y(), 7);
        } else if (easel.isHover() && hovered >= 0 && hovered < known.atlas().size()) {
            Point at = view.toScreen(known.atlas().of(hovered));
            List<String> lines = new ArrayList<>(StopCard.lines(shown.frame(), hovered));
            if (hovered != Problem.DEPOT && known.atlas().twins(hovered) > 1) {
                lines.add("One of " + known.atlas().twins(hovered) + " stops at this spot");
            }
            StopCard.paint(pen, shown.palette(), lines, at.x(), at.y(), width, height);
        }
    }

    private static Point at(MouseEvent event) {
        return new Point(event.getX(), event.getY());
    }

    private void hover(Point at) {
        int stop = stopAt(at);
        session.focus().hovered().set(stop);
        easel.setCursor(stop != Focus.NONE || zoneAt(at).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
    }

    private int stopAt(Point at) {
        MapContent shown = content.get();
        Optional<Geography> geography = model.geography()
                .filter(known -> known.atlas().covers(shown.frame().problem()));
        Optional<Viewport> view = model.viewport();
        if (geography.isEmpty() || view.isEmpty()) {
            return Focus.NONE;
        }
        ToDoubleFunction<Integer> distance =
                stop -> view.get().toScreen(geography.get().atlas().of(stop)).distanceTo(at);
        return IntStream.range(0, geography.get().atlas().size())
                .boxed()
                .filter(stop -> distance.applyAsDouble(stop) <= PICK_RADIUS
                        && !shown.emphasis().hides(shown.frame().vehicleOf(stop)))
                .min(Comparator.comparingDouble(distance))
                .orElse(Focus.NONE);
    }

    private Optional<Integer> zoneAt(Point at) {
        return zoneNames.entrySet().stream()
                .filter(name -> Math.abs(name.getValue().x() - at.x()) < 22
                        && Math.abs(name.getValue().y() - at.y()) < 7)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private void press(Point at, boolean mayEdit) {
        easel.requestFocus();
        pointer = at;
        dragging = false;
        drag = null;
        Frame frame = content.get().frame();
        if (mayEdit && frame.isFinished()) {
            int stop = stopAt(at);
            // Where stops lie as thick as grass, nearly every press would hit one, and the map could not be panned.
            boolean meant =
                    stop == session.focus().selected().get() || frame.problem().size() <= 400;
            drag = stop > Problem.DEPOT && meant
                    ? StopDrag.ofStop(frame, stop)
                    : zoneAt(at)
                            .filter(zone -> zone < frame.zoning().size())
                            .map(zone -> StopDrag.ofZone(frame, zone))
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
                session.solving().beginGesture();
            }
            model.geography().ifPresent(known -> model.viewport().ifPresent(view -> session.solving()
                    .edit(carried.droppedAt(view.toMap(at), known.atlas(), Emphasis.of(session.focus())))));
            easel.repaint();
        }
        dragging = true;
        pointer = at;
        easel.setCursor(Cursor.CLOSED_HAND);
    }

    private void release(MouseEvent event) {
        if (!dragging) {
            session.focus().selected().set(stopAt(at(event)));
            if (event.getClickCount() == 2) {
                model.zoom(2, at(event));
            }
        } else if (drag != null) {
            session.solving().endGesture();
        }
        drag = null;
        dragging = false;
        hover(at(event));
        easel.repaint();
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
