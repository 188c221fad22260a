package tourlens.ui.timeline;

import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import javafx.scene.paint.Color;
import tourlens.edit.Move;
import tourlens.model.Schedule;
import tourlens.model.TimeWindow;
import tourlens.model.Trip;
import tourlens.model.Visit;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Span;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.plan.PlanSnapshot;
import tourlens.ui.steer.DropCard;
import tourlens.ui.viewmodel.DragViewModel;
import tourlens.ui.viewmodel.PlayerViewModel;
import tourlens.ui.viewmodel.SelectionViewModel;
import tourlens.ui.viewmodel.Session;

/** Drags a fleet's stops on the timeline: onto a row at a time of day, or onto a vehicle's name for its best place there. */
final class TimelineDrag {
    private static final double LEAST_DRAG = 4;

    private final Session session;
    private int grabbed = SelectionViewModel.NONE;
    private Point pressed = new Point(0, 0);
    private Optional<Point> pointer = Optional.empty();

    TimelineDrag(Session session) {
        this.session = session;
    }

    void press(int stop, Point at) {
        pressed = at;
        PlayerViewModel player = session.player();
        boolean editable =
                session.edits().available().getValue() && player.position().get() == player.end();
        grabbed = editable && stop >= 0 && !player.snapshot().get().problem().isDepot(stop)
                ? stop
                : SelectionViewModel.NONE;
    }

    boolean holdsStop() {
        return grabbed >= 0;
    }

    /** {@code vehicle} is that of the row under the pointer, or −1. */
    void moveTo(Point at, TimeAxis axis, int vehicle) {
        DragViewModel drag = session.drag();
        if (pointer.isEmpty() && at.distanceTo(pressed) < LEAST_DRAG) {
            return;
        }
        if (pointer.isEmpty()) {
            drag.begin(grabbed);
        }
        pointer = Optional.of(at);
        Set<Integer> carried = drag.carried().get();
        PlanSnapshot snapshot = session.player().snapshot().get();
        if (vehicle < 0) {
            drag.aim(Optional.empty());
        } else if (at.x() < axis.left()
                || (carried.size() > 1 && carried.stream().anyMatch(stop -> snapshot.vehicleOf(stop) != vehicle))) {
            drag.aim(Optional.of(new DragViewModel.Target(vehicle, DragViewModel.Target.BEST)));
        } else {

            drag.aim(Optional.of(
                    new DragViewModel.Target(vehicle, gapAt(snapshot.trip(vehicle), carried, axis.timeAt(at.x())))));
        }
    }

    private static int gapAt(Trip trip, Set<Integer> carried, double time) {
        return (int) trip.visits().subList(0, trip.visits().size() - 1).stream()
                .filter(visit -> !carried.contains(visit.stop()) && (visit.start() + visit.leave()) / 2 < time)
                .count();
    }

    void release() {
        if (pointer.isPresent()) {
            session.drag().drop();
        }
        grabbed = SelectionViewModel.NONE;
        pointer = Optional.empty();
    }

    /** {@code rowOf} gives where a vehicle's row lies on the screen. */
    void paint(Pen pen, TimeAxis axis, IntFunction<Optional<Span>> rowOf, double width, double height) {
        Palette palette = session.palette();
        Optional<DragViewModel.Preview> preview = session.drag().preview().get();
        preview.ifPresent(
                drop -> rowOf.apply(drop.move().vehicle()).ifPresent(row -> paintDrop(pen, axis, drop, row, width)));
        // The card stands at the far edge, since the rows around the pointer are what the user aims at.
        pointer.ifPresent(at -> preview.ifPresent(drop -> DropCard.paint(
                pen, palette, drop, new Point(at.x() < width / 2 ? width : 0, at.y()), at, width, height)));
    }

    /** Frames the row, and shows each stop's window and when it would be served. */
    private void paintDrop(Pen pen, TimeAxis axis, DragViewModel.Preview drop, Span row, double width) {
        Palette palette = session.palette();
        Move move = drop.move();
        Color colour = move.isFeasible() ? palette.accent() : palette.bad();
        pen.box(Palette.fade(colour, 0.1), 2, row.from(), width - 4, row.length(), 4);
        for (Visit visit : Schedule.trip(
                        drop.problem(), move.vehicle(), move.plan().route(move.vehicle()))
                .visits()) {
            if (drop.stops().contains(visit.stop()) && visit.from() != visit.stop()) {
                if (drop.stops().size() == 1) {
                    drop.problem().stop(visit.stop()).windows().stream()
                            .filter(TimeWindow::isLimited)
                            .forEach(window -> axis.bar(pen, colour, window.start(), window.end(), row.to() - 2, 2));
                }
                double left = axis.x(visit.start());
                double across = Math.max(5, axis.x(visit.leave()) - left);
                pen.box(palette.paper(), left - 1.5, row.from() - 1.5, across + 3, row.length() + 3, 4);
                pen.box(colour, left, row.from(), across, row.length(), 3);
            }
        }
    }
}
