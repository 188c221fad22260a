package tourlens.ui.steer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import tourlens.edit.Edits;
import tourlens.measure.Violation;
import tourlens.model.Problem;
import tourlens.model.Trip;
import tourlens.ui.draw.LineStyle;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.map.layers.DrawingContext;
import tourlens.ui.map.layers.MapLayer;
import tourlens.ui.map.layers.StopLayer;
import tourlens.ui.plan.PlanSnapshot;

/** What steering leaves on a fleet's stops: a change of vehicle, a lock, a broken rule, and the lassoed group. */
record MarksLayer(Edits edits, Set<Integer> group) implements MapLayer {
    private static final double NUMBERED_SPACING = 21;

    @Override
    public void paint(DrawingContext context) {
        PlanSnapshot snapshot = context.snapshot();
        if (!snapshot.isFleet()) {
            return;
        }
        Pen pen = context.pen();
        Palette palette = context.palette();
        double radius = context.spacing() >= NUMBERED_SPACING ? 13 : context.spacing() >= 8 ? 8.5 : 5.5;
        context.content().reference().ifPresent(before -> VehicleChanges.between(before.snapshot(), snapshot)
                .forEach(stop -> shown(context, stop)
                        .ifPresent(
                                at -> StopLayer.paintHalo(pen, context.colours().ofStop(stop), at, radius))));
        group.forEach(stop -> shown(context, stop).ifPresent(at -> {
            pen.disc(Palette.fade(palette.accent(), 0.18), at.x(), at.y(), radius + 2);
            pen.ring(LineStyle.solid(palette.accent(), 1.5), at.x(), at.y(), radius + 2);
        }));
        double corner = Math.min(8, 0.9 * radius);
        Problem problem = snapshot.problem();
        problem.customers()
                .filter(stop -> edits.lockedStops().contains(problem.stop(stop).id())
                        || (snapshot.vehicleOf(stop) >= 0
                                && edits.lockedVehicles()
                                        .contains(problem.vehicle(snapshot.vehicleOf(stop))
                                                .name())))
                .forEach(stop -> shown(context, stop)
                        .ifPresent(at -> paintLock(pen, palette, at.x() + corner, at.y() - corner)));
        if (snapshot.isFinished()) {
            for (Trip trip : snapshot.schedule().trips()) {
                Violation.of(problem, trip).stream()
                        .map(violation -> problem.isDepot(violation.stop())
                                ? trip.visits().get(0).stop()
                                : violation.stop())
                        .distinct()
                        .forEach(stop -> shown(context, stop)
                                .ifPresent(at -> paintWarning(pen, palette, at.x() - corner - 1, at.y() - corner - 1)));
            }
        }
    }

    private static Optional<Point> shown(DrawingContext context, int stop) {
        PlanSnapshot snapshot = context.snapshot();
        return stop >= snapshot.problem().size()
                        || context.content().highlight().hides(snapshot.vehicleOf(stop))
                ? Optional.empty()
                : Optional.of(context.stop(stop)).filter(at -> context.view().shows(at, 20));
    }

    private static void paintLock(Pen pen, Palette palette, double x, double y) {
        pen.disc(palette.paper(), x, y, 6);
        pen.ring(LineStyle.solid(palette.ink(), 1.25), x, y - 1.5, 2.1);
        pen.box(palette.ink(), x - 3.5, y - 1, 7, 5, 1);
    }

    private static void paintWarning(Pen pen, Palette palette, double x, double y) {
        pen.area(palette.paper(), List.of(new double[] {x, y - 10, x + 9.5, y + 6.5, x - 9.5, y + 6.5}));
        pen.area(palette.bad(), List.of(new double[] {x, y - 7.5, x + 7.25, y + 5, x - 7.25, y + 5}));
        pen.text("!", TextStyle.TINY, palette.paper(), Pen.Align.CENTRE, x, y + 0.5);
    }
}
