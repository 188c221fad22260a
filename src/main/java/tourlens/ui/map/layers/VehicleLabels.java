package tourlens.ui.map.layers;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.paint.Color;
import tourlens.model.Route;
import tourlens.model.Vehicle;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.TextStyle;
import tourlens.ui.map.geometry.Point;
import tourlens.ui.map.geometry.Viewport;
import tourlens.ui.plan.PlanColours;
import tourlens.ui.plan.PlanSnapshot;

/** Each vehicle's name beside its route, and a word where a route starts or ends away from a depot. */
public final class VehicleLabels {
    // More names than this hide the routes. Zooming in shows those of the routes that are left in view.
    private static final int MOST_NAMES = 40;

    private VehicleLabels() {}

    public static void paint(DrawingContext context) {
        PlanSnapshot snapshot = context.snapshot();
        Map<Integer, Point> anchors = new LinkedHashMap<>();
        snapshot.usedVehicles()
                .filter(vehicle -> !context.content().highlight().hides(vehicle))
                .forEach(vehicle -> outermostStop(context, vehicle).ifPresent(at -> anchors.put(vehicle, at)));
        if (anchors.size() <= MOST_NAMES) {
            anchors.forEach((vehicle, at) -> paintName(context, vehicle, at));
            anchors.keySet().forEach(vehicle -> paintOpenEnds(context, vehicle));
        }
    }

    /** Routes lie farthest apart where they are farthest from their start. */
    private static Optional<Point> outermostStop(DrawingContext context, int vehicle) {
        Point start =
                context.stop(context.snapshot().trip(vehicle).visits().get(0).from());
        Viewport screen = context.view().withMargin(0);
        return context.snapshot().plan().route(vehicle).stream()
                .mapToObj(context::stop)
                .filter(at -> screen.shows(at, 0))
                .max(Comparator.comparingDouble(start::distanceTo));
    }

    private static void paintName(DrawingContext context, int vehicle, Point near) {
        Color hue = context.palette().hue(vehicle);
        String name = context.pen().fitted(context.snapshot().vehicleName(vehicle), TextStyle.SMALL_BOLD, 90);
        context.tag(name, TextStyle.SMALL_BOLD, PlanColours.textOn(hue), hue, near, 45);
    }

    private static void paintOpenEnds(DrawingContext context, int vehicle) {
        Route route = context.snapshot().plan().route(vehicle);
        Vehicle rules = context.snapshot().trip(vehicle).vehicle();
        if (rules.start() == Vehicle.OPEN) {
            paintWord(context, "start", vehicle, route.stop(0));
        }
        if (rules.end() == Vehicle.OPEN) {
            paintWord(context, "end", vehicle, route.stop(route.size() - 1));
        }
    }

    private static void paintWord(DrawingContext context, String word, int vehicle, int stop) {
        Palette palette = context.palette();
        context.tag(
                word, TextStyle.TINY, palette.legible(palette.hue(vehicle)), palette.paper(), context.stop(stop), 24);
    }
}
