package tourlens.ui.timeline;

import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import tourlens.method.Mark;
import tourlens.model.Problem;
import tourlens.ui.draw.Easel;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Span;
import tourlens.ui.state.Emphasis;
import tourlens.ui.state.Focus;
import tourlens.ui.state.Session;
import tourlens.ui.state.StopCard;

/** The timeline on screen. The wheel zooms the clock, or scrolls when there are more rows than room; dragging pans. */
public final class TimelineView extends StackPane {
    private static final double MOST_ZOOM = 400;

    private final Session session;
    private final boolean byStop;
    private final Easel easel;
    private final ScrollBar scroll = new ScrollBar();
    // Empty while the whole day is on show.
    private Optional<Span> zoomed = Optional.empty();
    private Point2D pointer = Point2D.ZERO;

    /** With {@code byStop}, it shows a row for each stop rather than for each vehicle. */
    public TimelineView(Session session, boolean byStop) {
        this.session = session;
        this.byStop = byStop;
        Focus focus = session.focus();
        easel = new Easel(
                        byStop ? "windows" : "timeline",
                        byStop ? "Each stop's window and arrival" : "Timeline of the tour",
                        this::paint)
                .opaque()
                .repaintingOn(
                        session.player().frame(),
                        session.player().outcome(),
                        session.tours().rival(),
                        session.settings().palette(),
                        focus.hovered(),
                        focus.selected(),
                        focus.hidden(),
                        scroll.valueProperty());
        easel.setFocusTraversable(true);
        easel.setOnMouseMoved(this::hover);
        easel.setOnMouseExited(event -> focus.hovered().set(Focus.NONE));
        easel.setOnMousePressed(this::hover);
        easel.setOnMouseDragged(this::drag);
        easel.setOnMouseClicked(this::click);
        easel.setOnScroll(this::wheel);
        easel.setOnKeyPressed(this::zoomByKey);
        scroll.setOrientation(Orientation.VERTICAL);
        scroll.setVisible(false);
        scroll.setUnitIncrement(15);
        scroll.setBlockIncrement(90);
        setAlignment(scroll, Pos.CENTER_RIGHT);
        getChildren().addAll(easel, scroll);
        session.input().problem().subscribe((before, now) -> {
            show(Optional.empty());
            scroll.setValue(0);
        });
        focus.selected().subscribe((before, now) -> reveal(now.intValue()));
        session.player().frame().subscribe((before, now) -> now.marks(Mark.OnStop.class).stream()
                .findFirst()
                .ifPresent(mark -> reveal(mark.stop())));
    }

    private TimelinePicture picture() {
        return new TimelinePicture(
                session.player().frame().get(),
                session.player().outcome().get(),
                session.tours().rival().get(),
                byStop,
                session.palette(),
                Emphasis.of(session.focus()));
    }

    private double room() {
        return TimelinePicture.room(easel.getHeight());
    }

    private TimeAxis axis(TimelinePicture picture) {
        return picture.axis(zoomed.orElse(picture.extent()), easel.getWidth());
    }

    private void paint(Pen pen, double width, double height) {
        TimelinePicture picture = picture();
        double whole = picture.chart().height(room());
        double hidden = Math.max(0, whole - room());
        scroll.setVisible(hidden > 0);
        scroll.setMax(hidden);
        scroll.setValue(Math.min(scroll.getValue(), hidden));
        scroll.setVisibleAmount(hidden * room() / Math.max(1, whole));
        picture.paint(pen, axis(picture).span(), Math.rint(scroll.getValue()), width, height);
        int hovered = session.focus().hovered().get();
        if (easel.isHover()
                && hovered >= 0
                && hovered < picture.frame().problem().size()) {
            StopCard.paint(
                    pen,
                    session.palette(),
                    StopCard.lines(picture.frame(), hovered),
                    pointer.getX(),
                    pointer.getY(),
                    width,
                    height);
        }
    }

    private void reveal(int stop) {
        if (scroll.isVisible()
                && isVisible()
                && stop > Problem.DEPOT
                && stop < session.player().frame().get().problem().size()) {
            picture().chart().rowOf(stop, room()).ifPresent(y -> {
                if (y < scroll.getValue() || y + 15 > scroll.getValue() + room()) {
                    scrollTo(y - room() / 2);
                }
            });
        }
    }

    private void scrollTo(double y) {
        scroll.setValue(Math.max(0, Math.min(scroll.getMax(), y)));
    }

    private void hover(MouseEvent event) {
        pointer = new Point2D(event.getX(), event.getY());
        TimelinePicture picture = picture();
        session.focus()
                .hovered()
                .set(picture.chart()
                        .stopAt(
                                axis(picture).timeAt(event.getX()),
                                event.getY() - TimeAxis.HEIGHT + scroll.getValue(),
                                room()));
        easel.repaint();
    }

    private void click(MouseEvent event) {
        easel.requestFocus();
        if (event.getClickCount() == 2) {
            show(Optional.empty());
        } else if (event.isStillSincePress()) {
            session.focus().selected().set(session.focus().hovered().get());
        }
    }

    private void drag(MouseEvent event) {
        TimeAxis axis = axis(picture());
        look(
                axis.span().from() + axis.timeAt(pointer.getX()) - axis.timeAt(event.getX()),
                axis.span().length());
        scrollTo(scroll.getValue() + pointer.getY() - event.getY());
        pointer = new Point2D(event.getX(), event.getY());
    }

    private void wheel(ScrollEvent event) {
        if (scroll.isVisible() && !event.isShortcutDown()) {
            scrollTo(scroll.getValue() - event.getDeltaY());
        } else {
            zoom(Math.pow(1.006, event.getDeltaY()), axis(picture()).timeAt(event.getX()));
        }
    }

    private void zoomByKey(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        Span span = axis(picture()).span();
        switch (event.getCode()) {
            case W -> zoom(1.5, span.at(0.5));
            case S -> zoom(1 / 1.5, span.at(0.5));
            case A -> look(span.at(-0.2), span.length());
            case D -> look(span.at(0.2), span.length());
            default -> {}
        }
    }

    private void zoom(double factor, double time) {
        TimelinePicture picture = picture();
        Span span = axis(picture).span();
        double length = Math.max(picture.extent().length() / MOST_ZOOM, span.length() / factor);
        look(time - span.share(time) * length, length);
    }

    private void look(double from, double length) {
        Span day = picture().extent();
        double start = Math.max(day.from(), Math.min(day.to() - length, from));
        show(length >= day.length() ? Optional.empty() : Optional.of(new Span(start, start + length)));
    }

    private void show(Optional<Span> span) {
        zoomed = span;
        easel.repaint();
    }
}
