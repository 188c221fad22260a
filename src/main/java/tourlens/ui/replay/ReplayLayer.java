package tourlens.ui.replay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.paint.Color;
import tourlens.model.Visit;
import tourlens.ui.draw.Icons;
import tourlens.ui.draw.LineStyle;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Symbol;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.map.layers.DepotLayer;
import tourlens.ui.map.layers.DrawingContext;
import tourlens.ui.map.layers.MapLayer;
import tourlens.ui.plan.PlanColours;
import tourlens.ui.plan.PlanSnapshot;
import tourlens.ui.viewmodel.ReplayViewModel;

/** The vehicles at one time of the day. What they have yet to drive and to serve is paled. */
public record ReplayLayer(double time) implements MapLayer {
    // Beyond this, drawing all that has been driven would cost a frame, so only the last legs are drawn.
    private static final int MOST_STOPS_IN_FULL = 400;
    private static final int LAST_LEGS = 3;
    private static final int MOST_NAMES = 20;

    /** The layer for the replay's present time; none while the replay is closed. */
    public static ObservableValue<MapLayer> following(ReplayViewModel replay) {
        return Bindings.createObjectBinding(
                () -> replay.open().get() ? new ReplayLayer(replay.time().get()) : MapLayer.NONE,
                replay.open(),
                replay.time());
    }

    @Override
    public void paint(DrawingContext context) {
        PlanSnapshot snapshot = context.snapshot();
        context.fill(Palette.fade(context.palette().land(), 0.6));
        Map<Integer, VehicleState> states = new LinkedHashMap<>();
        snapshot.usedVehicles()
                .filter(vehicle -> !context.content().highlight().hides(vehicle))
                .forEach(vehicle -> states.put(vehicle, VehicleState.at(snapshot.trip(vehicle), time)));
        states.forEach((vehicle, state) -> paintDriven(context, vehicle, state));
        DepotLayer.keepLabelsOff(context);
        DepotLayer.paintSymbols(context);
        states.values().removeIf(state -> state.activity() == VehicleState.Activity.OFF_DUTY);
        states.forEach((vehicle, state) -> paintVehicle(context, vehicle, state));
        if (snapshot.isFleet() && states.size() <= MOST_NAMES) {
            states.forEach((vehicle, state) -> paintName(context, vehicle, state));
        }
    }

    private static Color colourOf(DrawingContext context, int vehicle) {
        return context.snapshot().isFleet()
                ? context.palette().hue(vehicle)
                : context.palette().accent();
    }

    /** The part of its present leg that lies behind it. */
    private static List<Point> driven(DrawingContext context, int vehicle, VehicleState state) {
        Visit visit = context.snapshot().trip(vehicle).visits().get(state.visit());
        return Point.firstPart(context.leg(vehicle, visit), state.share());
    }

    private static Point place(DrawingContext context, int vehicle, VehicleState state) {
        List<Point> driven = driven(context, vehicle, state);
        return driven.get(driven.size() - 1);
    }

    private void paintDriven(DrawingContext context, int vehicle, VehicleState state) {
        PlanSnapshot snapshot = context.snapshot();
        int first = snapshot.problem().size() > MOST_STOPS_IN_FULL ? Math.max(0, state.visit() - LAST_LEGS) : 0;
        List<Visit> done = snapshot.trip(vehicle).visits().subList(first, state.visit());
        LineStyle style = LineStyle.solid(colourOf(context, vehicle), 1.9);
        done.forEach(visit -> context.line(style, context.leg(vehicle, visit)));
        context.line(style, driven(context, vehicle, state));
        for (Visit visit : snapshot.trip(vehicle).visits().subList(first, state.visit() + 1)) {
            if (visit.leave() <= time && !snapshot.problem().isDepot(visit.stop())) {
                Point at = context.stop(visit.stop());
                Symbol.of(vehicle).paint(context.pen(), context.colours().ofStop(visit.stop()), at.x(), at.y(), 4);
            }
        }
    }

    private static void paintVehicle(DrawingContext context, int vehicle, VehicleState state) {
        Pen pen = context.pen();
        Point at = place(context, vehicle, state);
        Color colour = colourOf(context, vehicle);
        if (state.activity() == VehicleState.Activity.SERVING) {
            pen.disc(Palette.fade(colour, 0.3), at.x(), at.y(), 16);
        }
        pen.disc(context.palette().paper(), at.x(), at.y(), 12);
        pen.disc(colour, at.x(), at.y(), 10.5);
        if (state.activity() == VehicleState.Activity.ON_BREAK) {
            Icons.pause(pen, PlanColours.textOn(colour), at.x(), at.y(), 10);
        } else {
            Icons.van(pen, PlanColours.textOn(colour), at.x(), at.y());
        }
        context.occupied().occupy(at, 22, 22);
    }

    private static void paintName(DrawingContext context, int vehicle, VehicleState state) {
        String doing =
                switch (state.activity()) {
                    case WAITING -> " waits";
                    case ON_BREAK -> " on a break";
                    case OFF_DUTY, DRIVING, SERVING -> "";
                };
        String name = context.pen().fitted(context.snapshot().vehicleName(vehicle), TextStyle.SMALL_BOLD, 90);
        context.tag(
                name + doing,
                TextStyle.SMALL_BOLD,
                context.palette().ink(),
                Palette.fade(context.palette().paper(), 0.9),
                place(context, vehicle, state),
                40);
    }
}
